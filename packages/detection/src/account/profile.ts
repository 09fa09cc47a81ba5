import type { Contact } from '#events';
import type { Device } from '#fingerprint';
import type { DetectionSettings } from '../settings.js';
import { DAY_MS } from '../time.js';

/** How a device's address behaves on homes' and offices' lines. */
export interface Steadiness {
  /** Its trusted logins on such lines, and the last that showed whether the address had moved. */
  logins: number;
  lastMs: number;
  /** How likely each length of lease is, in thousandths. */
  odds?: number[];
}

export interface DeviceRecord {
  id: string;
  label: string;
  family: string;
  kind: Device['kind'];
  version?: number;
  model?: string;
  /** The cookies it has shown, newest last. */
  cookies?: string[];
  /** How many logins in a row came with a cookie that it had not shown before. */
  churn?: number;
  /** Trusted logins. None means that it has yet to be confirmed. */
  logins: number;
  firstMs: number;
  lastMs: number;
  firstBlock: string;
  /** The country's code, then the city. */
  firstPlace?: string;
  /** Only where it differs from the first. */
  lastPlace?: string;
  lastIp: string;
  steadiness?: Steadiness;
  /** It has also turned up where another of the account's devices has been. */
  mingles?: true;
  revokedAtMs?: number;
  /** Revoked by "No, it wasn't me", not just signed out. */
  denied?: true;
}

/**
 * A block, network or country that the account signs in from. `onlyDevice` is kept while a single
 * device has been there, so that the habit can be unlearned with it.
 */
export type Habit = [key: string, logins: number, lastHour: number, onlyDevice?: string];

/** The logins of one device on one network that stood out, and what has become of them. */
export interface Visit {
  device: string;
  block: string;
  /** Other blocks of the same network that it went on from. */
  laterBlocks?: string[];
  /** The keys of the habits that were new. */
  novel: string[];
  timeMs: number;
  /** `passed` was let in and learned. `held` waits for an answer or for time to pass. */
  state: 'passed' | 'held' | 'confirmed' | 'entered' | 'denied';
  toldAtMs?: number;
  /** The mail said that an attack was running. */
  toldOfAttack?: true;
}

/** Failures on an account with no long pause between them. */
export interface Streak {
  sinceMs: number;
  lastMs: number;
  /** All failures, those that are not the owner's, and those since the last break. */
  total: number;
  count: number;
  burst: number;
  /** Fading sums: of how much they look like guessing, and of failures in the last seconds. */
  weight: number;
  pace: number;
  /** The latest failures from unfamiliar places. */
  recentMs: number[];
  /** Hashes of the latest unfamiliar blocks. */
  blocks: number[];
  /** The first few networks among them. */
  networks: number[];
  told?: true;
}

/** Where the owner last was. */
export type Fix = [timeMs: number, latitude: number, longitude: number, radiusKm: number];

/** The device and block that something came from, so that it can be undone or released with them. */
export interface Origin {
  device: string;
  block: string;
}

/** An address that was replaced, and by which login; or by which session, while its login has not come. */
export interface FormerEmail extends Partial<Origin> {
  email: string;
  untilMs: number;
  sessionId?: string;
}

/** All that detection remembers of an account. Plain JSON, with a cap on every list. */
export interface Profile {
  format: 1;
  user?: string;
  username?: string;
  /** The last trusted way to reach the user. */
  contact?: Contact;
  contactAtMs?: number;
  /** Oldest first. */
  formerEmails?: FormerEmail[];
  /** An address from an untrusted session. The app will repeat it on later logins, which proves nothing. */
  heldEmail?: Partial<Origin> & { email?: string };
  /** Trusted logins. */
  logins: number;
  devices: DeviceRecord[];
  habits: Habit[];
  visits?: Visit[];
  fix?: Fix;
  streak?: Streak;
  digestAtMs?: number;
  /** Someone else knows the password, as shown by a login at this time. `denied` if the owner said so. */
  exposed?: { timeMs: number; denied?: true };
  passwordChangedAtMs?: number;
}

export const newProfile = (): Profile => ({
  format: 1,
  user: undefined,
  username: undefined,
  contact: undefined,
  contactAtMs: undefined,
  logins: 0,
  devices: [],
  habits: [],
  visits: undefined,
  fix: undefined,
  streak: undefined,
});

/** How long to keep a profile after it was last touched. A name that only ever failed goes soon. */
export const profileExpiryMs = (profile: Profile, settings: DetectionSettings): number =>
  profile.user === undefined && profile.devices.length === 0 ? DAY_MS : settings.deviceRetentionMs;

export const isFrom = (one: Partial<Origin> | undefined, other: Origin): boolean =>
  one?.device === other.device && one.block === other.block;
