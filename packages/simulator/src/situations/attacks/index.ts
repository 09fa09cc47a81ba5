import type { Situation } from '../situation.js';
import { resetFlood } from './reset-flood.js';
import { oneBrowser, oneBrowserAtHome, phishedFromServers, phishedList } from './right-passwords.js';
import { scans } from './scans.js';
import {
  fastSpray,
  growingAttack,
  hiddenInSale,
  rotatingPrefix,
  slowAttack,
  twoAttacks,
} from './stuffing.js';

export const CAMPAIGN_SITUATIONS: Situation[] = [
  phishedList,
  phishedFromServers,
  oneBrowser,
  oneBrowserAtHome,
  hiddenInSale('fixed'),
  hiddenInSale('ordinary'),
  slowAttack('fixed'),
  slowAttack('ordinary'),
  fastSpray,
  rotatingPrefix,
  resetFlood,
  twoAttacks,
  growingAttack,
  scans,
];
