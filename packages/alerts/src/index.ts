export { incidentPath, severityOf } from './alert.js';
export { createAlertChannels } from './channels.js';
export { incidentJson } from './incident-json.js';
export { startAlertUpkeep } from './upkeep.js';
export { webhookSecret } from './webhook.js';
export { adviseOn, counted, INCIDENT_NAMES, summariseIncident, wordProxyNotice } from './wording.js';
