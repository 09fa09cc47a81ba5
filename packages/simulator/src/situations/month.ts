import { derive, Random } from '../random.js';
import { report } from '../report.js';
import { DEFAULT_START_MS, honestScripts, MONTH_DAYS } from '../simulate.js';
import type { Simulated } from '../simulated.js';
import { DAY_MS, HOUR_MS } from '../time.js';
import { play, type Act } from '../timeline.js';
import { DeviceMemory } from '../world/devices.js';
import { createSite, type Site } from '../world/site.js';
import type { Situation } from './situation.js';

export const MONTH_ACCOUNTS = 2000;
/** The sale begins at 18:00 on this day. */
export const SALE_DAY = 26;
const FIRST_ONE_OFF_COOKIE = 2 ** 16;

/** Whether a situation, and not the month, brought the event with this id. */
export const isAdded = (id: string): boolean => id.includes('-added-');

type Clearing = [account: number, slot: number];

interface RecordedAct extends Act {
  simulated: Simulated;
  /** The cookies that were cleared since the act before. */
  clearings: Clearing[];
}

export interface Timed extends Simulated {
  /** When it really happened, whatever the event says. */
  timeMs: number;
}

class RecordingMemory extends DeviceMemory {
  readonly cleared: Clearing[] = [];

  override cookieNumber(account: number, slot: number, cleared: boolean): number {
    if (cleared) this.cleared.push([account, slot]);
    return super.cookieNumber(account, slot, cleared);
  }
}

/** The recorded logins cannot change, so an added visit that loses its cookie does so for that visit only. */
class ReplayedMemory extends DeviceMemory {
  private oneOffs = FIRST_ONE_OFF_COOKIE;

  clear([account, slot]: Clearing): void {
    super.cookieNumber(account, slot, true);
  }

  override cookieNumber(account: number, slot: number, cleared: boolean): number {
    return cleared ? this.oneOffs++ : super.cookieNumber(account, slot, false);
  }
}

/** A month of honest traffic. It is simulated once, as far as it is read, and any number of situations share it. */
export class Month {
  private readonly site: Site;
  private readonly memory: RecordingMemory;
  private readonly acts: Iterator<Act>;
  private readonly recorded: RecordedAct[] = [];
  private readonly saleAtMs: number;

  constructor(
    readonly seed: number,
    accounts = MONTH_ACCOUNTS,
  ) {
    this.memory = new RecordingMemory(accounts);
    this.site = { ...createSite(seed, accounts, DEFAULT_START_MS, MONTH_DAYS), devices: this.memory };
    this.saleAtMs = this.midnightOf(SALE_DAY) + 18 * HOUR_MS;
    this.acts = play(honestScripts(this.site, this.diceFor(4), this.saleAtMs), this.site.endMs);
  }

  /** The measured span of a situation. */
  spanOf({ days: [from, until] }: Situation): { fromMs: number; untilMs: number } {
    const { startMs, endMs } = this.site;
    return {
      fromMs: from === 0 ? startMs : this.midnightOf(from),
      untilMs: until >= MONTH_DAYS ? endMs : this.midnightOf(until),
    };
  }

  /** The month with the situation in it, in the order of arrival. Unchanged events are the same objects each time. */
  *with(situation: Situation): Generator<Timed> {
    const devices = new ReplayedMemory(this.site.accounts);
    const site = { ...this.site, devices };
    const span = this.spanOf(situation);
    const stage = { site, dice: this.diceFor(5), saleAtMs: this.saleAtMs, ...span };
    const { scripts = [], distort } = situation.stage(stage);
    let added = 0;
    for (const act of play([this.replay(devices), ...scripts], span.untilMs)) {
      const { timeMs } = act;
      const { event, label } = isRecorded(act)
        ? relabel(site, act)
        : report(site, act, `sim${this.seed}-added-${++added}`, true);
      const sent = distort && timeMs >= span.fromMs ? distort(event, label, timeMs) : event;
      if (Array.isArray(sent)) for (const each of sent) yield { event: each, label, timeMs };
      else yield { event: sent, label, timeMs };
    }
  }

  private midnightOf(day: number): number {
    return this.site.startMs + day * DAY_MS - this.site.country.utcOffsetHours * HOUR_MS;
  }

  private diceFor(purpose: number): () => Random {
    let streams = 0;
    return () => new Random(derive(this.site.seed + purpose, streams++));
  }

  private *replay(devices: ReplayedMemory): Generator<RecordedAct> {
    for (let at = 0; ; at++) {
      const act = this.recorded[at] ?? this.recordNext();
      if (!act) return;
      for (const clearing of act.clearings) devices.clear(clearing);
      yield act;
    }
  }

  private recordNext(): RecordedAct | undefined {
    const next = this.acts.next();
    if (next.done) return undefined;
    const simulated = report(this.site, next.value, `sim${this.seed}-${this.recorded.length + 1}`, true);
    const act = { ...next.value, simulated, clearings: this.memory.cleared.splice(0) };
    this.recorded.push(act);
    return act;
  }
}

const isRecorded = (act: Act): act is RecordedAct => 'simulated' in act;

/** An added visit may have been the first on this device. */
function relabel({ devices }: Site, { simulated, person, client }: RecordedAct): Simulated {
  const { event, label } = simulated;
  if (label.deviceUsedBefore !== false || !person) return simulated;
  const deviceUsedBefore = devices.hasUsed(person.index, client);
  devices.noteUse(person.index, client);
  return { event, label: { ...label, deviceUsedBefore } };
}
