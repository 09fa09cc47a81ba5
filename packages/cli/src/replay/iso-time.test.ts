import fc from 'fast-check';
import { isoTime } from './iso-time.js';

test('writes any time of an event as toISOString does, in any order', () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: Date.UTC(9999, 11, 31) }), (timeMs) => {
      const midnightMs = new Date(timeMs).setUTCHours(24, 0, 0, 0);
      for (const each of [timeMs, midnightMs - 1, Math.min(midnightMs, Date.UTC(9999, 11, 31))])
        expect(isoTime(each)).toBe(new Date(each).toISOString());
    }),
  );
});
