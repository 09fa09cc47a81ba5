// In a flood nearly every login rewrites a source with all its tries. As numbers they take a quarter of the room.
// This is a stored format: the first try's time, then for each try its offset from that, flags, failures and target.
import type { Fit } from './signal.js';
import type { Try } from './source.js';

const FIT_CODES: Record<Fit, number> = { own: 0, near: 1, strange: 2, far: 3, blank: 4 };
const FITS = Object.keys(FIT_CODES) as Fit[];
const FIT_BITS = 7;
const [HAS_TARGET, KNOWN, PERSON, COUNTED, STRONG] = [8, 16, 32, 64, 128];
const NUMBERS_PER_TRY = 4;

/** Names every field, so that one added to the type cannot be forgotten here. */
const IS_PACKED: Record<keyof Try, boolean> = {
  timeMs: true,
  target: true,
  fit: true,
  known: true,
  failures: true,
  counted: true,
  person: true,
  source: false,
  incidentId: false,
};
const NOT_PACKED = (Object.keys(IS_PACKED) as (keyof Try)[]).filter((field) => !IS_PACKED[field]);

/** Returns nothing for tries that have more to them, as a prefix's do. */
export function packTries(tries: Try[]): number[] | undefined {
  const firstMs = tries[0]?.timeMs ?? 0;
  const numbers = [firstMs];
  for (const attempt of tries) {
    for (const field of NOT_PACKED) if (attempt[field] !== undefined) return undefined;
    const { timeMs, target, fit, known, failures, counted, person } = attempt;
    const flags =
      FIT_CODES[fit] |
      (target === undefined ? 0 : HAS_TARGET) |
      (known ? KNOWN : 0) |
      (person ? PERSON : 0) |
      (counted ? COUNTED : 0) |
      (counted === 'strong' ? STRONG : 0);
    // A signed 32-bit number is written several times faster than a larger one.
    numbers.push(timeMs - firstMs, flags, failures, (target ?? 0) | 0);
  }
  return numbers;
}

export function unpackTries(numbers: number[]): Try[] {
  const at = (index: number): number => numbers[index] ?? 0;
  const tries: Try[] = [];
  for (let index = 1; index < numbers.length; index += NUMBERS_PER_TRY) {
    const flags = at(index + 1);
    const failureClass = flags & STRONG ? 'strong' : 'unfamiliar';
    const attempt: Try = {
      timeMs: at(0) + at(index),
      fit: FITS[flags & FIT_BITS] ?? 'blank',
      failures: at(index + 2),
      target: flags & HAS_TARGET ? at(index + 3) >>> 0 : undefined,
      known: flags & KNOWN ? true : undefined,
      counted: flags & COUNTED ? failureClass : undefined,
    };
    if (flags & PERSON) attempt.person = true;
    tries.push(attempt);
  }
  return tries;
}
