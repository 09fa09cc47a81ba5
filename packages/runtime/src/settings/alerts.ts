import { httpUrl } from './kinds.js';

export const alertSettings = {
  PORCHLIGHT_ALERT_WEBHOOK_URL: httpUrl.optional().describe('Gets each alert as a signed webhook.'),
};
