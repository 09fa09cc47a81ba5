import { createHash } from 'node:crypto';
import { CAMPAIGN } from '../../parameters/attacks.js';
import type { DetectionSettings } from '../../settings.js';
import { addCount, countOf, type Counts, newCounts, removeCount } from '../../stats/counts.js';
import { addDistinct, type Distinct, newDistinct } from '../../stats/distinct.js';
import { hashOf } from '../../stats/hash.js';
import type { Evidence } from '../detectors/detector.js';
import type { Severity } from '../incident.js';
import type { Observation } from '../observation.js';
import { type FailureClass, isActionable, type Signal } from '../signal.js';
import { addKind, type Kinds, newKinds } from '../site/kinds.js';

export const MAX_SOURCES = 100;
export const MAX_NETWORKS = 20;

/** The working state behind an incident. */
export interface Campaign {
  id: string;
  /** What it is made of: failed logins, logins with the right password, or requests for reset links. */
  kind: 'failures' | 'successes' | 'resets';
  severity: Severity;
  openedAtMs: number;
  firstMs: number;
  lastMs: number;
  /** The last time at which it was surely still running. */
  confirmedMs: number;
  /** How many logins the site had seen by then. */
  confirmedAtLogin: number;
  minQuietMs: number;
  closedAtMs: number | null;
  /** An operator called it false. It still takes in its own traffic, so that this opens no new incident. */
  dismissed?: true;
  /** Of a dismissed site-wide campaign: a fading count of its recent traffic, and the usual value of that. */
  pace?: { recent: number; usual: number; atMs: number; halfLifeMs: number };
  /** It took hours of traffic to find, so it may be lost again while it goes on. */
  faint?: true;
  /** It followed a faint one, so a pause does not close it. */
  recurring?: true;
  /** It is recurring, and quiet just now. */
  paused?: true;
  historic: boolean;
  /** It tries many accounts, and not just its `targets`. */
  broad: boolean;
  /** Hashes of the accounts that it guesses at over and over. */
  targets: number[];
  /** Hashes of the real accounts that it has been found guessing at. */
  guessed?: number[];
  /** Set once it shows in the whole site's traffic: the class of failures that is taken to be part of it. */
  spread?: FailureClass;
  hostileSources: number;
  attempts: number;
  /** Of its attempts, those from rented servers and VPNs. */
  hosted: number;
  /** Its attempts on accounts that have signed in. */
  kinds: Kinds;
  /** Set once its successes show in the whole site's traffic: all of the site's successes since, and the familiar ones. */
  seenKinds?: Kinds;
  familiarSuccesses?: number;
  /** The site's successes while it ran. */
  successes: number;
  accounts: Distinct;
  addresses: Distinct;
  sources: Counts;
  networks: Counts;
  countries: Counts;
  families: Counts;
  /** Hashes of the latest accounts that it got into. */
  compromised: number[];
  compromisedCount: number;
  evidence: Partial<Record<Evidence['about'], string>>;
  /** What ops was last told. Absent while an `opened` is due. */
  announced?: { atMs: number; attempts: number; compromised: number; siteWide: boolean; severity: Severity };
}

/** A failure that belongs to no campaign yet. */
export type Attempt = Pick<
  Signal,
  | 'timeMs'
  | 'source'
  | 'fit'
  | 'target'
  | 'known'
  | 'via'
  | 'asn'
  | 'owner'
  | 'country'
  | 'family'
  | 'knownDevice'
  | 'distance'
> & {
  /** A campaign has taken it off its list. Another replica must not count it too. */
  claimed?: true;
};

export function attemptOf(signal: Signal): Attempt {
  const { timeMs, source, fit, target, known, via, asn, owner, country, family, knownDevice, distance } =
    signal;
  return { timeMs, source, fit, target, known, via, asn, owner, country, family, knownDevice, distance };
}

export function newCampaign(
  signal: Signal,
  kind: Campaign['kind'],
  serial: number,
  settings: DetectionSettings,
): Campaign {
  const { app, timeMs, source } = signal;
  return {
    id: createHash('sha256')
      .update(JSON.stringify([app, timeMs, source, serial]))
      .digest('hex')
      .slice(0, 16),
    kind,
    severity: 'info',
    openedAtMs: timeMs,
    firstMs: timeMs,
    lastMs: timeMs,
    confirmedMs: timeMs,
    confirmedAtLogin: 0,
    minQuietMs: settings.incidentQuietMs,
    closedAtMs: null,
    historic: signal.historic === true,
    broad: false,
    targets: [],
    hostileSources: 0,
    attempts: 0,
    hosted: 0,
    kinds: newKinds(),
    successes: 0,
    accounts: newDistinct(),
    addresses: newDistinct(),
    sources: newCounts(),
    networks: newCounts(),
    countries: newCounts(),
    families: newCounts(),
    compromised: [],
    compromisedCount: 0,
    evidence: {},
    // Set from the start, since objects of one shape are faster to read.
    spread: undefined,
    announced: undefined,
    guessed: undefined,
    faint: undefined,
    recurring: undefined,
    paused: undefined,
    seenKinds: undefined,
    familiarSuccesses: undefined,
  };
}

/** Counts an attempt that was kept on one of the site's lists. */
export function claimAttempt({ site, signal }: Observation, campaign: Campaign, attempt: Attempt): void {
  attempt.claimed = true;
  if (attempt.source !== signal.source) site.claimsAcrossSources = (site.claimsAcrossSources ?? 0) + 1;
  addAttempt(campaign, attempt);
}

export const networkNameOf = ({ asn, owner }: Attempt): string | undefined =>
  asn === undefined ? owner : `${owner ?? 'Unknown network'} (AS${asn})`;

export function addAttempt(campaign: Campaign, attempt: Attempt, amount = 1): void {
  campaign.attempts += amount;
  campaign.firstMs = Math.min(campaign.firstMs, attempt.timeMs);
  campaign.lastMs = Math.max(campaign.lastMs, attempt.timeMs);
  if (attempt.target !== undefined) addDistinct(campaign.accounts, attempt.target);
  if (attempt.known) addKind(campaign.kinds, attempt, amount);
  if (attempt.via === 'hosting') campaign.hosted += amount;
  addCount(campaign.families, attempt.family, 10, amount);
  if (!isActionable(attempt)) return;
  addDistinct(campaign.addresses, hashOf(attempt.source));
  addCount(campaign.sources, attempt.source, MAX_SOURCES, amount);
  addCount(campaign.networks, networkNameOf(attempt), MAX_NETWORKS, amount);
  addCount(campaign.countries, attempt.country, MAX_NETWORKS, amount);
}

/** Takes back failures that turned out to be an owner's typos, or another campaign's. */
export function retractAttempts(
  campaign: Campaign,
  { source, via }: Pick<Signal, 'source' | 'via'>,
  failures: number,
): void {
  const amount = Math.min(failures, countOf(campaign.sources, source));
  if (amount === 0) return;
  campaign.attempts -= amount;
  if (via === 'hosting') campaign.hosted = Math.max(0, campaign.hosted - amount);
  addCount(campaign.sources, source, MAX_SOURCES, -amount);
}

/** Puts the attempts of several addresses down to the prefix that they are in. */
export function mergeSources(campaign: Campaign, members: Set<string>, prefix: string): void {
  const hashes = [...members].map(hashOf);
  const merged = [...members].reduce((sum, member) => sum + removeCount(campaign.sources, member), 0);
  if (merged === 0) return;
  addCount(campaign.sources, prefix, MAX_SOURCES, merged);
  campaign.addresses.hashes = campaign.addresses.hashes.filter((hash) => !hashes.includes(hash));
  addDistinct(campaign.addresses, hashOf(prefix));
}

export const meanGapMs = (campaign: Campaign): number =>
  (campaign.lastMs - campaign.firstMs) / Math.max(1, campaign.attempts - 1);

/** The slower a campaign, the longer a pause must be to mean its end. */
export const quietMs = (campaign: Campaign): number =>
  Math.round(
    Math.min(
      CAMPAIGN.quiet.maxTimesSetting * campaign.minQuietMs,
      Math.max(campaign.minQuietMs, CAMPAIGN.quiet.gaps * meanGapMs(campaign)),
    ),
  );

export const endMs = (campaign: Campaign): number => campaign.confirmedMs + quietMs(campaign);

export const covers = (campaign: Campaign, timeMs: number): boolean =>
  timeMs <= endMs(campaign) && timeMs >= campaign.firstMs - quietMs(campaign);

export const marginMs = (campaign: Campaign): number =>
  Math.max(CAMPAIGN.margin.minMs, CAMPAIGN.margin.gaps * meanGapMs(campaign));

/** Whether a time is so close to the campaign's known run that its logins need no further evidence. */
export function isDuring(campaign: Campaign, timeMs: number): boolean {
  const margin = marginMs(campaign);
  return timeMs >= campaign.firstMs - margin && timeMs <= campaign.confirmedMs + margin;
}

export const isOpen = (campaign: Campaign): boolean => campaign.closedAtMs === null;

export const isScattered = (campaign: Campaign): boolean =>
  campaign.sources.size > CAMPAIGN.scatteredAboveSources;

/** Whether it is too spread out to be stopped by blocking addresses. */
export const isSiteWide = (campaign: Campaign): boolean =>
  campaign.spread !== undefined ||
  campaign.seenKinds !== undefined ||
  (campaign.broad && campaign.hostileSources > CAMPAIGN.siteWideAboveSources);
