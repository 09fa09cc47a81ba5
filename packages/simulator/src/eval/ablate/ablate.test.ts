import { DETECTORS, riskParameters } from '#detection';
import { createEnricher } from '#fingerprint';
import { compareWithout, PARTS, siftIdle } from './ablate.js';
import { specialCase } from './part.js';
import { scenarios } from './yardsticks.js';

test('a part that matters is told from one that does not, and both are turned on again', async () => {
  const before = JSON.stringify([DETECTORS, riskParameters]);
  const detector = PARTS.find(({ name }) => name === 'detector failing_source')!;
  const idle = specialCase('idle', riskParameters.TRAVEL, { minKm: riskParameters.TRAVEL.minKm + 1 });
  const changes = new Map([detector, idle].map((part) => [part, [] as string[]]));
  compareWithout(scenarios(['test/cases'], await createEnricher({})), changes);
  expect(changes.get(detector)).toContainEqual(
    expect.stringMatching(/^scenario small-spray: .*incidents 1.* → (?!.*incidents)/),
  );
  expect(changes.get(idle)).toEqual([]);
  expect(JSON.stringify([DETECTORS, riskParameters])).toBe(before);
});

test('sifting finds a part that matters, and one of two that cover for each other', () => {
  const on = { a: 1, b: 1, c: 1, d: 1, e: 1 };
  const parts = Object.keys(on).map((name) => specialCase(name, on, { [name]: 0 }));
  const changes = new Map(parts.map((part) => [part, [] as string[]]));
  siftIdle({ read: () => new Map([['figure', `${on.b + Math.max(on.c, on.e)}`]]) }, changes);
  expect([...changes.values()]).toEqual([[], ['figure: 2 → 1'], [], [], ['figure: 2 → 1']]);
  expect(Object.values(on)).toEqual([1, 1, 1, 1, 1]);
});
