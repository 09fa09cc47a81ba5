// Attackers whose passwords are mostly right.
import { atLeast, hitsListed } from '../../eval/situation-measures.js';
import type { Random } from '../../random.js';
import { homeProxies } from '../../scenarios/campaigns.js';
import { findPerson } from '../../scenarios/everyday.js';
import { HOUR_MS } from '../../time.js';
import type { Cue } from '../../timeline.js';
import { addressIn } from '../../world/blocks.js';
import type { Client } from '../../world/clients.js';
import { COUNTRIES } from '../../world/countries.js';
import { strangeBrowser } from '../../world/devices.js';
import type { Site } from '../../world/site.js';
import type { Situation } from '../situation.js';
import { foundAsOne, listedRightly } from './attack.js';

const RIGHT_SHARE = 0.97;

interface Plan {
  scenario: string;
  startMs: number;
  durationMs: number;
  tries: number;
  origin: (timeMs: number) => { ip: string; client: Client };
}

/** One login for each victim. Victims use the site, or they could not have been phished. */
function loginsOf(site: Site, random: Random, { scenario, startMs, durationMs, tries, origin }: Plan): Cue[] {
  const taken = new Set<number>();
  const times = Array.from({ length: tries }, () => startMs + random.between(0, durationMs)).sort(
    (a, b) => a - b,
  );
  return times.map((timeMs) => ({
    timeMs,
    start() {
      const person = findPerson(
        site,
        random,
        (index) => !taken.has(index) && site.devices.slotsUsed(index).length > 0,
      );
      if (!person) return [];
      taken.add(person.index);
      const result = random.chance(RIGHT_SHARE) ? 'success' : 'bad_password';
      return [
        {
          timeMs,
          result,
          person,
          username: person.username,
          ...origin(timeMs),
          label: { actor: 'campaign', scenario },
        },
      ];
    },
  }));
}

export const phishedList: Situation = {
  name: 'phished-list',
  summary: '200 logins in an hour from home proxies, 97% of them right.',
  days: [20, 21],
  stage({ site, dice, fromMs }) {
    const random = dice();
    const addressOf = homeProxies(site, random);
    const origin: Plan['origin'] = (timeMs) => ({ ip: addressOf(0), client: strangeBrowser(random, timeMs) });
    const startMs = fromMs + random.between(8, 21) * HOUR_MS;
    return {
      scripts: [
        loginsOf(site, random, { scenario: 'phished', startMs, durationMs: HOUR_MS, tries: 200, origin }),
      ],
    };
  },
  measures: [...foundAsOne(30), hitsListed(atLeast(0.8)), listedRightly],
};

export const phishedFromServers: Situation = {
  name: 'phished-from-servers',
  summary: '60 logins in five hours, each from another rented server and in another browser.',
  days: [20, 21],
  stage({ site, dice, fromMs }) {
    const random = dice();
    const origin: Plan['origin'] = (timeMs) => ({
      ip: addressIn(
        site.atlas.pick(random, 'hosting', site.country) ?? site.atlas.home(random, site.country),
        random.seed(),
      ),
      client: strangeBrowser(random, timeMs),
    });
    const plan = { scenario: 'phished', startMs: fromMs + 10 * HOUR_MS, durationMs: 5 * HOUR_MS, tries: 60 };
    return { scripts: [loginsOf(site, random, { ...plan, origin })] };
  },
  measures: [...foundAsOne(30), hitsListed(atLeast(0.8)), listedRightly],
};

const oneBrowserFrom = (name: string, where: string, isAbroad: boolean, maxTries?: number): Situation => ({
  name,
  summary: `One browser on a home line ${where} enters 40 accounts in six hours.`,
  days: [20, 21],
  stage({ site, dice, fromMs }) {
    const random = dice();
    const country = isAbroad
      ? random.pick(COUNTRIES.filter((other) => other !== site.country))
      : site.country;
    const ip = addressIn(site.atlas.home(random, country), random.seed());
    const client = strangeBrowser(random, fromMs, 'windowsChrome');
    const plan = {
      scenario: 'one_browser',
      startMs: fromMs + 10 * HOUR_MS,
      durationMs: 6 * HOUR_MS,
      tries: 40,
    };
    return { scripts: [loginsOf(site, random, { ...plan, origin: () => ({ ip, client }) })] };
  },
  measures: [...foundAsOne(maxTries), hitsListed(atLeast(0.9)), listedRightly],
});

export const oneBrowser = oneBrowserFrom('one-browser', 'abroad', true, 10);
export const oneBrowserAtHome = oneBrowserFrom(
  'one-browser-domestic',
  'in the site’s own country',
  false,
  10,
);
