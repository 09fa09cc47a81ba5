// Whoever fails the second factor had the right password.
import type { LoginRef } from '../notice.js';
import { SECOND_FACTOR } from '../parameters/profile.js';
import { hexOf } from '../stats/hash.js';
import type { Login } from './login.js';
import type { Exposure, Profile, SecondFactorFailures } from './profile.js';

/** A failure adds no device to the profile, so its client is known by its prefix and browser. */
export const clientOf = ({ block, deviceLabel }: Pick<LoginRef, 'block' | 'deviceLabel'>): string =>
  hexOf(`${block} ${deviceLabel}`);

export const clientOfLogin = ({ network, device }: Login): string =>
  clientOf({ block: network.block, deviceLabel: device.label });

export const isPushBombing = (failures: SecondFactorFailures | undefined): boolean =>
  failures !== undefined && failures.count >= SECOND_FACTOR.runFailures;

/** Counts an unfamiliar client's failure, and marks the password as exposed. */
export function noteSecondFactorFailure(profile: Profile, login: Login): SecondFactorFailures {
  const { timeMs } = login;
  const isSamePassword = (profile.secondFactor?.lastMs ?? 0) > (profile.passwordChangedAtMs ?? 0);
  const failures = (isSamePassword ? profile.secondFactor : undefined) ?? { count: 0, lastMs: timeMs };
  failures.count = timeMs - failures.lastMs < SECOND_FACTOR.runPauseMs ? failures.count + 1 : 1;
  failures.lastMs = Math.max(failures.lastMs, timeMs);
  profile.secondFactor = failures;

  const client = clientOfLogin(login);
  const exposed = (profile.exposed ??= { timeMs, client });
  exposed.timeMs = Math.max(exposed.timeMs, timeMs);
  // With a second client there is no one left whose success could explain it all.
  if (exposed.client !== undefined && exposed.client !== client) exposed.client = '';
  return failures;
}

/** The profile's exposure, unless this success shows that it was only the owner mistyping her code. */
export function exposureAt({ exposed, secondFactor }: Profile, login: Login): Exposure | undefined {
  if (exposed?.client === undefined || login.outcome !== 'success' || isPushBombing(secondFactor))
    return exposed;
  const isSoon = Math.abs(login.timeMs - exposed.timeMs) < SECOND_FACTOR.retypedWithinMs;
  return isSoon && exposed.client === clientOfLogin(login) ? undefined : exposed;
}
