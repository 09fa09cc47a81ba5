import {
  atMost,
  falseIncidents,
  ownersListed,
  ownersMailed,
  ownersNotAllowed,
} from '../../eval/situation-measures.js';
import { conference } from '../crowds/one-address.js';
import type { Situation } from '../situation.js';
import { healthNotices } from './health-measures.js';

/** The crowd's logins are held to the share of mail, and all logins to the share that is not allowed. */
export const venue: Situation = {
  ...conference,
  name: 'venue',
  days: [20, 24],
  measures: [
    falseIncidents(atMost(0)),
    ownersListed(atMost(0)),
    ownersMailed(atMost(0.1), 'conference'),
    ownersNotAllowed(atMost(0.01)),
    healthNotices(atMost(0)),
  ],
};
