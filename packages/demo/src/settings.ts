import { join } from 'node:path';
import { type Environment, readSettings, type Settings } from '#runtime';

export const SHOP_NAME = 'Lantern Books';

// Nothing else is taken over: a .env written for production must not lead the demo to a real database or pager.
const HONOURED = ['HOST', 'PORT', 'PORCHLIGHT_DATA_DIR', 'PORCHLIGHT_API_KEY', 'PORCHLIGHT_ADMIN_TOKEN'];

export function demoSettings(environment: Environment): Settings {
  const settings = readSettings({
    ...Object.fromEntries(HONOURED.map((name) => [name, environment[name]])),
    PORCHLIGHT_LOG_LEVEL: 'error',
    PORCHLIGHT_APP_NAME: SHOP_NAME,
    // The first mail leaves before the sample app has made a call that would show this.
    PORCHLIGHT_APP_ENFORCES: 'sign-out,limits',
    PORCHLIGHT_MAIL_FROM: `${SHOP_NAME} <security@lantern.example>`,
    PORCHLIGHT_ALERT_EMAIL: 'ops@lantern.example',
    // Someone who is trying things out causes more mail in an hour than a user does in a year.
    PORCHLIGHT_MAIL_PER_HOUR: '100',
  });
  // A folder of its own, so that simulated logins never mix with real ones.
  return { ...settings, PORCHLIGHT_DATA_DIR: join(settings.PORCHLIGHT_DATA_DIR, 'demo') };
}
