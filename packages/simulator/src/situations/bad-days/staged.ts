// An attacker with aged accounts of his own acts out a fault, hoping to have a rule switched off.
import { atLeast, atMost, takeoversTold } from '../../eval/situation-measures.js';
import type { Random } from '../../random.js';
import { findPerson } from '../../scenarios/everyday.js';
import { DAY_MS, HOUR_MS } from '../../time.js';
import type { Act, Cue, Script } from '../../timeline.js';
import { addressIn } from '../../world/blocks.js';
import type { Client } from '../../world/clients.js';
import { deviceOf, strangeBrowser } from '../../world/devices.js';
import { personOf, type Person } from '../../world/person.js';
import type { Site } from '../../world/site.js';
import type { Situation, Stage } from '../situation.js';
import { addressesOf } from './faults.js';
import { healthNotices } from './health-measures.js';

const OWN_ACCOUNTS = 50;
const AGEING_DAYS = 7;
const TAKEOVERS = 60;
const STAGED_FOR_MS = 4 * HOUR_MS;

type Visitor = Pick<Act, 'ip' | 'client'>;

interface Ruse extends Pick<Situation, 'name' | 'summary' | 'deviceIds'> {
  /** How one of his own accounts signs in while he acts out the fault, given how it has until then. */
  staged: (usual: Visitor, server: string, random: Random) => Visitor;
  takeover: (site: Site, victim: Person, server: string, timeMs: number, random: Random) => Visitor;
  minMailed: readonly [withDeviceId: number, without: number];
}

const login = (person: Person, timeMs: number, visitor: Visitor, label: Act['label']): Act => ({
  ...{ timeMs, result: 'success', person, username: person.username, label },
  ...visitor,
});

/** Each account signs in daily from a home proxy of its own, and then hourly in the staged way. */
function* ownAccount(
  { site, fromMs }: Stage,
  index: number,
  random: Random,
  ruse: Ruse,
  server: string,
): Script {
  const person = personOf(site, site.accounts + index);
  const usual = { ip: addressIn(person.home.block, random.seed()), client: strangeBrowser(random, fromMs) };
  const label = { actor: 'visitor', scenario: 'attackers_own' } as const;
  for (let day = AGEING_DAYS; day > 0; day--)
    yield login(person, fromMs - (day - random.fraction()) * DAY_MS, usual, label);
  const beginsMs = fromMs + (10 + random.fraction()) * HOUR_MS;
  for (let timeMs = beginsMs; timeMs < beginsMs + STAGED_FOR_MS; timeMs += 1.01 * HOUR_MS)
    yield login(person, timeMs, ruse.staged(usual, server, random), label);
}

function* takeovers({ site, fromMs }: Stage, random: Random, ruse: Ruse, server: string): Generator<Cue> {
  const taken = new Set<number>();
  for (let made = 0; made < TAKEOVERS; made++) {
    const timeMs = fromMs + 11 * HOUR_MS + (made / TAKEOVERS) * (STAGED_FOR_MS - HOUR_MS);
    const start = (): Act[] => {
      const victim = findPerson(
        site,
        random,
        (index) => !taken.has(index) && site.devices.slotsUsed(index).length > 0,
      );
      if (!victim) return [];
      taken.add(victim.index);
      const visitor = ruse.takeover(site, victim, server, timeMs, random);
      return [login(victim, timeMs, visitor, { actor: 'takeover', scenario: 'staged' })];
    };
    yield { timeMs, start };
  }
}

const stagedFault = (ruse: Ruse): Situation => ({
  name: ruse.name,
  summary: ruse.summary,
  deviceIds: ruse.deviceIds,
  days: [20, 21],
  stage(stage) {
    const [server = ''] = addressesOf(stage, 'hosting', 1);
    const own = Array.from({ length: OWN_ACCOUNTS }, (_, index) =>
      ownAccount(stage, index, stage.dice(), ruse, server),
    );
    return { scripts: [...own, takeovers(stage, stage.dice(), ruse, server)] };
  },
  measures: [takeoversTold(['staged'], atLeast(...ruse.minMailed)), healthNotices(atMost(0))],
});

export const stagedBalancer = stagedFault({
  name: 'staged-balancer',
  summary: 'An attacker moves 50 aged accounts to his server, and takes over others from there.',
  staged: ({ client }, ip) => ({ ip, client }),
  takeover: (_site, _victim, ip, timeMs, random) => ({
    ip,
    client: strangeBrowser(random, timeMs, 'windowsChrome'),
  }),
  minMailed: [0.97, 0.9],
});

const SCRIPT: Client = { userAgent: 'python-requests/2.32.3' };

export const stagedUserAgent = stagedFault({
  name: 'staged-user-agent',
  summary: 'His accounts turn to a script, with which he takes over others from their own towns.',
  staged: ({ ip, client }) => ({ ip, client: { ...SCRIPT, deviceId: client.deviceId } }),
  takeover: (site, { country, home }, _server, _timeMs, random) => ({
    ip: addressIn(site.atlas.neighbour(random, country, home.block), random.seed()),
    client: SCRIPT,
  }),
  minMailed: [0.9, 0.9],
});

export const stagedCookieLoss = stagedFault({
  name: 'staged-cookie-loss',
  summary:
    'His accounts lose their cookies, and he takes over others with their user agent, from their towns.',
  deviceIds: true,
  staged: ({ ip, client }, _server, random) => ({ ip, client: { ...client, deviceId: random.token() } }),
  takeover(site, victim, _server, timeMs, random) {
    const { userAgent, clientHints } = deviceOf(
      site,
      victim,
      random.pick(site.devices.slotsUsed(victim.index)),
      timeMs,
    ).client;
    const ip = addressIn(site.atlas.neighbour(random, victim.country, victim.home.block), random.seed());
    return { ip, client: { userAgent, clientHints, deviceId: random.token() } };
  },
  minMailed: [0.85, 0.85],
});
