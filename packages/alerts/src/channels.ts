import type { Channel } from '#delivery';
import type { Installation } from '#host';
import { type ProxyNotice, type Queryable, saveProxyNotice } from '#store';
import type { Acknowledgement, Alert, Destination } from './alert.js';
import { type AlertContext, destinationsOf } from './destinations.js';
import { alertMailChannel } from './mail.js';
import { planAcknowledgement, planAlert } from './plan.js';
import { revocationWebhook, webhookSecret } from './webhook.js';
import { wordProxyNotice } from './wording.js';

const channelTo = (destination: Destination): Channel<Alert | Acknowledgement> => ({
  name: destination.name,
  concurrency: 4,
  plan(entry, tx) {
    const { message } = entry;
    if (message.kind === 'acknowledgement')
      return destination.acknowledge ? [planAcknowledgement(message)] : [];
    return destination.pages && message.kind !== 'incident' ? [] : planAlert(entry, tx);
  },
  async send({ payload, ...delivery }) {
    if (payload.kind === 'acknowledgement') await destination.acknowledge?.(payload.incidentId);
    else await destination.send({ ...delivery, payload });
  },
});

/** Needs no setting, so a notice is seen even where alerts go only to a pager, or nowhere. */
const consoleChannel = (db: Queryable): Channel<ProxyNotice> => ({
  name: 'console',
  concurrency: 1,
  plan: ({ app, message }) =>
    message.kind === 'proxy_suspected'
      ? [{ summary: wordProxyNotice(app, message).title, payload: message }]
      : [],
  send: ({ app, payload }) => saveProxyNotice(db, app, payload),
});

export function createAlertChannels(context: AlertContext & Pick<Installation, 'db'>): Channel[] {
  const revocationUrl = context.settings.PORCHLIGHT_REVOCATION_WEBHOOK_URL;
  return [
    ...destinationsOf(context).map(channelTo),
    ...(revocationUrl ? [revocationWebhook(revocationUrl, webhookSecret(context))] : []),
    ...(context.settings.PORCHLIGHT_ALERT_EMAIL ? [alertMailChannel(context)] : []),
    consoleChannel(context.db),
  ];
}
