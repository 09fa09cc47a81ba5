import type { Signal } from '#detection';
import type { EnrichedEvent } from '#fingerprint';
import { byApp } from '#runtime';
import { addEarlySignals, takeEarlySignals, type Transaction } from '#store';
import type { Judged } from './judge.js';

const keyOf = ({ app, id }: EnrichedEvent): string => `${app} ${id}`;

/**
 * The signals that a batch passes on. That of an event judged ahead of a flood is kept until the event comes again
 * in its turn, so the attack-monitor sees a hit after the failures that came before it, and can attribute it.
 */
export async function signalsInTurn(
  tx: Transaction,
  events: EnrichedEvent[],
  judged: Judged[],
): Promise<Signal[]> {
  const inTurn = judged.filter(({ event }) => !event.early);
  if (inTurn.length === events.length) return inTurn.flatMap(({ judgement }) => judgement.signal ?? []);

  await addEarlySignals(
    tx,
    judged.flatMap(({ event: { id, account, early }, judgement: { signal } }) =>
      early && signal ? { id, account, signal } : [],
    ),
  );
  const fresh = new Map(inTurn.map(({ event, judgement }) => [keyOf(event), judgement.signal]));
  const signals: Signal[] = [];
  for (const [app, ofApp] of byApp(events.filter(({ early }) => !early))) {
    const repeats = ofApp.filter((event) => !fresh.has(keyOf(event))).map(({ id }) => id);
    const kept = await takeEarlySignals(tx, app, repeats);
    for (const event of ofApp) {
      const signal = fresh.get(keyOf(event)) ?? kept.get(event.id);
      if (signal) signals.push(signal);
      // The app may have sent an event twice.
      fresh.delete(keyOf(event));
      kept.delete(event.id);
    }
  }
  return signals;
}
