import { derive, Random } from './random.js';
import { report } from './report.js';
import { CAMPAIGNS, runCampaign, type Campaign } from './scenarios/campaigns.js';
import { everyday, LOGINS_PER_ACCOUNT_DAY } from './scenarios/everyday.js';
import { mondayMornings, sale, stalePhones } from './scenarios/lookalikes.js';
import { takeovers } from './scenarios/takeovers.js';
import type { Simulated } from './simulated.js';
import { DAY_MS, nextLocalHour } from './time.js';
import { play, type Script } from './timeline.js';
import { createSite, type Site } from './world/site.js';

export interface PlannedCampaign extends Campaign {
  name: string;
  startMs: number;
}

export interface SimulateOptions {
  /** The same options always give the same traffic. Default 1. */
  seed?: number;
  /** Default 3,000, which makes about 86,000 logins in 30 days. */
  accounts?: number;
  /** Default 30. May be a fraction. */
  days?: number;
  startMs?: number;
  /** Whether the app sends `deviceId`. Nothing else about the traffic changes. Default true. */
  deviceIds?: boolean;
  /** The eight campaigns and the takeovers (the default), none, or only the campaigns given. */
  attacks?: boolean | readonly PlannedCampaign[];
  /** When the sale begins. By default it takes its turn among the campaigns. */
  saleAtMs?: number;
}

export const DEFAULT_START_MS = Date.UTC(2026, 8, 1);
export const WARM_UP_DAYS = 14;
export const MONTH_DAYS = 30;

/** The number of accounts that makes about this many ordinary logins a day. */
export const accountsFor = (loginsPerDay: number): number => Math.ceil(loginsPerDay / LOGINS_PER_ACCOUNT_DAY);

/** Gives the sale and each campaign a stretch of its own after the warm-up. In a short span they overlap. */
function schedule(
  site: Site,
  random: Random,
  fromMs: number,
): { campaigns: PlannedCampaign[]; saleAtMs: number } {
  const turns = random.shuffled([...Object.entries(CAMPAIGNS), 'sale' as const]);
  const turnMs = (site.endMs - fromMs) / turns.length;
  const campaigns: PlannedCampaign[] = [];
  let saleAtMs = fromMs;
  for (const [at, turn] of turns.entries()) {
    const beginsMs = fromMs + at * turnMs;
    if (turn === 'sale') {
      saleAtMs = turnMs > DAY_MS ? nextLocalHour(beginsMs, site.country.utcOffsetHours, 18) : beginsMs;
    } else {
      const [name, campaign] = turn;
      const slackMs = Math.max(0, 0.8 * turnMs - campaign.durationMs);
      campaigns.push({ ...campaign, name, startMs: beginsMs + random.between(0, slackMs) });
    }
  }
  return { campaigns, saleAtMs };
}

export const honestScripts = (site: Site, dice: () => Random, saleAtMs: number): Script[] => [
  everyday(site, dice()),
  mondayMornings(site, dice()),
  stalePhones(site, dice()),
  sale(site, dice(), saleAtMs),
];

/** Labelled, simulated traffic of one site, in time order. It is made as it is read. */
export function* simulate(options: SimulateOptions = {}): Generator<Simulated> {
  const { seed = 1, accounts = 3000, days = MONTH_DAYS, startMs = DEFAULT_START_MS } = options;
  const { deviceIds = true, attacks = true } = options;
  const site = createSite(seed, accounts, startMs, days);
  let streams = 0;
  const dice = (): Random => new Random(derive(site.seed + 4, streams++));

  const warmMs = startMs + Math.min(WARM_UP_DAYS, (days * WARM_UP_DAYS) / MONTH_DAYS) * DAY_MS;
  const planned = schedule(site, dice(), warmMs);
  const scripts = honestScripts(site, dice, options.saleAtMs ?? planned.saleAtMs);
  if (attacks === true) scripts.push(takeovers(site, dice(), warmMs));
  for (const plan of attacks === true ? planned.campaigns : attacks || []) {
    const random = dice();
    scripts.push([
      { timeMs: plan.startMs, start: () => runCampaign(site, random, plan.name, plan, plan.startMs) },
    ]);
  }

  let count = 0;
  for (const act of play(scripts, site.endMs)) yield report(site, act, `sim${seed}-${++count}`, deviceIds);
}
