import { flag } from './kinds.js';

export const detectionSettings = {
  PORCHLIGHT_REPORT_ONLY: flag
    .default(false)
    .describe('Judge and record, but mail no user and always answer `allow`.'),
};
