import { derive, Random, type Weighted } from '../random.js';
import { DAY_MS } from '../time.js';
import type { Block } from './blocks.js';
import type { Country } from './countries.js';
import type { Site } from './site.js';

/** A line to the internet, at a home or an office. */
export interface Line {
  seed: number;
  block: Block;
  /** How long it keeps an address. */
  leaseMs: number;
  dualStack: boolean;
  /** The ISP puts many homes behind a few addresses. */
  sharedNat: boolean;
}

/** Worked out from the seed and the index at each use, so that ten million people take no memory. */
export interface Person {
  index: number;
  seed: number;
  userId: string;
  username: string;
  country: Country;
  home: Line;
  office?: Line;
  /** The index of the person whose computer they use: their own, or their partner's. */
  computerOwner: number;
  joinedAtMs: number;
  /** The share of their logins that go through a VPN. */
  vpnShare: number;
  usesRelay: boolean;
}

export const OFFICE_SIZE = 120;
/** Of the runs of `OFFICE_SIZE` accounts, every so-manieth is the staff of one company. */
export const OFFICE_EVERY = 12;
const TEAM_SIZE = 6;
const SIGN_UPS_PER_ACCOUNT_DAY = 0.002;

// prettier-ignore
const LEASES_DAYS: Weighted<number> = [[1, 20], [7, 15], [21, 25], [400, 40]];
// prettier-ignore
const SYLLABLES = ['an', 'bel', 'cor', 'da', 'el', 'fin', 'gu', 'ha', 'is', 'jo', 'ka', 'lu', 'mi', 'nor', 'ol', 'ra'];

export function inventName(random: Random, suffix: number): string {
  const word = (): string => random.pick(SYLLABLES) + random.pick(SYLLABLES);
  return `${word()}.${word()}${suffix}`;
}

function homeLine(seed: number, block: Block): Line {
  const random = new Random(seed);
  const leaseMs = random.weighted(LEASES_DAYS) * DAY_MS;
  return { seed, block, leaseMs, dualStack: random.chance(0.35), sharedNat: random.chance(0.08) };
}

const officeLine = (seed: number, block: Block): Line => ({
  seed,
  block,
  leaseMs: 4000 * DAY_MS,
  dualStack: false,
  sharedNat: false,
});

export function personOf(site: Site, index: number): Person {
  const { atlas } = site;
  const seed = derive(site.seed, index);
  const random = new Random(seed);

  // Neighbours in the list of accounts may be colleagues, and pairs of them may live together.
  const isStaff = Math.floor(index / OFFICE_SIZE) % OFFICE_EVERY === 0 && site.accounts >= 2 * OFFICE_SIZE;
  const groupSize = isStaff ? OFFICE_SIZE : TEAM_SIZE;
  const group = new Random(derive(site.seed + 1, index - (index % groupSize)));
  const country = isStaff ? site.country : group.weighted(site.markets);
  const office =
    isStaff || group.chance(0.2) ? officeLine(group.seed(), atlas.home(group, country)) : undefined;

  const partner = index - (index % 2);
  const couple = new Random(derive(site.seed + 2, partner));
  const livesWithPartner = couple.chance(0.2);
  const sharesComputer = livesWithPartner && couple.chance(0.5);
  const household = livesWithPartner ? couple : new Random(derive(seed, 0));
  const block = office ? atlas.neighbour(household, country, office.block) : atlas.home(household, country);

  const daysBeforeJoining = random.fraction() / SIGN_UPS_PER_ACCOUNT_DAY;
  return {
    index,
    seed,
    userId: `u${index + 1}`,
    username: inventName(random, index + 1),
    country,
    home: homeLine(household.seed(), block),
    office,
    computerOwner: sharesComputer ? partner : index,
    joinedAtMs: daysBeforeJoining < Math.min(site.days, 100) ? site.startMs + daysBeforeJoining * DAY_MS : 0,
    vpnShare: random.chance(0.06) ? random.between(0.1, 0.9) : 0,
    usesRelay: random.chance(0.15),
  };
}
