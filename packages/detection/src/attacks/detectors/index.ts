import type { Detector } from './detector.js';
import { failingSource } from './failing-source.js';
import { failureSurge } from './failure-surge.js';
import { guessedAccount } from './guessed-account.js';

/** In the order in which they see a login. */
export const DETECTORS: Detector[] = [guessedAccount, failureSurge, failingSource];
