import { ATTACKERS, type Attacker } from '../scenarios/takeovers.js';
import {
  aucOf,
  isFoundWell,
  isHit,
  isStopped,
  isTakeover,
  isTold,
  listingPrecision,
  MAX_TRIES,
  shareOf,
} from './measures.js';
import type { Results, Success } from './trial.js';

export interface Row {
  title: string;
  unit: 'share' | 'count' | 'auc';
  measure: (results: Results) => number | undefined;
  /** With `deviceId` and without. A row without a target is there for comparison. */
  target?: { is: 'least' | 'most'; values: readonly [number, number] | 'freeman' };
}

const least = (withId: number, without = withId): Row['target'] => ({
  is: 'least',
  values: [withId, without],
});
const most = (withId: number, without = withId): Row['target'] => ({ is: 'most', values: [withId, without] });

type Test = (success: Success) => boolean;

type Group = (results: Results) => Success[];

const share = (title: string, among: Group, test: Test, target?: Row['target']): Row => ({
  title,
  unit: 'share',
  measure: (results) => shareOf(among(results), test),
  target,
});

const by =
  (attacker: Attacker): Group =>
  ({ intruders }) =>
    intruders.filter((success) => isTakeover(success, attacker));
const hits: Group = ({ intruders }) => intruders.filter(isHit);
const allOwners: Group = ({ owners }) => owners;
const onUsedDevice: Group = ({ owners }) => owners.filter(({ sample }) => sample.label.deviceUsedBefore);
const onNewDevice: Group = ({ owners }) =>
  owners.filter(({ sample, earlierLogins }) => !sample.label.deviceUsedBefore && earlierLogins > 0);

export const ROWS: Row[] = [
  {
    title: 'Campaigns found',
    unit: 'share',
    measure: ({ campaigns }) => shareOf(campaigns, ({ alarms }) => alarms.length > 0),
    target: least(1),
  },
  {
    title: `Campaigns found within ${MAX_TRIES} tries, as one incident`,
    unit: 'share',
    measure: ({ campaigns }) => shareOf(campaigns, isFoundWell),
    target: least(1),
  },
  {
    title: 'False incidents',
    unit: 'count',
    measure: ({ falseAlarms }) => falseAlarms.length,
    target: most(0),
  },
  share('Naive takeovers mailed', by('naive'), isTold, least(0.97)),
  share('Naive takeovers given verify or block', by('naive'), isStopped, least(0.9)),
  share('VPN takeovers mailed', by('vpn'), isTold, least(0.97)),
  share('VPN takeovers given verify or block', by('vpn'), isStopped, least(0.9)),
  share('Targeted takeovers mailed', by('targeted'), isTold, least(0.85, 0.15)),
  share('Stuffing hits mailed or listed', hits, isTold, least(0.95)),
  { title: 'Listed accounts really entered', unit: 'share', measure: listingPrecision, target: least(0.8) },
  share('Owners mailed, on a used device', onUsedDevice, isTold, most(0.003, 0.01)),
  share('Owners mailed, on a new device', onNewDevice, isTold),
  share('Owners not given allow', allOwners, ({ action }) => action !== 'allow', most(0.01)),
  {
    title: 'Owners given block',
    unit: 'count',
    measure: ({ owners }) => owners.filter(({ action }) => action === 'block').length,
    target: most(0),
  },
  ...ATTACKERS.map((attacker): Row => ({
    title: `AUC of risk, ${attacker === 'vpn' ? 'VPN' : attacker} attacker`,
    unit: 'auc',
    measure: (results) => aucOf(results, attacker),
    target: { is: 'least', values: 'freeman' },
  })),
];

/**
 * What the held-out seeds have reached, with `deviceId` and without, by row. No change may fall short of these.
 * Other seeds are other sites, so they answer only to the targets.
 */
export const REACHED: Partial<Record<string, readonly [number, number]>> = {
  'Naive takeovers mailed': [1, 1],
  'Naive takeovers given verify or block': [1, 0.963],
  'VPN takeovers mailed': [1, 0.996],
  'VPN takeovers given verify or block': [0.996, 0.979],
  'Targeted takeovers mailed': [0.946, 0.208],
  'Stuffing hits mailed or listed': [1, 0.985],
  'Listed accounts really entered': [0.988, 0.973],
  'Owners mailed, on a used device': [0.0016, 0.0086],
  'Owners not given allow': [0.002, 0.0057],
  'AUC of risk, naive attacker': [0.9997, 0.9989],
  'AUC of risk, VPN attacker': [0.9994, 0.998],
  'AUC of risk, targeted attacker': [0.9845, 0.9027],
};

/**
 * Targets of situations that are out of reach, with `deviceId` and without, by situation and measure. Each number is
 * what the held-out seeds have reached, and no change may fall short of it. The docs say why.
 */
export const KNOWN_MISSES: Partial<Record<string, { withDeviceId?: number; without?: number }>> = {
  'second-factor: Owners told of their password': { without: 0.956 },
  'hidden-in-sale-disguised: Hits listed': { withDeviceId: 0.697, without: 0.455 },
  'slow-attack-disguised: Hits listed': { withDeviceId: 0.567, without: 0.42 },
};
