import type { Finding } from '#detection';
import type { Alarm } from './contender.js';
import { isHit, isTold, shareOf } from './measures.js';
import type { Results, Success } from './trial.js';

/** What detection made of a situation's days, over all seeds. `owners` and `intruders` are successful logins. */
export interface Observed extends Results {
  /** Every event, failures and other types too. */
  events: Success[];
  /** Every incident that opened, true or false. */
  alarms: (Alarm & { seed: number })[];
  findings: Finding[];
  /** How many months these come from. */
  months: number;
}

export interface Target {
  is: 'least' | 'most';
  withDeviceId: number;
  without: number;
}

export interface Measure {
  title: string;
  unit: 'share' | 'count';
  /** Undefined where there is nothing to count, which misses any target. */
  value: (observed: Observed) => number | undefined;
  /** A measure without a target is only reported. */
  target?: Target;
}

export const atLeast = (withDeviceId: number, without = withDeviceId): Target => ({
  is: 'least',
  withDeviceId,
  without,
});
export const atMost = (withDeviceId: number, without = withDeviceId): Target => ({
  is: 'most',
  withDeviceId,
  without,
});

type Test = (judged: Success) => boolean;

/** Of the events that `among` picks, the share that pass the test. */
export const shareMeasure = (title: string, among: Test, test: Test, target?: Target): Measure => ({
  title,
  unit: 'share',
  value: ({ events }) => shareOf(events.filter(among), test),
  target,
});

export const countMeasure = (title: string, value: Measure['value'], target?: Target): Measure => ({
  title,
  unit: 'count',
  value,
  target,
});

const isSuccess: Test = ({ sample }) => sample.event.outcome === 'success';

/** Owners' successful logins, or only those of one scenario. */
export const ownerLogins =
  (scenario?: string): Test =>
  (judged) => {
    const { label } = judged.sample;
    return isSuccess(judged) && label.actor === 'owner' && (scenario ?? label.scenario) === label.scenario;
  };

export const falseIncidents = (target?: Target): Measure =>
  countMeasure('False incidents', ({ falseAlarms }) => falseAlarms.length, target);

export const ownersListed = (target?: Target): Measure =>
  countMeasure('Owners listed', ({ owners }) => owners.filter(({ listed }) => listed).length, target);

export const ownersMailed = (target?: Target, scenario?: string): Measure =>
  shareMeasure(
    'Owners mailed',
    (judged) => ownerLogins(scenario)(judged) && judged.sample.label.deviceUsedBefore === true,
    isTold,
    target,
  );

export const ownersNotAllowed = (target?: Target, scenario?: string): Measure =>
  shareMeasure('Owners not allowed', ownerLogins(scenario), ({ action }) => action !== 'allow', target);

export const takeoversTold = (scenarios: readonly string[], target?: Target): Measure =>
  shareMeasure(
    'Takeovers mailed',
    ({ sample: { label } }) => label.actor === 'takeover' && scenarios.includes(label.scenario),
    isTold,
    target,
  );

const hits: Test = (judged) => isSuccess(judged) && isHit(judged);

export const hitsTold = (target?: Target): Measure =>
  shareMeasure('Hits mailed or listed', hits, isTold, target);

export const hitsListed = (target?: Target): Measure =>
  shareMeasure('Hits listed', hits, ({ listed }) => listed, target);

const campaignsOf = ({ campaigns }: Observed, name?: string): Observed['campaigns'] =>
  campaigns.filter((campaign) => (name ?? campaign.name) === campaign.name);

export const campaignsFound = (target?: Target, name?: string): Measure => ({
  title: 'Attacks found',
  unit: 'share',
  value: (observed) => shareOf(campaignsOf(observed, name), ({ alarms }) => alarms.length > 0),
  target,
});

const worst = (values: number[]): number | undefined => (values.length > 0 ? Math.max(...values) : undefined);

/** In the worst month. */
export const triesUntilFound = (target?: Target, name?: string): Measure =>
  countMeasure(
    'Tries until found',
    (observed) =>
      worst(campaignsOf(observed, name).map(({ foundAfterTries }) => foundAfterTries ?? Infinity)),
    target,
  );

/** In the worst month. */
export const incidentsPerCampaign = (target?: Target, name?: string): Measure =>
  countMeasure(
    'Incidents for one attack',
    (observed) => worst(campaignsOf(observed, name).map(({ alarms }) => alarms.length)),
    target,
  );
