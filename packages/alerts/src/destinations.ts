import type { Installation } from '#host';
import type { Destination } from './alert.js';
import { type Alertmanager, alertmanager } from './alertmanager.js';
import { pagerDuty } from './pagerduty.js';
import { slack } from './slack.js';
import { alertWebhook, signingSecrets } from './webhook.js';

export interface AlertContext extends Pick<Installation, 'settings' | 'secrets'> {
  publicUrl: () => string;
}

export const alertmanagersOf = ({ settings, publicUrl }: Omit<AlertContext, 'secrets'>): Alertmanager[] =>
  (settings.PORCHLIGHT_ALERTMANAGER_URLS ?? []).map((url, index) => alertmanager(url, index, publicUrl));

/** All configured destinations that are reached over HTTP. */
export function destinationsOf(context: AlertContext): Destination[] {
  const { settings, publicUrl } = context;
  const webhookUrl = settings.PORCHLIGHT_ALERT_WEBHOOK_URL;
  const slackUrl = settings.PORCHLIGHT_SLACK_WEBHOOK_URL;
  const routingKey = settings.PORCHLIGHT_PAGERDUTY_ROUTING_KEY;
  return [
    ...(webhookUrl ? [alertWebhook(webhookUrl, signingSecrets(context), publicUrl)] : []),
    ...(slackUrl ? [slack(slackUrl, publicUrl)] : []),
    ...(routingKey ? [pagerDuty(settings.PORCHLIGHT_PAGERDUTY_URL, routingKey, publicUrl)] : []),
    ...alertmanagersOf(context),
  ];
}
