import type { Channel } from '#delivery';
import type { Severity } from '#detection';
import type { Installation } from '#host';
import { type OutboxMessage, type Queryable, saveOpsNotice } from '#store';
import type { Acknowledgement, Alert, Destination } from './alert.js';
import { type AlertContext, destinationsOf } from './destinations.js';
import { alertMailChannel } from './mail.js';
import { planAcknowledgement, planAlert } from './plan.js';
import { proxyNotice } from './proxy-notice.js';
import { revocationWebhook, signingSecrets } from './webhook.js';

const mayPage = (message: OutboxMessage): boolean =>
  message.kind === 'incident' || (message.kind === 'ops_notice' && message.notice.severity !== 'info');

const channelTo = (destination: Destination, minSeverity: Severity): Channel<Alert | Acknowledgement> => ({
  name: destination.name,
  concurrency: 4,
  plan(entry, tx) {
    const { message } = entry;
    if (message.kind === 'acknowledgement')
      return destination.acknowledge ? [planAcknowledgement(message)] : [];
    return destination.pages && !mayPage(message) ? [] : planAlert(entry, tx, minSeverity);
  },
  async send({ payload, ...delivery }) {
    if (payload.kind === 'acknowledgement') await destination.acknowledge?.(payload.incidentId);
    else await destination.send({ ...delivery, payload });
  },
});

/** Shows a `proxy_suspected` in the console. Other notices are there from the moment they are raised. */
const consoleChannel = (db: Queryable): Channel<{ ip: string; share: number }> => ({
  name: 'console',
  concurrency: 1,
  plan: ({ app, message }) =>
    message.kind === 'proxy_suspected'
      ? [{ summary: proxyNotice(app, message).title, payload: message }]
      : [],
  async send({ app, payload }) {
    await saveOpsNotice(db, app, proxyNotice(app, payload));
  },
});

export function createAlertChannels(context: AlertContext & Pick<Installation, 'db'>): Channel[] {
  const revocationUrl = context.settings.PORCHLIGHT_REVOCATION_WEBHOOK_URL;
  return [
    ...destinationsOf(context).map((destination) =>
      channelTo(destination, context.settings.PORCHLIGHT_ALERT_MIN_SEVERITY),
    ),
    ...(revocationUrl ? [revocationWebhook(revocationUrl, signingSecrets(context))] : []),
    ...(context.settings.PORCHLIGHT_ALERT_EMAIL ? [alertMailChannel(context)] : []),
    consoleChannel(context.db),
  ];
}
