import type { Network, Place } from '#fingerprint';
import { asnKey } from '../asn-key.js';
import { HABITS, PROFILE_LIMITS } from '../parameters/profile.js';
import { pushEvicting } from '../stats/capped.js';
import { fade } from '../stats/decay.js';
import { HOUR_MS } from '../time.js';
import { isHosted } from './network-kinds.js';
import type { Habit, Profile } from './profile.js';

/** The habits that a login would count towards. */
export interface HabitKeys {
  prefix?: string;
  network?: string;
  country?: string;
  /** One key for all data centres and VPNs. */
  hosting?: string;
}

export function habitKeysOf(network: Network, place: Place | undefined): HabitKeys {
  // A private address may be the app's proxy, which the owner shares with every attacker.
  if (network.kind === 'private') return {};
  const hosted = isHosted(network);
  return {
    prefix: network.block,
    network: network.asn === undefined ? undefined : asnKey(network.asn),
    country: hosted ? undefined : place?.country,
    hosting: hosted ? 'hosting' : undefined,
  };
}

export const listKeys = ({ prefix, network, country, hosting }: HabitKeys): string[] =>
  [prefix, network, country, hosting].filter((key) => key !== undefined);

export const findHabit = (profile: Profile, key: string | undefined): Habit | undefined =>
  key === undefined ? undefined : profile.habits.find((habit) => habit[0] === key);

const strengthOf = (habit: Habit, timeMs: number): number =>
  habit[1] * fade(timeMs - habit[2] * HOUR_MS, HABITS.halfLifeMs);

/** The logins behind a habit, faded by the time since the last. 0 if it is unknown or forgotten. */
export function habitStrength(profile: Profile, key: string | undefined, timeMs: number): number {
  const habit = findHabit(profile, key);
  const strength = habit ? strengthOf(habit, timeMs) : 0;
  return strength < HABITS.forgottenBelowLogins ? 0 : strength;
}

/** Only a country's key has two letters. */
export const knowsAnyCountry = (profile: Profile): boolean =>
  profile.habits.some((habit) => habit[0].length === 2);

export function learnHabits(profile: Profile, keys: string[], deviceId: string, timeMs: number): void {
  const hour = Math.floor(timeMs / HOUR_MS);
  for (const key of keys) {
    const habit = findHabit(profile, key);
    if (habit) {
      habit[1] += 1;
      habit[2] = Math.max(habit[2], hour);
      // A second device has been here, so the habit no longer belongs to one.
      if (habit.length > 3 && habit[3] !== deviceId) habit.pop();
      continue;
    }
    pushEvicting<Habit>(
      profile.habits,
      [key, 1, hour, deviceId],
      PROFILE_LIMITS.habits,
      (old) => strengthOf(old, timeMs) * (old[0].includes('/') ? 1 : HABITS.networkWorth),
    );
  }
}

export function unlearnHabits(profile: Profile, isUnlearned: (habit: Habit) => boolean): void {
  profile.habits = profile.habits.filter((habit) => !isUnlearned(habit));
}
