import type { Random } from '../random.js';
import type { Label } from '../simulated.js';
import { HOUR_MS, MINUTE_MS } from '../time.js';
import type { Script } from '../timeline.js';
import type { AddressKind, IpVersion } from '../world/atlas.js';
import { addressIn, type Block } from '../world/blocks.js';
import { SCRIPT_AGENTS, type Client } from '../world/clients.js';
import { COUNTRIES, MAIN_MARKETS } from '../world/countries.js';
import { strangeBrowser } from '../world/devices.js';
import { inventName, personOf, type Person } from '../world/person.js';
import type { Site } from '../world/site.js';
import { anyAccount, findPerson } from './everyday.js';

/** Makes the function that gives the address of each try. */
export type Sources = (site: Site, random: Random) => (attempt: number) => string;

export interface Campaign {
  tries: number;
  durationMs: number;
  sources: Sources;
  /** A leaked list, most of it for other sites; only real accounts; or one account. */
  targets: 'leak' | 'accounts' | 'one';
  /** One user agent throughout, or an ordinary browser's, drawn anew for each try. */
  agents: 'fixed' | 'ordinary';
}

export function blockOf(site: Site, random: Random, kind: AddressKind, version: IpVersion = 4): Block {
  const countries = random.shuffled(kind === 'isp' ? COUNTRIES : MAIN_MARKETS);
  for (const country of countries) {
    const block = site.atlas.pick(random, kind, country, version);
    if (block) return block;
  }
  throw new Error(`The network data has no IPv${version} ${kind} block`);
}

export const pool =
  (kind: AddressKind, size: number): Sources =>
  (site, random) => {
    const addresses = Array.from({ length: size }, () =>
      addressIn(blockOf(site, random, kind), random.seed()),
    );
    return (attempt) => addresses[attempt % size] ?? '';
  };

/** Thirty bots work at a time, and each is dropped after three tries. */
const botnet: Sources = (site, random) => {
  const working = 30;
  let shift = pool('isp', working)(site, random);
  return (attempt) => {
    if (attempt > 0 && attempt % (3 * working) === 0) shift = pool('isp', working)(site, random);
    return shift(attempt);
  };
};

/** A new address for each try, on the ISPs and in the cities of the site's own users. */
export const homeProxies: Sources = (site, random) => () => {
  const { country, home } = personOf(site, anyAccount(site, random));
  return addressIn(site.atlas.neighbour(random, country, home.block), random.seed());
};

const oneIpv6Prefix: Sources = (site, random) => {
  const block = blockOf(site, random, 'hosting', 6);
  const line = random.seed();
  return () => addressIn(block, line, random.seed());
};

const campaign = (
  tries: number,
  durationMs: number,
  sources: Sources,
  targets: Campaign['targets'],
  agents: Campaign['agents'],
): Campaign => ({ tries, durationMs, sources, targets, agents });

export const CAMPAIGNS = {
  stuffing_one_address: campaign(1200, 15 * MINUTE_MS, pool('hosting', 1), 'leak', 'fixed'),
  stuffing_botnet: campaign(1260, 45 * MINUTE_MS, botnet, 'leak', 'fixed'),
  stuffing_home_proxies: campaign(1000, HOUR_MS, homeProxies, 'leak', 'ordinary'),
  stuffing_slow: campaign(1200, 12 * HOUR_MS, homeProxies, 'leak', 'ordinary'),
  spray_ten_hosts: campaign(600, 10 * HOUR_MS, pool('hosting', 10), 'accounts', 'fixed'),
  stuffing_ipv6_rotation: campaign(800, 20 * MINUTE_MS, oneIpv6Prefix, 'leak', 'ordinary'),
  brute_force_one_address: campaign(300, 10 * MINUTE_MS, pool('hosting', 1), 'one', 'fixed'),
  brute_force_distributed: campaign(450, 3 * HOUR_MS, pool('isp', 150), 'one', 'ordinary'),
};

export type CampaignName = keyof typeof CAMPAIGNS;

/** Gives the account of each try, or none for a name that the site does not know. */
function targetsOf(site: Site, random: Random, { targets }: Campaign): () => Person | undefined {
  if (targets === 'one') {
    const victim = findPerson(site, random, (index) => site.devices.slotsUsed(index).length > 0);
    return () => victim ?? personOf(site, 0);
  }
  const realShare = targets === 'accounts' ? 1 : random.between(0.15, 0.6);
  // Stepping by a large prime reaches every account once before any comes twice.
  let index = anyAccount(site, random);
  return () =>
    random.chance(realShare) ? personOf(site, (index = (index + 2_147_483_647) % site.accounts)) : undefined;
}

// The share of tries on a real account that have its password.
const HIT_RATES = { leak: 0.035, accounts: 0.01, one: 0 };

export function* runCampaign(
  site: Site,
  random: Random,
  name: string,
  plan: Campaign,
  startMs: number,
): Script {
  const label: Label = { actor: 'campaign', scenario: name };
  const addressOf = plan.sources(site, random);
  const nextTarget = targetsOf(site, random, plan);
  const fixed = random.chance(0.5) ? random.pick(SCRIPT_AGENTS) : strangeBrowser(random, startMs).userAgent;
  // A tool that loads the login page first is given a new cookie each time.
  const takesCookies = random.chance(0.5);
  for (let attempt = 0; attempt < plan.tries; attempt++) {
    const timeMs = startMs + ((attempt + random.fraction()) / plan.tries) * plan.durationMs;
    const target = nextTarget();
    const person = target && target.joinedAtMs <= timeMs ? target : undefined;
    const client: Client = plan.agents === 'fixed' ? { userAgent: fixed } : strangeBrowser(random, timeMs);
    client.deviceId = takesCookies ? random.token() : undefined;
    const username = target?.username ?? inventName(random, site.accounts + random.integer(1, 1e6));
    const onAccount = random.chance(HIT_RATES[plan.targets]) ? 'success' : 'bad_password';
    yield {
      timeMs,
      result: person ? onAccount : 'unknown_user',
      person,
      username,
      ip: addressOf(attempt),
      client,
      label,
    };
  }
}
