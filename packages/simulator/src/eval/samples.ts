import { accountOfName, normaliseEvent, resolveAccount, type AccountKey, type LoginEvent } from '#events';
import type { EnrichedEvent, Enricher } from '#fingerprint';
import type { Label, Simulated, SimulatedEvent } from '../simulated.js';

export interface Sample {
  /** Its place in the traffic. */
  position: number;
  event: EnrichedEvent;
  userAgent: string;
  label: Label;
}

/** What was worked out for events that may come again. */
export type Fingerprints = WeakMap<
  SimulatedEvent,
  { read: LoginEvent & { id: string }; name?: AccountKey; enriched?: EnrichedEvent }
>;

/** Takes events down the same path as `replay`, as far as detection. One that is refused gives no sample. */
export function createSampler(
  enricher: Enricher,
  known?: Fingerprints,
): (simulated: Simulated) => Sample | undefined {
  const directory = new Map<AccountKey, AccountKey>();
  let position = 0;
  return ({ event: sent, label }) => {
    let entry = known?.get(sent);
    if (!entry) {
      const reading = normaliseEvent(sent, { arrivedAtMs: 0, live: false });
      if (reading.kind !== 'event') return undefined;
      const read = Object.assign(reading.event, { id: sent.id });
      entry = {
        read,
        name: read.username === undefined ? undefined : accountOfName(read.username, (folded) => folded),
      };
      known?.set(sent, entry);
    }
    const account = resolveAccount(entry.read, entry.name, directory);
    if (!entry.enriched || entry.enriched.account !== account)
      entry.enriched = enricher.enrich(entry.read, account);
    return { position: position++, event: entry.enriched, userAgent: sent.userAgent, label };
  };
}

export function* samplesOf(traffic: Iterable<Simulated>, enricher: Enricher): Generator<Sample> {
  const sampleOf = createSampler(enricher);
  for (const simulated of traffic) {
    const sample = sampleOf(simulated);
    if (!sample) throw new Error(`Simulated event ${simulated.event.id} was refused`);
    yield sample;
  }
}

/** The same event from an app that sends no `deviceId`. */
export const withoutCookie = (sample: Sample): Sample => ({
  ...sample,
  event: { ...sample.event, cookie: undefined },
});
