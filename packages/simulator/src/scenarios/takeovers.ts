import type { Random } from '../random.js';
import type { Act, Script } from '../timeline.js';
import { addressIn, type Block } from '../world/blocks.js';
import type { Client } from '../world/clients.js';
import { COUNTRIES } from '../world/countries.js';
import { deviceOf, strangeBrowser } from '../world/devices.js';
import type { Person } from '../world/person.js';
import type { Site } from '../world/site.js';
import { findPerson } from './everyday.js';

export const ATTACKERS = ['naive', 'vpn', 'targeted'] as const;
export type Attacker = (typeof ATTACKERS)[number];

type Disguise = (site: Site, victim: Person, timeMs: number, random: Random) => [Block | undefined, Client];

const DISGUISES: Record<Attacker, Disguise> = {
  // From abroad, with whatever browser they have.
  naive(site, victim, timeMs, random) {
    const country = random.pick(COUNTRIES.filter((other) => other !== victim.country));
    const rented = random.chance(0.25) ? site.atlas.pick(random, 'hosting', country) : undefined;
    return [rented ?? site.atlas.home(random, country), strangeBrowser(random, timeMs)];
  },
  // From a data centre in the victim's country, with the commonest browser.
  vpn: (site, victim, timeMs, random) => [
    site.atlas.pick(random, random.chance(0.5) ? 'vpn' : 'hosting', victim.country),
    strangeBrowser(random, timeMs, 'windowsChrome'),
  ],
  // From a home line in the victim's city, with all the headers of a device of theirs but not its cookie.
  targeted(site, victim, timeMs, random) {
    const slot = random.pick(site.devices.slotsUsed(victim.index));
    const { userAgent, clientHints } = deviceOf(site, victim, slot, timeMs).client;
    const block = site.atlas.neighbour(random, victim.country, victim.home.block);
    return [block, { userAgent, clientHints, deviceId: random.token() }];
  },
};

const MAX_TAKEOVERS = 900;
const TAKEOVERS_PER_ACCOUNT = 0.08;

/**
 * Single logins with the right password. Each victim is taken once, and has signed in before:
 * nothing can tell an account's very first login from its owner's.
 */
export function* takeovers(
  site: Site,
  random: Random,
  fromMs: number,
  {
    untilMs = site.endMs,
    count = Math.min(MAX_TAKEOVERS, Math.ceil(site.accounts * TAKEOVERS_PER_ACCOUNT)),
  } = {},
): Script {
  const taken = new Set<number>();
  function takeOver(attacker: Attacker, timeMs: number): Act[] {
    const person = findPerson(
      site,
      random,
      (index) => !taken.has(index) && site.devices.slotsUsed(index).length > 0,
    );
    if (!person) return [];
    const [block, client] = DISGUISES[attacker](site, person, timeMs, random);
    if (!block) return [];
    taken.add(person.index);
    const label = { actor: 'takeover', scenario: attacker } as const;
    const ip = addressIn(block, random.seed());
    return [{ timeMs, result: 'success', person, username: person.username, ip, client, label }];
  }

  for (let made = 0; made < count; made++) {
    const timeMs = fromMs + ((made + random.fraction()) / count) * (untilMs - fromMs);
    yield { timeMs, start: () => takeOver(ATTACKERS[made % ATTACKERS.length] ?? 'naive', timeMs) };
  }
}
