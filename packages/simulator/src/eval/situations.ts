import type { Enricher } from '#fingerprint';
import { isAdded, Month, MONTH_ACCOUNTS } from '../situations/month.js';
import type { Situation } from '../situations/situation.js';
import { CampaignLog } from './campaign-log.js';
import type { Contender } from './contender.js';
import { porchlight } from './porchlight.js';
import { createSampler, withoutCookie, type Fingerprints, type Sample } from './samples.js';
import type { Measure, Observed } from './situation-measures.js';
import type { Success } from './trial.js';

export interface Figure extends Pick<Measure, 'title' | 'unit'> {
  value: number | undefined;
  target?: { is: 'least' | 'most'; bound: number };
  /** True without a target. */
  holds: boolean;
}

/** One situation, with or without `deviceId`, over all seeds. */
export interface SituationResult {
  situation: Situation;
  deviceIds: boolean;
  figures: Figure[];
  /** The misses and false alarms, if `explain` was given. */
  explanation?: string;
}

export interface SituationOptions {
  seeds: readonly number[];
  enricher: Enricher;
  /** In place of each situation's own number. */
  accounts?: number;
  /** Runs only with, or only without, `deviceId` where a situation allows both. */
  deviceIds?: boolean;
  create?: () => Contender;
  explain?: (observed: Observed) => string;
}

interface Traffic {
  seed: number;
  warmUp: Sample[];
  measured: Sample[];
}

function trafficOf(month: Month, situation: Situation, enricher: Enricher, known: Fingerprints): Traffic {
  const traffic: Traffic = { seed: month.seed, warmUp: [], measured: [] };
  const { fromMs } = month.spanOf(situation);
  const sampleOf = createSampler(enricher, known);
  for (const simulated of month.with(situation)) {
    const sample = sampleOf(simulated);
    if (sample) (simulated.timeMs < fromMs ? traffic.warmUp : traffic.measured).push(sample);
  }
  return traffic;
}

/** Contenders that have seen a warm-up, by its last event. Only one that no situation has added to is shared. */
type WarmedUp = Map<Sample['event'] | undefined, Partial<Record<'true' | 'false', Contender>>>;

function warmedUp(
  { warmUp: samples }: Traffic,
  create: () => Contender,
  deviceIds: boolean,
  shared: WarmedUp,
): Contender {
  const last = samples.at(-1)?.event;
  const isShared = samples.every(({ event }) => !isAdded(event.id));
  const earlier = isShared ? shared.get(last)?.[`${deviceIds}`] : undefined;
  if (earlier?.fork) return earlier.fork();
  const contender = create();
  for (const sample of samples) contender.see(deviceIds ? sample : withoutCookie(sample));
  if (!isShared || !contender.fork) return contender;
  shared.set(last, { ...shared.get(last), [`${deviceIds}`]: contender });
  return contender.fork();
}

function observe({ seed, warmUp, measured }: Traffic, contender: Contender, deviceIds: boolean): Observed {
  const log = new CampaignLog();
  const ownerLogins = new Map<string | undefined, number>();
  /** Returns how many times the owner had signed in before. */
  function note(sample: Sample): number {
    const { account, outcome } = sample.event;
    const earlierLogins = ownerLogins.get(account) ?? 0;
    if (outcome === 'success' && sample.label.actor === 'owner') ownerLogins.set(account, earlierLogins + 1);
    log.note(sample);
    return earlierLogins;
  }
  function see(sample: Sample): Success {
    const earlierLogins = note(sample);
    const { risk, action, mailed, reasons, notices } = contender.see(
      deviceIds ? sample : withoutCookie(sample),
    );
    return { risk, action, mailed, reasons, notices, seed, sample, earlierLogins, listed: false };
  }
  for (const sample of warmUp) note(sample);
  const earlierFindings = contender.findings?.length;
  const events = measured.map(see);
  contender.finish?.();

  const all = [...contender.alarms.values()];
  const listed = new Set(all.flatMap((alarm) => [...alarm.listed]));
  for (const judged of events) judged.listed = listed.has(judged.sample.event.id);
  const alarms = all.filter(({ position }) => position >= warmUp.length);
  const { campaigns, falseAlarms } = log.judge(alarms);
  const successes = events.filter(({ sample }) => sample.event.outcome === 'success');
  const withSeed = <Item>(items: Item[]) => items.map((item) => ({ ...item, seed }));
  return {
    events,
    owners: successes.filter(({ sample }) => sample.label.actor === 'owner'),
    intruders: successes.filter(({ sample: { label } }) => ['campaign', 'takeover'].includes(label.actor)),
    campaigns: withSeed(campaigns),
    falseAlarms: withSeed(falseAlarms),
    alarms: withSeed(alarms),
    findings: contender.findings?.slice(earlierFindings) ?? [],
    months: 1,
  };
}

const pool = (months: Observed[]): Observed => ({
  events: months.flatMap(({ events }) => events),
  owners: months.flatMap(({ owners }) => owners),
  intruders: months.flatMap(({ intruders }) => intruders),
  campaigns: months.flatMap(({ campaigns }) => campaigns),
  falseAlarms: months.flatMap(({ falseAlarms }) => falseAlarms),
  alarms: months.flatMap(({ alarms }) => alarms),
  findings: months.flatMap(({ findings }) => findings),
  months: months.length,
});

function figureOf(
  { title, unit, value: measure, target }: Measure,
  observed: Observed,
  deviceIds: boolean,
): Figure {
  const value = measure(observed);
  if (!target) return { title, unit, value, holds: true };
  const bound = deviceIds ? target.withDeviceId : target.without;
  const holds = value !== undefined && (target.is === 'least' ? value >= bound : value <= bound);
  return { title, unit, value, target: { is: target.is, bound }, holds };
}

/** Gives a function that measures each situation. Each seed's month is simulated and fingerprinted once for all. */
export function* prepareSituations(
  situations: readonly Situation[],
  options: SituationOptions,
): Generator<() => SituationResult> {
  const { seeds, enricher, create = porchlight, explain } = options;
  const shared: WarmedUp = new Map();
  const months = new Map<number, Month[]>();
  const fingerprints: Fingerprints = new WeakMap();
  for (const situation of situations) {
    const accounts = options.accounts ?? situation.accounts ?? MONTH_ACCOUNTS;
    const ofSize = months.get(accounts) ?? seeds.map((seed) => new Month(seed, accounts));
    months.set(accounts, ofSize);
    const traffics = ofSize.map((month) => trafficOf(month, situation, enricher, fingerprints));
    const only = situation.deviceIds ?? options.deviceIds;
    for (const deviceIds of only === undefined ? [true, false] : [only]) {
      yield () => {
        const observed = pool(
          traffics.map((traffic) =>
            observe(traffic, warmedUp(traffic, create, deviceIds, shared), deviceIds),
          ),
        );
        const figures = situation.measures.map((measure) => figureOf(measure, observed, deviceIds));
        return { situation, deviceIds, figures, explanation: explain?.(observed) };
      };
    }
  }
}

export function* runSituations(
  situations: readonly Situation[],
  options: SituationOptions,
): Generator<SituationResult> {
  for (const run of prepareSituations(situations, options)) yield run();
}
