export { incidentPath } from './alert.js';
export { ALERT_MAIL, type MailedAlert, renderAlertMail } from './mail.js';
export { alertChecks, type Check } from './checks.js';
export { createAlertChannels } from './channels.js';
export { announceHealth, type HealthItem, listHealthItems } from './health.js';
export { incidentJson } from './incident-json.js';
export { proxyNotice } from './proxy-notice.js';
export { startAlertUpkeep } from './upkeep.js';
export { webhookSecret } from './webhook.js';
export {
  adviseOn,
  counted,
  INCIDENT_NAMES,
  nameUsers,
  summariseIncident,
  titleOfIncident,
} from './incident-wording.js';
export { severityOf } from '#detection';
