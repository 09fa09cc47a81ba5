import { derive, Random } from '../random.js';
import type { Connection } from '../simulated.js';
import { DAY_MS, HOUR_MS, localTime, WEEK_MS } from '../time.js';
import { addressIn, type Block } from './blocks.js';
import type { SoftwareName } from './clients.js';
import { COUNTRIES, MARKETS } from './countries.js';
import { PHONE, WORK_LAPTOP } from './devices.js';
import type { Line, Person } from './person.js';
import type { Site } from './site.js';

export interface Link {
  connection: Connection;
  ip: string;
}

const TRIPS_PER_WEEK = 0.05;
const CARRIER_LEASE_MS = 5 * HOUR_MS;
const ACCOUNTS_PER_CARRIER_ADDRESS = 20;

/** Counts up once a period, at a moment of its own for each seed. */
const periodOf = (seed: number, timeMs: number, periodMs: number): number =>
  derive(seed, Math.floor(timeMs / periodMs + seed / 2 ** 32));

export function lineAddress(site: Site, line: Line, timeMs: number, ipv6Host?: number): string {
  const { asn, country } = line.block;
  const lease = new Random(periodOf(line.seed, timeMs, line.leaseMs));
  const ipv6 = ipv6Host !== undefined && line.dualStack ? site.atlas.pool(asn, country, 6) : undefined;
  if (ipv6 && ipv6.blocks.length > 0) {
    const blocks = ipv6.near(line.block);
    // The prefix changes within one part of the ISP's space. Privacy addresses change the rest daily.
    const block = new Random(line.seed).pick(blocks);
    return addressIn(block, lease.seed(), periodOf(ipv6Host ?? 0, timeMs, DAY_MS));
  }
  const pool = site.atlas.pool(asn, country);
  if (line.sharedNat)
    return addressIn(pool.near(line.block)[0] ?? line.block, lease.integer(0, 7 + site.accounts / 1e4));
  // Geo data puts some of a town's addresses in another town.
  return addressIn(
    lease.pick(lease.chance(0.8) ? pool.inCity(line.block) : pool.near(line.block)),
    lease.seed(),
  );
}

/** Phones share their carrier's few addresses, which the geo data puts anywhere in the country. */
export function carrierAddress(site: Site, person: Person, timeMs: number): string {
  const contract = new Random(derive(person.seed, 1));
  const asn = contract.pick(person.country.carriers);
  const lease = new Random(periodOf(contract.seed(), timeMs, CARRIER_LEASE_MS));
  const ipv6 = site.atlas.pool(asn, person.country.code, 6).blocks;
  if (contract.chance(0.35) && ipv6.length > 0)
    return addressIn(lease.pick(ipv6), lease.seed(), lease.seed());
  const { blocks } = site.atlas.pool(asn, person.country.code);
  const gateway = new Random(
    derive(asn, lease.integer(0, 40 + site.accounts / ACCOUNTS_PER_CARRIER_ADDRESS)),
  );
  return addressIn(gateway.pick(blocks), gateway.seed());
}

/** The address of the place where they are staying, if they are away. */
export function tripAddress(site: Site, person: Person, timeMs: number): string | undefined {
  const seed = derive(person.seed, 2);
  const week = new Random(periodOf(seed, timeMs, WEEK_MS));
  if (!week.chance(TRIPS_PER_WEEK)) return undefined;
  const day = ((timeMs / WEEK_MS + seed / 2 ** 32) % 1) * 7;
  if (day > week.between(2, 7)) return undefined;
  const country = week.chance(0.6) ? person.country : week.pick(week.chance(0.8) ? MARKETS : COUNTRIES);
  return addressIn(site.atlas.home(week, country), week.seed());
}

export function isAtWork(person: Person, timeMs: number): boolean {
  const { hour, weekday } = localTime(timeMs, person.country.utcOffsetHours);
  return person.office !== undefined && weekday < 5 && hour >= 8 && hour < 17.5;
}

function tunnel(site: Site, person: Person, software: SoftwareName, random: Random): Link | undefined {
  let block: Block | undefined;
  if (random.chance(person.vpnShare)) {
    const country = random.chance(0.75) ? person.country : random.pick(MARKETS);
    // Most subscribe to a VPN. Some run their own on a rented server.
    const own = new Random(derive(person.seed, 3));
    block = own.chance(0.2) ? site.atlas.pick(own, 'hosting', person.country) : undefined;
    if (block) return { connection: 'vpn', ip: addressIn(block, own.seed()) };
    block = site.atlas.pick(random, 'vpn', country);
    if (block) return { connection: 'vpn', ip: addressIn(block, random.seed()) };
  }
  if (person.usesRelay && software.endsWith('Safari'))
    block = site.atlas.pick(random, 'relay', person.country);
  return block && { connection: 'relay', ip: addressIn(block, random.seed()) };
}

/** How a person's device reaches the site at that time. */
export function linkOf(
  site: Site,
  person: Person,
  device: { slot: number; software: SoftwareName },
  timeMs: number,
  random: Random,
): Link {
  const tunnelled = device.slot === WORK_LAPTOP ? undefined : tunnel(site, person, device.software, random);
  if (tunnelled) return tunnelled;
  const trip = tripAddress(site, person, timeMs);
  const atWork = trip === undefined && isAtWork(person, timeMs);
  // A roaming phone still leaves through its own carrier, so it seems to jump home and back.
  if (device.slot === PHONE && random.chance(trip !== undefined || atWork ? 0.6 : 0.35)) {
    return { connection: 'mobile', ip: carrierAddress(site, person, timeMs) };
  }
  if (trip !== undefined) return { connection: 'travel', ip: trip };
  if (person.office && atWork && (device.slot === PHONE || random.chance(0.75))) {
    return { connection: 'office', ip: lineAddress(site, person.office, timeMs) };
  }
  if (random.chance(0.03)) {
    // Mostly at one of two regular haunts, such as the parents' or a café, and sometimes somewhere new.
    const place = random.chance(0.8) ? new Random(derive(person.seed, random.integer(20, 21))) : random;
    const block = site.atlas.neighbour(place, person.country, person.home.block);
    return { connection: 'guest', ip: addressIn(block, place.seed()) };
  }
  // A dual-stack line falls back to IPv4 now and then.
  const ipv6Host = random.chance(0.85) ? derive(person.seed, 10 + device.slot) : undefined;
  return { connection: 'home', ip: lineAddress(site, person.home, timeMs, ipv6Host) };
}
