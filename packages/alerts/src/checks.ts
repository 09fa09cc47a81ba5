import { randomUUID } from 'node:crypto';
import { createMailer } from '#mail';
import type { Envelope } from './alert.js';
import { cloudflareZone } from './cloudflare.js';
import { type AlertContext, destinationsOf } from './destinations.js';
import { knock } from './http.js';
import { ALERT_MAIL, renderAlertMail } from './mail.js';

export interface Check {
  name: string;
  /** What to look at if it fails. */
  hint: string;
  /** Says what was found, or throws. */
  run(): Promise<string>;
}

const testAlert = () =>
  ({
    id: randomUUID(),
    app: 'porchlight',
    createdAt: new Date(),
    payload: { kind: 'test' },
  }) satisfies Envelope;

async function checkMail(
  { settings, publicUrl }: AlertContext,
  recipients: string[],
  send: boolean,
): Promise<string> {
  const mailer = createMailer(settings);
  try {
    if (!send) return `goes to ${recipients.join(', ')}`;
    for (const to of recipients) {
      await mailer.send(renderAlertMail({ ...testAlert(), payload: { kind: 'test', to } }, publicUrl()));
    }
    return `test alert sent to ${recipients.join(', ')}`;
  } finally {
    mailer.close();
  }
}

/** One for each configured channel. They send nothing, unless `send` asks for a test alert. */
export function alertChecks(context: AlertContext, send: boolean): Check[] {
  const checks = destinationsOf(context).map((destination): Check => ({
    name: destination.name,
    hint: `Check ${destination.setting}, and that this machine may reach the service.`,
    run: () => (send ? destination.send(testAlert()).then(() => 'test alert accepted') : destination.check()),
  }));
  const { PORCHLIGHT_ALERT_EMAIL: recipients, PORCHLIGHT_REVOCATION_WEBHOOK_URL: revocationUrl } =
    context.settings;
  if (recipients) {
    const hint = 'Check SMTP_URL and PORCHLIGHT_ALERT_EMAIL.';
    checks.push({ name: ALERT_MAIL, hint, run: () => checkMail(context, recipients, send) });
  }
  if (revocationUrl) {
    const hint = 'Check PORCHLIGHT_REVOCATION_WEBHOOK_URL, and that the app is running.';
    checks.push({ name: 'revocation-webhook', hint, run: () => knock(revocationUrl) });
  }
  const zone = cloudflareZone(context.settings);
  if (zone) {
    const hint = "Check PORCHLIGHT_CLOUDFLARE_ZONE_ID, and that the token may edit that zone's settings.";
    checks.push({
      name: 'cloudflare',
      hint,
      run: async () => `the security level is ${(await zone.level()).value}`,
    });
  }
  return checks;
}
