import { DAY_MS } from '../../time.js';
import type { Features } from '../features.js';
import type { Rule } from '../rule.js';

const DORMANT_AFTER_MS = 182 * DAY_MS;
/** Enough to lift a new device on a new network to `verify`. */
const POINTS = 15;

/** An unconfirmed device's logins do not count, or an intruder's first would wake the account for his second. */
const wasUsedLately = ({ profile, login }: Features): boolean =>
  profile.devices.some(
    ({ logins, denied, lastMs }) => (logins > 0 || denied) && login.timeMs - lastMs < DORMANT_AFTER_MS,
  );

/** No login for half a year, and now an unfamiliar client. Nobody may be left to read the mail, so it counts for more. */
export const dormantAccount: Rule = {
  name: 'dormant_account',
  needs: ['ip', 'userAgent'],
  applies: (features) =>
    features.hasHistory &&
    (features.device === 'new' || features.familiarity !== 'own') &&
    !wasUsedLately(features),
  points: () => POINTS,
};
