import { shareOf } from '../../eval/measures.js';
import { atLeast, atMost, falseIncidents, type Measure, type Target } from '../../eval/situation-measures.js';
import type { Label } from '../../simulated.js';
import { HOUR_MS, MINUTE_MS } from '../../time.js';
import type { Act } from '../../timeline.js';
import { strangeBrowser } from '../../world/devices.js';
import { linkOf } from '../../world/whereabouts.js';
import type { Situation } from '../situation.js';
import { actOf, anyHideout, type Chosen, HIDEOUTS, oneByOne } from './victims.js';

const HONEST_SESSIONS = 600;
const REQUESTS = 12;
const THEFTS_EACH = 30;

type Thief = (victim: Chosen) => Pick<Act, 'ip' | 'client'>;

const THIEVES: Record<string, Thief> = {
  // He pastes the session's cookie into a browser of his own.
  own_browser: (victim) => ({ ip: anyHideout(victim), client: strangeBrowser(victim.random, victim.timeMs) }),
  // His tool also copies the user agent and the device's cookie.
  copied_browser: (victim) => ({ ip: HIDEOUTS.rareCountry(victim), client: victim.client }),
};

/** A login and the requests after it, of which the app reports those whose address or browser has changed. */
function session(owner: Chosen, scenario: string, thief?: ReturnType<Thief>): Act[] {
  const { site, person, random } = owner;
  const sent = { sessionId: `session-${random.token()}` };
  const acts: Act[] = [];
  for (let request = 0, { timeMs } = owner; request <= REQUESTS; request++) {
    const { ip, connection } = linkOf(site, person, owner, timeMs, random);
    const label: Label = { actor: 'owner', scenario, connection };
    const isThiefs = thief !== undefined && request % 2 === 1;
    const client = isThiefs ? { ...thief, label: { actor: 'takeover', scenario } as const } : { ip, label };
    if (client.ip !== acts.at(-1)?.ip)
      acts.push(actOf(owner, { ...client, result: request === 0 ? 'success' : 'activity', timeMs, sent }));
    timeMs += random.gap(thief || random.chance(0.5) ? 10 * MINUTE_MS : 3 * HOUR_MS);
  }
  return acts;
}

const sessionsHeld = (title: string, scenario: string, target: Target): Measure => ({
  title,
  unit: 'share',
  target,
  value({ events }) {
    const held = new Map<string | undefined, boolean>();
    for (const { sample, reasons } of events) {
      const { sessionId } = sample.event;
      if (sample.label.scenario === scenario)
        held.set(sessionId, held.get(sessionId) === true || reasons.includes('session_moved'));
    }
    return shareOf([...held.values()], Boolean);
  },
});

export const stolenSessions: Situation = {
  name: 'stolen-sessions',
  summary:
    'Thieves use copied sessions while their owners do. Other owners move between home, work, carriers and VPNs.',
  days: [20, 24],
  stage: (stage) => ({
    scripts: [
      oneByOne(stage, HONEST_SESSIONS, (owner) => session(owner, 'long_session')),
      ...Object.entries(THIEVES).map(([scenario, thief]) =>
        oneByOne(stage, THEFTS_EACH, (victim) => session(victim, scenario, thief(victim))),
      ),
    ],
  }),
  measures: [
    sessionsHeld("Held: in the thief's own browser", 'own_browser', atLeast(0.9, 0.8)),
    sessionsHeld('Held: in a copied browser, abroad', 'copied_browser', atLeast(0.7)),
    sessionsHeld("Held: owners' own sessions", 'long_session', atMost(0.01)),
    falseIncidents(atMost(0)),
  ],
};
