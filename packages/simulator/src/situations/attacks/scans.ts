import { atLeast, atMost, countMeasure, type Measure, type Observed } from '../../eval/situation-measures.js';
import type { Random } from '../../random.js';
import { CAMPAIGNS, pool } from '../../scenarios/campaigns.js';
import { anyAccount } from '../../scenarios/everyday.js';
import { DAY_MS, HOUR_MS, SECOND_MS } from '../../time.js';
import type { Act, Script } from '../../timeline.js';
import { SCRIPT_AGENTS } from '../../world/clients.js';
import { strangeBrowser } from '../../world/devices.js';
import { inventName, personOf } from '../../world/person.js';
import type { Site } from '../../world/site.js';
import type { Situation } from '../situation.js';
import { campaignAt } from './attack.js';

const SCANS_PER_HOUR = 2;
const USUAL_NAMES = [
  'admin',
  'root',
  'test',
  'user',
  'info',
  'guest',
  'support',
  'demo',
  'administrator',
  'webmaster',
];

/** A few dozen wrong passwords from one rented server: on the usual names, on one of them, or on a leaked list. */
function scan(site: Site, random: Random, startMs: number): Act[] {
  const ip = pool('hosting', 1)(site, random)(0);
  const userAgent = random.chance(0.6)
    ? random.pick(SCRIPT_AGENTS)
    : strangeBrowser(random, startMs).userAgent;
  const style = random.weighted([
    ['usual', 4],
    ['admin', 1],
    ['leak', 5],
  ] as const);
  const gapMs = random.between(0.3, 6) * SECOND_MS;
  return Array.from({ length: random.integer(6, 50) }, (_, at): Act => {
    const timeMs = startMs + at * gapMs;
    const person =
      style === 'leak' && random.chance(0.2) ? personOf(site, anyAccount(site, random)) : undefined;
    const usual = USUAL_NAMES[style === 'admin' ? 0 : at % USUAL_NAMES.length] ?? '';
    const username =
      person?.username ?? (style === 'leak' ? inventName(random, random.integer(1e6, 2e6)) : usual);
    const result = person ? 'bad_password' : 'unknown_user';
    return {
      timeMs,
      result,
      person,
      username,
      ip,
      client: { userAgent },
      label: { actor: 'campaign', scenario: 'scan' },
    };
  });
}

function* scansUntil(site: Site, random: Random, fromMs: number, untilMs: number): Script {
  const gapMs = HOUR_MS / SCANS_PER_HOUR;
  for (let next = fromMs + random.gap(gapMs); next < untilMs; next += random.gap(gapMs)) {
    const timeMs = next;
    yield { timeMs, start: () => scan(site, random, timeMs) };
  }
}

const ATTACKS = ['stuffing_botnet', 'stuffing_slow', 'stuffing_one_address', 'spray_ten_hosts'] as const;

/** An incident is an attack's own if it alerts, and opened while that attack ran. */
const withOwnIncident: Measure = {
  title: 'Attacks with their own incident',
  unit: 'share',
  value({ campaigns }: Observed) {
    const attacks = campaigns.filter(({ name }) => name !== 'scan');
    const own = attacks.filter(
      ({ alarms }) => alarms.filter(({ incident }) => incident?.severity !== 'info').length === 1,
    );
    return own.length / attacks.length;
  },
  target: atLeast(1),
};

export const scans: Situation = {
  name: 'scans',
  summary: 'Two short, fruitless scans an hour from rented servers all month, and four real attacks.',
  days: [0, 30],
  stage: (stage) => ({
    scripts: [
      scansUntil(stage.site, stage.dice(), stage.fromMs + 2 * DAY_MS, stage.untilMs),
      ...ATTACKS.map((name, at) =>
        campaignAt(stage, name, CAMPAIGNS[name], stage.fromMs + (15.5 + 2.5 * at) * DAY_MS),
      ),
    ],
  }),
  measures: [
    countMeasure('Incidents a month', ({ alarms, months }) => Math.round(alarms.length / months)),
    countMeasure(
      'Above info',
      ({ alarms, months }) =>
        Math.round(alarms.filter(({ incident }) => incident?.severity !== 'info').length / months),
      atMost(10),
    ),
    withOwnIncident,
  ],
};
