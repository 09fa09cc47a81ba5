import type { Action, Finding, Incident } from '#detection';
import type { Sample } from './samples.js';

export interface Response {
  risk: number;
  action: Action;
  mailed: boolean;
  reasons: readonly string[];
  /** The kinds of all mail that the event caused. */
  notices?: readonly string[];
}

/** An incident, or a ban. */
export interface Alarm {
  openedAtMs: number;
  /** The position of the sample at which it was raised. */
  position: number;
  sources: Set<string>;
  description: string;
  /** The ids of the logins that it lists as the attack's. */
  listed: Set<string>;
  /** As last reported. */
  incident?: Incident;
}

/** One way of protecting a site. */
export interface Contender {
  see(sample: Sample): Response;
  alarms: Map<string, Alarm>;
  findings?: Finding[];
  /** Another that goes on from here by itself. */
  fork?(): Contender;
  finish?(): void;
}

export const NO_RESPONSE: Response = { risk: 0, action: 'allow', mailed: false, reasons: [] };
