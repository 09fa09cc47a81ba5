import { HOUR_MS } from '../time.js';
import type { Alarm } from './contender.js';
import type { Sample } from './samples.js';

interface Trace {
  firstMs: number;
  lastMs: number;
  sources: Set<string>;
  positions: number[];
}

export interface CampaignResult {
  name: string;
  alarms: Alarm[];
  /** How many tries it had made when the first alarm was raised. */
  foundAfterTries?: number;
}

// A detector may wait to see whether a success follows the last failures.
const GRACE_MS = HOUR_MS;

/** What the campaigns really did, to hold alarms against. */
export class CampaignLog {
  private readonly traces = new Map<string, Trace>();

  note({ position, event: { timeMs, network }, label }: Sample): void {
    if (label.actor !== 'campaign') return;
    const trace = this.traces.get(label.scenario) ?? {
      firstMs: timeMs,
      lastMs: 0,
      sources: new Set(),
      positions: [],
    };
    this.traces.set(label.scenario, trace);
    trace.firstMs = Math.min(trace.firstMs, timeMs);
    trace.lastMs = Math.max(trace.lastMs, timeMs);
    trace.positions.push(position);
    if (network) trace.sources.add(network.source).add(network.block);
  }

  /** An alarm is a campaign's if it opens while that runs and names one of its sources, or none. Any other is false. */
  judge(alarms: Iterable<Alarm>): { campaigns: CampaignResult[]; falseAlarms: Alarm[] } {
    const all = [...alarms];
    const campaigns = Array.from(this.traces, ([name, trace]): CampaignResult => {
      const own = all.filter(
        ({ openedAtMs, sources }) =>
          openedAtMs >= trace.firstMs &&
          openedAtMs <= trace.lastMs + GRACE_MS &&
          (sources.size === 0 || [...sources].some((source) => trace.sources.has(source))),
      );
      const [first] = own;
      const foundAfterTries =
        first && trace.positions.filter((position) => position <= first.position).length;
      return { name, alarms: own, foundAfterTries };
    });
    const explained = new Set(campaigns.flatMap((campaign) => campaign.alarms));
    return { campaigns, falseAlarms: all.filter((alarm) => !explained.has(alarm)) };
  }
}
