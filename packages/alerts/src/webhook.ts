import { Webhook } from 'standardwebhooks';
import type { Channel } from '#delivery';
import type { Installation } from '#host';
import type { Revocation } from '#store';
import { asOpsNotice, type Destination, type Envelope } from './alert.js';
import { call, knock } from './http.js';
import { incidentJson } from './incident-json.js';
import { counted, wordAlert } from './wording.js';

const asSecret = (key: Buffer): string => `whsec_${key.toString('base64')}`;

/** Signs both webhooks. */
export const webhookSecret = ({ settings, secrets }: Pick<Installation, 'settings' | 'secrets'>): string =>
  settings.PORCHLIGHT_WEBHOOK_SECRET ?? asSecret(secrets.keyFor('webhooks'));

/** While a derived secret is rotated, a webhook carries a signature for each, so that receivers can follow later. */
export function signingSecrets(installation: Pick<Installation, 'settings' | 'secrets'>): string[] {
  const { settings, secrets } = installation;
  const previous = settings.PORCHLIGHT_WEBHOOK_SECRET === undefined && secrets.previousKeyFor?.('webhooks');
  return [webhookSecret(installation), ...(previous ? [asSecret(previous)] : [])];
}

interface WebhookEvent {
  type: string;
  timestamp: string;
  data: object;
}

async function postSigned(url: string, secrets: string[], id: string, event: WebhookEvent): Promise<void> {
  const body = JSON.stringify(event);
  const now = new Date();
  const headers = {
    'webhook-id': id,
    'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
    'webhook-signature': secrets.map((secret) => new Webhook(secret).sign(id, now, body)).join(' '),
  };
  // Any other status may come from a deployment in progress or a wrong secret, which get mended.
  await call(url, { method: 'POST', body, headers, refusals: [410] });
}

function eventOf(envelope: Envelope, publicUrl: string): WebhookEvent {
  const { app, payload: alert } = envelope;
  const { title, url } = wordAlert(envelope, publicUrl);
  const event = (type: string, data: object): WebhookEvent => ({
    type,
    timestamp: envelope.createdAt.toISOString(),
    data: { ...data, title, url },
  });
  switch (alert.kind) {
    case 'incident':
      return event(`incident.${alert.stage}`, {
        ...incidentJson(alert),
        markedFalse: alert.markedFalse ?? false,
      });
    case 'proxy_suspected':
    case 'ops_notice': {
      const { id, stage, notice } = asOpsNotice(app, alert);
      const { topic, severity, summary, steps, data, webhookType } = notice;
      if (stage === 'opened' && webhookType !== undefined) return event(webhookType, { app, ...data });
      return event(`notice.${stage}`, { ...data, id, app: app || null, topic, severity, summary, steps });
    }
    case 'test':
      return event('alert.test', {});
  }
}

export const alertWebhook = (url: string, secrets: string[], publicUrl: () => string): Destination => ({
  name: 'webhook',
  setting: 'PORCHLIGHT_ALERT_WEBHOOK_URL',
  send: (envelope) => postSigned(url, secrets, envelope.id, eventOf(envelope, publicUrl())),
  check: () => knock(url),
});

export const revocationWebhook = (url: string, secrets: string[]): Channel<Revocation> => ({
  name: 'revocation-webhook',
  concurrency: 8,
  plan: ({ message }) =>
    message.kind === 'revocation'
      ? [
          {
            summary: `Revocation of ${counted(message.revocation.sessionIds.length, 'session')}`,
            payload: message.revocation,
          },
        ]
      : [],
  send: ({ id, payload }) =>
    postSigned(url, secrets, id, { type: 'device.revoked', timestamp: payload.revokedAt, data: payload }),
});
