import type { Attempt } from '../campaigns/campaign.js';
import type { Observation } from '../observation.js';
import type { Signal } from '../signal.js';
import type { SourceState } from '../source.js';
import type { SuccessSurge } from './success-surge.js';
import type { Surge } from './surge-test.js';

/** A field of the site's events. */
export type EventField = 'ip' | 'userAgent' | 'deviceId' | 'userId' | 'outcome';

/** What a detector has found. `campaigns/assign.ts` decides which campaign it belongs to. */
export type Evidence = {
  /** One sentence for ops. It names no user, since erasing does not look here. */
  text: string;
} & (
  | { about: 'source' }
  | { about: 'prefix'; prefix: string; state: SourceState }
  | { about: 'account'; target: number; failures: number }
  | { about: 'site'; surge: Surge }
  | { about: 'source_successes'; logins: Signal[] }
  | { about: 'network_successes'; logins: Signal[] }
  | { about: 'device'; logins: Signal[]; state: SourceState }
  | { about: 'site_successes'; surge: SuccessSurge }
  | { about: 'denials'; logins: Signal[]; device: SourceState | undefined; mayBlock: boolean }
  | { about: 'resets'; requests: Attempt[]; isOneSource: boolean }
);

export interface Detector {
  name: string;
  /** The detector is left out while one of these cannot be believed. */
  needs: EventField[];
  watches: Signal['outcome'];
  /** It may keep state of its own, but leaves campaigns alone. */
  observe(observation: Observation): Evidence | undefined;
}
