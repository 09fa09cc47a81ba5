// These types are a stored format, so their keys keep their spelling: `block` is a prefix, `fix` a position,
// `steadiness` address stability, and the state `entered` means compromised.
import type { ClientField } from '../health/state.js';
import type { Contact } from '#events';
import type { Device } from '#fingerprint';
import type { DetectionSettings } from '../settings.js';
import { DAY_MS } from '../time.js';
import type { Lift } from './support.js';

/** How often a device's prefix changes on homes' and offices' lines. */
export interface AddressStability {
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
  steadiness?: AddressStability;
  /** It has also been used where another of the account's devices has, so it is most likely the owner's. */
  mingles?: true;
  revokedAtMs?: number;
  /** Revoked by "No, it wasn't me", not just signed out. */
  denied?: true;
}

/**
 * A prefix, network or country that the account signs in from. `onlyDevice` is kept while a single
 * device has been there, so that the habit can be unlearned with it.
 */
export type Habit = [key: string, logins: number, lastHour: number, onlyDevice?: string];

/** The unusual logins of one device on one network. One mail asks about them all, and one answer settles them. */
export interface Visit {
  device: string;
  block: string;
  /** Other prefixes of the same network that the device used later. */
  laterBlocks?: string[];
  /** The keys of the habits that were new. */
  novel: string[];
  timeMs: number;
  /**
   * `passed` was let in and learned. `held` waits for an answer or for time to pass. `entered` was part of an attack.
   * `confirmed` and `denied` are the owner's answers.
   */
  state: 'passed' | 'held' | 'confirmed' | 'entered' | 'denied';
  /** When the owner was mailed about it. */
  toldAtMs?: number;
  /** The mail said that an attack was running. */
  toldOfAttack?: true;
  /** An operator's rule blocked its last login, so time alone never makes it trusted. */
  blockedByRule?: true;
}

/** Failures on an account with no long pause between them. */
export interface Streak {
  sinceMs: number;
  lastMs: number;
  total: number;
  /** The unfamiliar failures: those that do not look like the owner's. */
  count: number;
  /** The latest failures that came within seconds of each other. */
  burst: number;
  /** A fading sum of how much the failures look like guessing. */
  weight: number;
  /** A count that fades within seconds. */
  pace: number;
  /** The latest failures from unfamiliar places. */
  recentMs: number[];
  /** Hashes of the latest unfamiliar prefixes. */
  blocks: number[];
  /** The first few networks among them. */
  networks: number[];
  /** The owner was mailed a summary. */
  told?: true;
}

/** Where the owner last was. */
export type Position = [timeMs: number, latitude: number, longitude: number, radiusKm: number];

/** The device and prefix that something came from, so that it can be undone or released with them. */
export interface Origin {
  device: string;
  block: string;
}

/** An email that was replaced, and by which login; or by which session, while its login has not come. */
export interface FormerEmail extends Partial<Origin> {
  email: string;
  untilMs: number;
  sessionId?: string;
}

/** Someone else knows the password, as shown by a login at this time. */
export interface Exposure {
  timeMs: number;
  /** The owner said so. */
  denied?: true;
  /** Set while the only evidence is a failed second factor: to its client, or to '' if there were several. */
  client?: string;
}

/** The latest run of unfamiliar logins that had the right password, and failed the second factor. */
export interface SecondFactorFailures {
  count: number;
  lastMs: number;
  /** When the owner was last mailed about a failure, and about a run of them. */
  toldAtMs?: number;
  toldOfRunAtMs?: number;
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
  /** An email from an untrusted session. The app will repeat it on later logins, which proves nothing. */
  heldEmail?: Partial<Origin> & { email?: string };
  /** Trusted logins. */
  logins: number;
  devices: DeviceRecord[];
  habits: Habit[];
  visits?: Visit[];
  fix?: Position;
  streak?: Streak;
  /** When the owner was last mailed a summary of failures. */
  digestAtMs?: number;
  exposed?: Exposure;
  secondFactor?: SecondFactorFailures;
  passwordChangedAtMs?: number;
  lift?: Lift;
  /** Fields that the account has only shown while they could not be believed. */
  unlearned?: ClientField[];
  /** When a reset link was last asked for from an unfamiliar place. */
  unfamiliarResetAtMs?: number;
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
  digestAtMs: undefined,
  unlearned: undefined,
});

/** How long to keep a profile after it was last touched. A name that only ever failed goes soon. */
export const profileExpiryMs = (profile: Profile, settings: DetectionSettings): number =>
  profile.user === undefined && profile.devices.length === 0 ? DAY_MS : settings.deviceRetentionMs;

export const isFrom = (one: Partial<Origin> | undefined, other: Origin): boolean =>
  one?.device === other.device && one.block === other.block;
