import type { Random } from '../../random.js';
import { findPerson } from '../../scenarios/everyday.js';
import type { Act, Script } from '../../timeline.js';
import { addressIn } from '../../world/blocks.js';
import { COUNTRIES, MARKETS } from '../../world/countries.js';
import { deviceOf, type OwnedDevice } from '../../world/devices.js';
import type { Person } from '../../world/person.js';
import type { Site } from '../../world/site.js';
import type { Stage } from '../situation.js';

const RARE_COUNTRIES = COUNTRIES.filter((country) => !MARKETS.includes(country));

/** Someone who has signed in before, with one of the devices that they have used. */
export interface Chosen extends OwnedDevice {
  site: Site;
  person: Person;
  slot: number;
  timeMs: number;
  random: Random;
}

/** Lets something happen to each of `count` different people, spread over the situation's days. */
export function* oneByOne(
  { site, dice, fromMs, untilMs }: Stage,
  count: number,
  play: (chosen: Chosen) => Act[],
): Script {
  const random = dice();
  const taken = new Set<number>();
  function start(timeMs: number): Act[] {
    const person = findPerson(
      site,
      random,
      (index) => !taken.has(index) && site.devices.slotsUsed(index).length > 0,
    );
    if (!person) return [];
    taken.add(person.index);
    const slot = random.pick(site.devices.slotsUsed(person.index));
    return play({ ...deviceOf(site, person, slot, timeMs), site, person, slot, timeMs, random });
  }
  for (let made = 0; made < count; made++) {
    const timeMs = fromMs + ((made + random.fraction()) / count) * (untilMs - fromMs);
    yield { timeMs, start: () => start(timeMs) };
  }
}

/** Where a thief may connect from. */
export const HIDEOUTS = {
  vpn: ({ site, person, random }: Chosen): string =>
    addressIn(
      site.atlas.pick(random, random.pick(['vpn', 'hosting'] as const), person.country) ??
        site.atlas.home(random, person.country),
      random.seed(),
    ),
  rareCountry: ({ site, random }: Chosen): string =>
    addressIn(site.atlas.home(random, random.pick(RARE_COUNTRIES)), random.seed()),
  sameCountry: ({ site, person, random }: Chosen): string =>
    addressIn(site.atlas.home(random, person.country), random.seed()),
};

export const anyHideout = (chosen: Chosen): string => chosen.random.pick(Object.values(HIDEOUTS))(chosen);

/** An act on the chosen account, from the chosen device unless the details say otherwise. */
export const actOf = (
  { person, client, timeMs }: Chosen,
  details: Pick<Act, 'result' | 'ip' | 'label'> & Partial<Act>,
): Act => ({ timeMs, person, username: person.username, client, ...details });
