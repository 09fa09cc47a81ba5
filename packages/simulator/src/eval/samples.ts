import { accountOfName, normaliseEvent, resolveAccount, type AccountKey } from '#events';
import type { EnrichedEvent, Enricher } from '#fingerprint';
import type { Label, Simulated } from '../simulated.js';

export interface Sample {
  /** Its place in the traffic. */
  position: number;
  event: EnrichedEvent;
  userAgent: string;
  label: Label;
}

/** Takes traffic down the same path as `replay`, as far as detection. */
export function* samplesOf(traffic: Iterable<Simulated>, enricher: Enricher): Generator<Sample> {
  const directory = new Map<AccountKey, AccountKey>();
  let position = 0;
  for (const { event: sent, label } of traffic) {
    const reading = normaliseEvent(sent, { arrivedAtMs: 0, live: false });
    if (reading.kind !== 'event')
      throw new Error(`Simulated event ${sent.id} was refused: ${JSON.stringify(reading)}`);
    const event = Object.assign(reading.event, { id: sent.id });
    const name = event.username === undefined ? undefined : accountOfName(event.username, (folded) => folded);
    const account = resolveAccount(event, name, directory);
    yield { position: position++, event: enricher.enrich(event, account), userAgent: sent.userAgent, label };
  }
}

/** The same event from an app that sends no `deviceId`. */
export const withoutCookie = (sample: Sample): Sample => ({
  ...sample,
  event: { ...sample.event, cookie: undefined },
});
