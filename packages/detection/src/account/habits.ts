import type { Network, Place } from '#fingerprint';
import { pushEvicting } from '../stats/capped.js';
import { fade } from '../stats/decay.js';
import { DAY_MS, HOUR_MS } from '../time.js';
import type { Habit, Profile } from './profile.js';

const MOST_HABITS = 24;
const HALF_LIFE_MS = 90 * DAY_MS;
/** One login is forgotten after about a year, a daily habit after two or three. */
const FORGOTTEN_BELOW = 0.06;
const HOSTING = 'hosting';

/** The habits that a login would count towards. */
export interface HabitKeys {
  block?: string;
  network?: string;

  country?: string;
  hosting?: string;
}

export const isHosted = ({ kind }: Network): boolean => kind === 'hosting' || kind === 'vpn';

/** Carriers and relays hand out another address, often in another city, from one minute to the next. */
export const isRoaming = ({ kind }: Network): boolean => kind === 'mobile' || kind === 'relay';

/** Where a tunnel comes out says little of where its user is. */
export const isTunnel = (network: Network): boolean => isHosted(network) || network.kind === 'relay';

/** A home's or an office's line, as far as the address data tells. */
export const isFixedLine = ({ kind }: Network): boolean => kind === 'isp' || kind === 'unknown';

export function habitKeysOf(network: Network, place: Place | undefined): HabitKeys {
  // A private address may be the app's proxy, which the owner shares with every attacker.
  if (network.kind === 'private') return {};
  const keys: HabitKeys = { block: network.block };
  if (network.asn !== undefined) keys.network = `AS${network.asn}`;
  if (isHosted(network)) keys.hosting = HOSTING;
  else if (place) keys.country = place.country;
  return keys;
}

export const listKeys = ({ block, network, country, hosting }: HabitKeys): string[] =>
  [block, network, country, hosting].filter((key) => key !== undefined);

export const findHabit = (profile: Profile, key: string | undefined): Habit | undefined =>
  key === undefined ? undefined : profile.habits.find((habit) => habit[0] === key);

const strengthOf = (habit: Habit, timeMs: number): number =>
  habit[1] * fade(timeMs - habit[2] * HOUR_MS, HALF_LIFE_MS);

/** The logins behind a habit, faded by the time since the last. 0 if it is unknown or forgotten. */
export function habitStrength(profile: Profile, key: string | undefined, timeMs: number): number {
  const habit = findHabit(profile, key);
  const strength = habit ? strengthOf(habit, timeMs) : 0;
  return strength < FORGOTTEN_BELOW ? 0 : strength;
}

export const knowsAnyCountry = (profile: Profile): boolean =>
  profile.habits.some(([key]) => key.length === 2);

export function learnHabits(profile: Profile, keys: string[], deviceId: string, timeMs: number): void {
  const hour = Math.floor(timeMs / HOUR_MS);
  for (const key of keys) {
    const habit = findHabit(profile, key);
    if (habit) {
      habit[1] += 1;
      habit[2] = Math.max(habit[2], hour);
      if (habit[3] !== deviceId) habit.length = 3;
      continue;
    }
    // Blocks come and go, and must not push out the networks and countries around them.
    pushEvicting<Habit>(profile.habits, [key, 1, hour, deviceId], MOST_HABITS, (old) =>
      old[0].includes('/') ? strengthOf(old, timeMs) : 20 * strengthOf(old, timeMs),
    );
  }
}

export function unlearnHabits(profile: Profile, isUnlearned: (habit: Habit) => boolean): void {
  profile.habits = profile.habits.filter((habit) => !isUnlearned(habit));
}
