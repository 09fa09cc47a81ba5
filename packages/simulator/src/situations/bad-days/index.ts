import type { Situation } from '../situation.js';
import * as accounts from './accounts.js';
import * as addresses from './addresses.js';
import * as cookies from './cookies.js';
import * as delivery from './delivery.js';
import * as staged from './staged.js';
import * as userAgents from './user-agents.js';
import * as venue from './venue.js';

/** Every export of these files is a situation. */
export const FAULTS: Situation[] = [
  addresses,
  userAgents,
  cookies,
  accounts,
  delivery,
  venue,
  staged,
].flatMap((file) => Object.values<Situation>(file));
