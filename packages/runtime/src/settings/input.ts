import { timeZone } from './kinds.js';

export const inputSettings = {
  PORCHLIGHT_TIME_ZONE: timeZone.default('UTC').describe('The zone of event times that name none.'),
};
