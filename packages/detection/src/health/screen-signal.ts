// Live, verdicts hear of a fault a moment late. Incidents must not depend on that, so signals are screened again.
import type { Signal } from '../attacks/signal.js';
import { isPending } from './certainty.js';
import { type Clues, familyValue, networkValues } from './clues.js';
import { changeTo, distrustedFields, isAllBelieved } from './distrust.js';
import type { Health } from './state.js';

/** The signal as the detectors are to see it. */
export function screenSignal(health: Health, signal: Signal, clues: Clues): Signal {
  if (isAllBelieved(health, clues)) return signal;
  const { asn, country, family, distrusted: earlier = [] } = signal;
  const values = (): string[] => [...networkValues(asn, country), familyValue(family)];
  const pending = health.shifts
    .filter((shift) => changeTo(clues, shift) && isPending(shift))
    .map(({ field }) => field);
  const fields = [...distrustedFields(health, clues, { values }), ...pending].filter(
    (field) => !earlier.includes(field),
  );
  if (fields.length === 0) return signal;

  const screened = { ...signal, distrusted: [...earlier, ...fields], doubt: undefined };
  if (fields.includes('ip'))
    Object.assign(screened, {
      via: 'private',
      prefix: undefined,
      distance: undefined,
      asn: undefined,
      owner: undefined,
      country: undefined,
    });
  if (fields.includes('userAgent')) screened.family = undefined;
  const isExplained = clues.changes?.every(
    ({ field, value, vouched }) =>
      // A new prefix of a known network does not stand out.
      screened.distrusted.includes(field) || (field === 'ip' && vouched && value.includes('/')),
  );
  if (!signal.known) screened.fit = 'blank';
  else if (isExplained !== false) Object.assign(screened, { fit: 'own', entry: undefined });
  else if (fields.includes('ip')) screened.fit = 'near';
  return screened;
}
