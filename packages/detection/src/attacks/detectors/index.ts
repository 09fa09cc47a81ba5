import { deniedLogins } from './denied-logins.js';
import type { Detector } from './detector.js';
import { failingSource } from './failing-source.js';
import { failureSurge } from './failure-surge.js';
import { guessedAccount } from './guessed-account.js';
import { resetFlood } from './reset-flood.js';
import { rotatingPrefix } from './rotating-prefix.js';
import { sharedDevice } from './shared-device.js';
import { succeedingNetwork } from './succeeding-network.js';
import { succeedingSource } from './succeeding-source.js';
import { successSurge } from './success-surge.js';

/** In the order in which they see a login. */
export const DETECTORS: Detector[] = [
  guessedAccount,
  failureSurge,
  failingSource,
  rotatingPrefix,
  succeedingSource,
  sharedDevice,
  successSurge,
  succeedingNetwork,
  deniedLogins,
  resetFlood,
];
