import { derive, Random, type Weighted } from '../random.js';
import { DAY_MS } from '../time.js';
import { atlasFor, type Atlas } from './atlas.js';
import { MAIN_MARKETS, MARKETS, type Country } from './countries.js';
import { DeviceMemory } from './devices.js';

export interface Site {
  seed: number;
  accounts: number;
  startMs: number;
  endMs: number;
  days: number;
  atlas: Atlas;
  /** Where most users live. */
  country: Country;
  markets: Weighted<Country>;
  /** Apps differ in what they report, so each seed's site does too. */
  reports: { reasons: boolean; clientHints: boolean; userIdOnFailure: boolean };
  devices: DeviceMemory;
}

const MAIN_MARKET_SHARE = 0.75;

/** Seeds take the main markets in turn. */
export const mainMarketOf = (seed: number): Country =>
  MAIN_MARKETS[seed % MAIN_MARKETS.length] ?? MAIN_MARKETS[0];

export function createSite(seed: number, accounts: number, startMs: number, days: number): Site {
  const random = new Random(derive(seed, -1));
  const country = mainMarketOf(seed);
  const otherShare = (1 - MAIN_MARKET_SHARE) / (MARKETS.length - 1);
  return {
    seed: random.seed(),
    accounts,
    startMs,
    endMs: startMs + days * DAY_MS,
    days,
    atlas: atlasFor(accounts),
    country,
    markets: MARKETS.map((market) => [market, market === country ? MAIN_MARKET_SHARE : otherShare]),
    reports: {
      reasons: random.chance(0.7),
      clientHints: random.chance(0.5),
      userIdOnFailure: random.chance(0.3),
    },
    devices: new DeviceMemory(accounts),
  };
}
