import type { Rule } from '../rule.js';
import { afterFailures } from './after-failures.js';
import { afterReset } from './after-reset.js';
import { attackSource } from './attack-source.js';
import { automatedClient } from './automated-client.js';
import { commonRoaming } from './common-roaming.js';
import { copiedCookie } from './copied-cookie.js';
import { dormantAccount } from './dormant-account.js';
import { duringAttack } from './during-attack.js';
import { firstLogin } from './first-login.js';
import { hostingNetwork } from './hosting-network.js';
import { impossibleTravel } from './impossible-travel.js';
import { knownDevice } from './known-device.js';
import { knownNetwork } from './known-network.js';
import { likelihoodRatio } from './likelihood-ratio.js';
import { newAddress } from './new-address.js';
import { newCountry } from './new-country.js';
import { newDevice } from './new-device.js';
import { newNetwork } from './new-network.js';
import { passwordExposed } from './password-exposed.js';
import { reportedSource } from './reported-source.js';
import { revokedDevice } from './revoked-device.js';
import { secondFactorFailed } from './second-factor-failed.js';
import { sharedDevice } from './shared-device.js';

/** Every rule, in the order in which a verdict lists its reasons. */
export const RULES: Rule[] = [
  newDevice,
  newNetwork,
  newCountry,
  hostingNetwork,
  newAddress,
  impossibleTravel,
  automatedClient,
  dormantAccount,
  afterFailures,
  afterReset,
  secondFactorFailed,
  attackSource,
  reportedSource,
  sharedDevice,
  duringAttack,
  revokedDevice,
  passwordExposed,
  firstLogin,
  knownDevice,
  copiedCookie,
  knownNetwork,
  commonRoaming,
  likelihoodRatio,
];
