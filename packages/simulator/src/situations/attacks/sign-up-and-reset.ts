// Takeovers of an account that has only just signed up, and of one whose mailbox the attacker reads.
import { isStopped, isTold } from '../../eval/measures.js';
import {
  atLeast,
  atMost,
  falseIncidents,
  type Measure,
  shareMeasure,
  type Target,
} from '../../eval/situation-measures.js';
import type { Success } from '../../eval/trial.js';
import type { Label } from '../../simulated.js';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../time.js';
import type { Act } from '../../timeline.js';
import { deviceOf, PHONE, strangeBrowser } from '../../world/devices.js';
import { personOf } from '../../world/person.js';
import { linkOf } from '../../world/whereabouts.js';
import { arrive } from '../crowds/crowd.js';
import type { Situation, Stage } from '../situation.js';
import { actOf, anyHideout, type Chosen, oneByOne } from './victims.js';

const VICTIMS = 40;
const OWNERS = 120;

type Visitor = (chosen: Chosen) => Pick<Act, 'ip' | 'client' | 'label'>;

const stranger: Visitor = (chosen) => ({
  ip: anyHideout(chosen),
  client: strangeBrowser(chosen.random, chosen.timeMs),
  label: { actor: 'takeover', scenario: 'stranger' },
});

const owner: Visitor = (chosen) => {
  const { ip, connection } = linkOf(chosen.site, chosen.person, chosen, chosen.timeMs, chosen.random);
  return { ip, client: chosen.client, label: { actor: 'owner', scenario: 'own_device', connection } };
};

const ofLogins = (
  title: string,
  scenario: Label['scenario'],
  test: (login: Success) => boolean,
  target?: Target,
): Measure =>
  shareMeasure(
    title,
    ({ sample: { event, label } }) => event.outcome === 'success' && label.scenario === scenario,
    test,
    target,
  );

// Without a cookie, some strangers have the owner's browser, and an owner on a journey may be held.
const MEASURES = [
  ofLogins('Strangers mailed', 'stranger', isTold, atLeast(0.95, 0.85)),
  ofLogins('Strangers held', 'stranger', isStopped, atLeast(0.6)),
  ofLogins('Owners held', 'own_device', isStopped, atMost(0.01, 0.05)),
  falseIncidents(atMost(0)),
];

/** People sign up on their phones. Hours later the account has its first login. */
function newAccounts({ site, dice, fromMs }: Stage, count: number, visitor: Visitor) {
  const random = dice();
  return arrive(random, count, fromMs, DAY_MS, (timeMs) => {
    const person = personOf(site, site.accounts + random.integer(1, 1e6));
    const chosen = { ...deviceOf(site, person, PHONE, timeMs), site, person, slot: PHONE, timeMs, random };
    const later = { ...chosen, timeMs: timeMs + random.between(1, 20) * HOUR_MS };
    return [
      actOf(chosen, { ...owner(chosen), result: 'signup' }),
      actOf(later, { ...visitor(later), result: 'success' }),
    ];
  });
}

export const signUps: Situation = {
  name: 'sign-ups',
  summary: 'After a sign-up, the first login is the owner’s or a stranger’s.',
  days: [20, 22],
  stage: (stage) => ({
    scripts: [newAccounts(stage, VICTIMS, stranger), newAccounts(stage, OWNERS, owner)],
  }),
  measures: MEASURES,
};

const resetBy =
  (visitor: Visitor) =>
  (chosen: Chosen): Act[] => {
    const from = visitor(chosen);
    return (['password_reset_requested', 'password_changed', 'success'] as const).map((result, step) =>
      actOf(chosen, { ...from, result, timeMs: chosen.timeMs + step * MINUTE_MS }),
    );
  };

export const stolenResets: Situation = {
  name: 'stolen-resets',
  summary:
    'Strangers who read the owner’s mail reset her password and sign in. So do owners, on their own devices.',
  days: [20, 22],
  stage: (stage) => ({
    scripts: [oneByOne(stage, VICTIMS, resetBy(stranger)), oneByOne(stage, OWNERS, resetBy(owner))],
  }),
  measures: MEASURES,
};
