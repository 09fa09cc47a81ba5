import type { Situation } from '../situation.js';
import { launchDay, pressCoverage } from './newcomers.js';
import { classroom, conference, directoryOutage, familyTablet } from './one-address.js';

export const CROWDS: Situation[] = [
  conference,
  classroom,
  familyTablet,
  directoryOutage,
  pressCoverage,
  launchDay,
];
