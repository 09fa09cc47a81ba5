import type { Measure } from '../eval/situation-measures.js';
import type { Random } from '../random.js';
import type { Label, SimulatedEvent } from '../simulated.js';
import type { Script } from '../timeline.js';
import type { Site } from '../world/site.js';

/** What a situation is built on. */
export interface Stage {
  site: Site;
  /** Gives a new stream of random numbers at each call. */
  dice: () => Random;
  /** Midnight in the site's main market, on the situation's first day. */
  fromMs: number;
  untilMs: number;
  /** The month's sale, which lasts three hours. */
  saleAtMs: number;
}

/** What the app sends in place of an event: the same object if nothing changes, else a copy, none or several. */
export type Distortion = (
  event: SimulatedEvent,
  label: Label,
  timeMs: number,
) => SimulatedEvent | SimulatedEvent[];

export interface Changes {
  /** More things that happen. A `Cue` sees the accounts' devices as they are at its time. */
  scripts?: Script[];
  /** Applies to every event from `fromMs` on, the added ones too. */
  distort?: Distortion;
}

/** Something that happens to a site during a month of honest traffic: a bad day, an attack or a crowd. */
export interface Situation {
  name: string;
  summary: string;
  /** The days that are measured, counted from 0. The traffic ends with them. */
  days: readonly [from: number, until: number];
  /** Whether the app sends `deviceId`. By default it is run both ways. */
  deviceIds?: boolean;
  /** By default 2,000. */
  accounts?: number;
  stage(stage: Stage): Changes;
  measures: readonly Measure[];
}
