import { z } from 'zod';
import { httpUrl, listOf, oneOf } from './kinds.js';

// Standard Webhooks asks for 24 to 64 random bytes.
const webhookSecret = z.string().refine(
  (text) =>
    z
      .base64()
      .min(32)
      .max(88)
      .safeParse(text.replace(/^whsec_/, '')).success,
  {
    error: 'must be whsec_ and then 24 to 64 bytes in base64, such as `openssl rand -base64 32` makes',
  },
);

const mailbox = z.email({ pattern: z.regexes.html5Email, error: 'must be a list of email addresses' });
const token = z.string().regex(/^[!-~]+$/, { error: 'must be one word, without spaces' });

export const alertSettings = {
  PORCHLIGHT_ALERT_MIN_SEVERITY: oneOf('info', 'warning', 'critical')
    .default('warning')
    .describe('The least severity of an incident that alerts. `info` includes background scans.'),
  PORCHLIGHT_ALERT_WEBHOOK_URL: httpUrl.optional().describe('Gets each alert as a signed webhook.'),
  PORCHLIGHT_REVOCATION_WEBHOOK_URL: httpUrl
    .optional()
    .describe("The app's endpoint that gets each revocation as a signed webhook."),
  PORCHLIGHT_WEBHOOK_SECRET: webhookSecret
    .optional()
    .describe('Signs both webhooks. By default, derived from `PORCHLIGHT_SECRET`.'),
  PORCHLIGHT_ALERT_EMAIL: listOf(mailbox).optional().describe('Addresses that get each alert by mail.'),
  PORCHLIGHT_SLACK_WEBHOOK_URL: httpUrl.optional().describe('A Slack incoming webhook that gets each alert.'),
  PORCHLIGHT_PAGERDUTY_ROUTING_KEY: token
    .optional()
    .describe('The key of a PagerDuty Events API v2 integration that gets each incident.'),
  PORCHLIGHT_PAGERDUTY_URL: httpUrl
    .default('https://events.pagerduty.com/v2/enqueue')
    .describe('Where PagerDuty events go. Change it for an account in the EU region.'),
  PORCHLIGHT_ALERTMANAGER_URLS: listOf(httpUrl)
    .optional()
    .describe('The base URL of each Alertmanager of a cluster. All of them get each incident.'),
  PORCHLIGHT_CLOUDFLARE_ZONE_ID: z
    .string()
    .regex(/^\w+$/, { error: "must be the zone's id, not its domain" })
    .optional()
    .describe('A Cloudflare zone to put in Under Attack mode while attack mode is active.'),
  PORCHLIGHT_CLOUDFLARE_API_TOKEN: token.optional().describe("A token that may edit that zone's settings."),
  PORCHLIGHT_CLOUDFLARE_APPS: listOf(z.string())
    .optional()
    .describe('The apps behind that zone. By default, an attack on any app raises it.'),
  PORCHLIGHT_CLOUDFLARE_API_URL: httpUrl
    .default('https://api.cloudflare.com/client/v4')
    .describe("The base URL of Cloudflare's API."),
};
