import { DETECTORS, riskParameters } from '#detection';
import { createEnricher } from '#fingerprint';
import { compareWithout, PARTS } from './ablate.js';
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
