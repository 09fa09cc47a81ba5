import { shareOf } from '../../eval/measures.js';
import {
  atLeast,
  atMost,
  falseIncidents,
  type Measure,
  ownersNotAllowed,
  type Target,
} from '../../eval/situation-measures.js';
import type { Success } from '../../eval/trial.js';
import type { Label } from '../../simulated.js';
import { SECOND_MS } from '../../time.js';
import type { Act } from '../../timeline.js';
import { strangeBrowser } from '../../world/devices.js';
import { linkOf } from '../../world/whereabouts.js';
import type { Situation } from '../situation.js';
import { actOf, anyHideout, type Chosen, oneByOne } from './victims.js';

const STRANGERS = 30;
const BOMBERS = 10;
const PUSHES = 8;
const MISTYPING_OWNERS = 300;

/** A site with a second factor says why a login failed, whatever it does otherwise. */
const failures = (chosen: Chosen, count: number, details: Pick<Act, 'ip' | 'label'> & Partial<Act>): Act[] =>
  Array.from({ length: count }, (_, at) =>
    actOf(chosen, {
      ...details,
      result: 'mfa_failed',
      timeMs: chosen.timeMs + at * 30 * SECOND_MS,
      sent: { reason: 'mfa_failed' },
    }),
  );

const attack = (scenario: string, tries: number) => (victim: Chosen) =>
  failures(victim, tries, {
    ip: anyHideout(victim),
    client: strangeBrowser(victim.random, victim.timeMs),
    label: { actor: 'takeover', scenario },
  });

function mistype(owner: Chosen): Act[] {
  const { site, person, timeMs, random } = owner;
  const { ip, connection } = linkOf(site, person, owner, timeMs, random);
  const label: Label = { actor: 'owner', scenario: 'mistyped_code', connection };
  const typos = random.pick([1, 1, 1, 2]);
  return [
    ...failures(owner, typos, { ip, label }),
    actOf(owner, { result: 'success', ip, label, timeMs: timeMs + typos * 30 * SECOND_MS }),
  ];
}

/** Of the accounts that a scenario touched, the share that got this mail. Two strangers on one day cause only one. */
const accountsMailed = (title: string, scenario: string, mail: string, target: Target): Measure => ({
  title,
  unit: 'share',
  target,
  value({ events }) {
    const accountOf = ({ seed, sample }: Success): string => `${seed} ${sample.event.account ?? ''}`;
    const touched = events.filter(({ sample }) => sample.label.scenario === scenario);
    const actor = touched[0]?.sample.label.actor;
    const mailed = events.filter(
      ({ sample, notices }) => sample.label.actor === actor && notices?.includes(mail),
    );
    const told = new Set(mailed.map(accountOf));
    return shareOf([...new Set(touched.map(accountOf))], (account) => told.has(account));
  },
});

export const secondFactor: Situation = {
  name: 'second-factor',
  summary:
    'Strangers have the password and fail the second factor, some again and again. Owners mistype their codes.',
  days: [20, 24],
  stage: (stage) => ({
    scripts: [
      oneByOne(stage, STRANGERS, attack('stranger', 1)),
      oneByOne(stage, BOMBERS, attack('push_bombing', PUSHES)),
      oneByOne(stage, MISTYPING_OWNERS, mistype),
    ],
  }),
  measures: [
    accountsMailed('Owners told of their password', 'stranger', 'second_factor_failed', atLeast(1)),
    accountsMailed('Owners told of push bombing', 'push_bombing', 'push_bombing', atLeast(1)),
    accountsMailed('Mistyped codes mailed', 'mistyped_code', 'second_factor_failed', atMost(0.02, 0.06)),
    ownersNotAllowed(atMost(0.01)),
    falseIncidents(atMost(0)),
  ],
};
