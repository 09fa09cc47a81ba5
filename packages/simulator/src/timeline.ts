import TinyQueue from 'tinyqueue';
import type { EventType, FailureReason } from '#events';
import type { Label, SimulatedEvent } from './simulated.js';
import type { Client } from './world/clients.js';
import type { Person } from './world/person.js';

/** Something that happens at the site, before the app has reported it. */
export interface Act {
  timeMs: number;
  result: 'success' | FailureReason | Exclude<EventType, 'login'>;
  /** The account that the name belongs to, if any. */
  person?: Person;
  username: string;
  ip: string;
  client: Client;
  label: Label;
  /** Fields that the app sends besides, or in place of, the usual ones, such as a session's id. */
  sent?: Partial<SimulatedEvent>;
}

/** Starts another script when its time has come, so that it sees the site as it is by then. */
export interface Cue {
  timeMs: number;
  start: () => Script;
}

/** Steps in time order. */
export type Script = Iterable<Act | Cue>;

interface Running {
  step: Act | Cue;
  rest: Iterator<Act | Cue>;
}

/** Merges scripts by time. It holds one step of each running script, so memory does not grow with the span. */
export function* play(scripts: Script[], endMs: number): Generator<Act> {
  const queue = new TinyQueue<Running>([], (a, b) => a.step.timeMs - b.step.timeMs);
  const advance = (rest: Iterator<Act | Cue>): void => {
    const next = rest.next();
    if (!next.done && next.value.timeMs < endMs) queue.push({ step: next.value, rest });
  };
  for (const script of scripts) advance(script[Symbol.iterator]());
  for (let running = queue.pop(); running; running = queue.pop()) {
    if ('start' in running.step) advance(running.step.start()[Symbol.iterator]());
    else yield running.step;
    advance(running.rest);
  }
}
