import type { Channel } from '#delivery';
import { type Mail, sharedMailer } from '#mail';
import type { Alert, Envelope } from './alert.js';
import type { AlertContext } from './destinations.js';
import { alertHtml, alertText } from './mail-layout.js';
import { planAlert } from './plan.js';
import { SEVERITY_NAMES, wordAlert } from './wording.js';

export const ALERT_MAIL = 'alert-mail';

export type MailedAlert = Alert & { to: string };

export function renderAlertMail(
  { id, app, payload }: Envelope & { payload: MailedAlert },
  publicUrl: string,
): Mail {
  const wording = wordAlert({ app, payload }, publicUrl);
  const tag = wording.severity === 'info' ? '' : `[${SEVERITY_NAMES[wording.severity]}] `;
  return {
    id,
    to: payload.to,
    from: { name: 'Porchlight' },
    subject: tag + wording.title,
    text: alertText(wording),
    html: String(alertHtml(wording)),
  };
}

/** It has its own queue, so that an alert never waits behind the users' mail about the same attack. */
export function alertMailChannel({ settings, publicUrl }: AlertContext): Channel<MailedAlert> {
  const mailer = sharedMailer(settings);
  return {
    name: ALERT_MAIL,
    concurrency: Math.min(2, mailer?.concurrency ?? 0),
    paused: mailer ? undefined : 'SMTP_URL is not set, so alert mail is kept and shown in the console',
    // One delivery for each address, so that a refusal of one holds up no other.
    plan: async (entry, tx) =>
      (await planAlert(entry, tx, settings.PORCHLIGHT_ALERT_MIN_SEVERITY)).flatMap(
        ({ summary, payload, orderKey }) =>
          (settings.PORCHLIGHT_ALERT_EMAIL ?? []).map((to) => ({
            summary: `To ${to}: ${summary}`,
            payload: { ...payload, to },
            orderKey: orderKey && `${orderKey} ${to}`,
          })),
      ),
    async send(delivery) {
      await mailer?.send(renderAlertMail(delivery, publicUrl()));
    },
    close: () => mailer?.close(),
  };
}
