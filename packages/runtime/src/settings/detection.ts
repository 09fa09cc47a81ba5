import { flag, oneOf, wholeNumber } from './kinds.js';

const risk = wholeNumber(1, 100);

export const detectionSettings = {
  PORCHLIGHT_REPORT_ONLY: flag
    .default(false)
    .describe('Judge and record, but mail no user and always answer `allow`.'),
  PORCHLIGHT_NOTIFY_RISK: risk.default(30).describe('The risk from which the user is told of a login.'),
  PORCHLIGHT_VERIFY_RISK: risk.default(70).describe('The risk from which a login is judged `verify`.'),
  PORCHLIGHT_BLOCK_RISK: risk
    .default(95)
    .describe('The risk from which a login is judged `block`. 100 means never.'),
  PORCHLIGHT_CHALLENGE_FAILURES: wholeNumber(1, 10)
    .default(3)
    .describe('How many failures from unfamiliar places within an hour mean `challenge`.'),
  PORCHLIGHT_TRUST_AFTER_HOURS: wholeNumber(1, 8760)
    .default(48)
    .describe('When a `verify` login that nobody has denied starts to count as familiar.'),
  PORCHLIGHT_ATTACK_SENSITIVITY: oneOf('low', 'normal', 'high')
    .default('normal')
    .describe('`low` needs two and a half times the evidence to open an incident, `high` two thirds of it.'),
  PORCHLIGHT_INCIDENT_QUIET_MINUTES: wholeNumber(1, 1440)
    .default(30)
    .describe(
      'How long an attack must pause for its incident to close. A slow one gets up to six times that.',
    ),
};
