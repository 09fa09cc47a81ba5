import fc from 'fast-check';
import { parseSourceState, stringifySourceState } from './stored.js';

const anyTry = fc.record(
  {
    timeMs: fc.integer({ min: 1e12, max: 2e12 }),
    fit: fc.constantFrom('own', 'near', 'strange', 'far', 'blank'),
    failures: fc.integer({ min: 1, max: 1e6 }),
    target: fc.integer({ min: 0, max: 2 ** 32 - 1 }),
    known: fc.constant(true),
    person: fc.constant(true),
    counted: fc.constantFrom('unfamiliar', 'strong'),
  },
  { requiredKeys: ['timeMs', 'fit', 'failures'] },
);
const withTries = (tries): any => ({ evidence: 1.5, lastMs: 2e12, honest: 0, expiresAtMs: 3e12, tries });

test('a source comes back as it was stored', () => {
  const ofPrefix = anyTry.map((attempt) => ({ ...attempt, source: '84.0.0.1', incidentId: 'a' }));
  fc.assert(
    fc.property(fc.oneof(fc.array(anyTry), fc.array(fc.oneof(anyTry, ofPrefix))), (tries) => {
      expect(parseSourceState(stringifySourceState(withTries(tries)))).toEqual(withTries(tries));
    }),
  );
});

test('packed tries keep their format, and come before those that an earlier release has added', () => {
  const added = { timeMs: 9000, fit: 'own', failures: 1 };
  const { tries } = parseSourceState(JSON.stringify({ tries: [added], packed: [5000, 0, 219, 2, -1] }));
  expect(tries).toEqual([
    { timeMs: 5000, fit: 'far', failures: 2, target: 2 ** 32 - 1, known: true, counted: 'strong' },
    added,
  ]);
});
