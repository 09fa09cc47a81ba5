import type { Outcome } from '#events';
import type { Observation } from '../observation.js';
import type { Surge } from './surge-test.js';

/** A field of the site's events. */
export type EventField = 'ip' | 'userAgent' | 'deviceId' | 'userId' | 'outcome';

/** What a detector has found. `campaigns/assign.ts` decides which campaign it belongs to. */
export type Evidence = {
  /** One sentence for ops. */
  text: string;
} & ({ about: 'source' } | { about: 'account'; target: number } | { about: 'site'; surge: Surge });

export interface Detector {
  name: string;
  /** The detector is left out while one of these cannot be believed. */
  needs: EventField[];
  watches: Outcome;
  observe(observation: Observation): Evidence | undefined;
}
