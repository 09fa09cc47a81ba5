import { derive, Random } from '../random.js';
import type { Label } from '../simulated.js';
import { MINUTE_MS, SECOND_MS } from '../time.js';
import type { Act } from '../timeline.js';
import { addressIn } from '../world/blocks.js';
import { COMPUTER, deviceOf, PHONE, SPARE, strangeBrowser, WORK_LAPTOP } from '../world/devices.js';
import { inventName, type Person } from '../world/person.js';
import type { Site } from '../world/site.js';
import { isAtWork, linkOf, type Link } from '../world/whereabouts.js';

export interface Occasion {
  scenario: string;
  /** The share of visits that begin with a wrong password. */
  mistypes: number;
  slot?: number;
  link?: Link;
}

const BORROWS_A_DEVICE = 0.003;
const FORGETS_PASSWORD = 0.008;
const MISTYPES_NAME = 0.012;
const MAX_TYPOS = 5;

function chooseSlot(person: Person, timeMs: number, random: Random): number {
  if (isAtWork(person, timeMs)) return random.chance(0.75) ? WORK_LAPTOP : PHONE;
  const habit = new Random(derive(person.seed, 4));
  const phoneShare = habit.pick([0, 0.2, 0.4, 0.6, 0.8, 0.9, 1]);
  if (habit.chance(0.3) && random.chance(0.12)) return SPARE;
  return random.chance(phoneShare) ? PHONE : COMPUTER;
}

/** Drops a letter. What is left keeps the account's number, so it is nobody else's name. */
function misspell(name: string, random: Random): string {
  const at = random.integer(0, name.indexOf('.'));
  return name.slice(0, at) + name.slice(at + 1);
}

/** An owner comes to sign in, and usually gets there. */
export function visit(
  site: Site,
  person: Person,
  startMs: number,
  random: Random,
  occasion: Occasion,
): Act[] {
  const slot = occasion.slot ?? chooseSlot(person, startMs, random);
  const own = deviceOf(site, person, slot, startMs, random);
  const { connection, ip } =
    occasion.link ?? linkOf(site, person, { slot, software: own.software }, startMs, random);
  const borrowed = occasion.slot === undefined && random.chance(BORROWS_A_DEVICE);
  const client = borrowed ? strangeBrowser(random, startMs) : own.client;
  const label: Label = { actor: 'owner', scenario: occasion.scenario, connection };
  if (own.cookieCleared && !borrowed) label.cookieCleared = true;

  const acts: Act[] = [];
  let timeMs = startMs;
  // Phone keyboards capitalise the first letter.
  const { username: name } = person;
  const typed = slot === PHONE && random.chance(0.1) ? name.charAt(0).toUpperCase() + name.slice(1) : name;
  const act = (result: Act['result'], username = typed): void => {
    acts.push({
      timeMs,
      result,
      person: result === 'unknown_user' ? undefined : person,
      username,
      ip,
      client,
      label,
    });
    timeMs += 3 * SECOND_MS + random.gap(9 * SECOND_MS);
  };

  // A device that has not been used here has no saved password.
  const rustiness = site.devices.hasUsed(person.index, client) ? 1 : 2;
  if (random.chance(MISTYPES_NAME * rustiness)) {
    const wrongName = misspell(name, random);
    for (let tries = random.pick([1, 1, 1, 2]); tries > 0; tries--) act('unknown_user', wrongName);
  }
  if (random.chance(FORGETS_PASSWORD * rustiness)) {
    for (let tries = random.integer(2, 6); tries > 0; tries--) act('bad_password');
    if (random.chance(0.5)) return acts;
    timeMs += random.between(1, 12) * MINUTE_MS;
    act('password_changed');
  } else if (random.chance(occasion.mistypes)) {
    do act('bad_password');
    while (acts.length < MAX_TYPOS && random.chance(0.3));
    if (random.chance(0.04)) return acts;
  }
  act('success');
  return acts;
}

/** Someone who wrongly believes that they have an account here. */
export function strayVisit(site: Site, startMs: number, random: Random): Act[] {
  const ip = addressIn(site.atlas.home(random, random.weighted(site.markets)), random.seed());
  const client = strangeBrowser(random, startMs);
  const label: Label = { actor: 'visitor', scenario: 'no_account' };
  let username = '';
  let timeMs = startMs;
  return Array.from({ length: random.pick([1, 1, 2, 2, 3]) }, () => {
    if (!username || random.chance(0.3))
      username = `${inventName(random, random.integer(1, 99))}@example.net`;
    timeMs += 4 * SECOND_MS + random.gap(12 * SECOND_MS);
    return { timeMs, result: 'unknown_user', username, ip, client, label };
  });
}
