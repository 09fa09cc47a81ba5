import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { RULES } from '#detection';
import { expectScenario, replayScenario } from './support/scenarios.js';

// These need somebody's answer, or a site with 1,000 logins, which a small log cannot hold. They have tests of their own.
const TESTED_ELSEWHERE = ['revoked_device', 'new_address', 'common_roaming', 'reported_source'];

const root = fileURLToPath(new URL('.', import.meta.url));
const files = ['cases', 'scenarios'].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)),
);
const scenarios = files
  .filter((file) => basename(file) === 'expected.json')
  .flatMap((file) =>
    Object.entries<any>(JSON.parse(readFileSync(join(root, file), 'utf8'))).map(([name, expected]) => ({
      ...expected,
      file: join(dirname(file), `${name}.ndjson`),
    })),
  );

test('every log has its expectations', () => {
  expect(scenarios.map(({ file }) => file).sort()).toEqual(
    files.filter((file) => file.endsWith('.ndjson')).sort(),
  );
});

test('every rule has a scenario that fires it, and one that nearly does', () => {
  const logins = scenarios.flatMap((scenario) => Object.values<any>(scenario.logins ?? {}));
  const fired = logins.flatMap(({ reasons = [], points = [] }) => [...reasons, ...points]);
  const spared = logins.flatMap(({ notReasons = [], notPoints = [] }) => [...notReasons, ...notPoints]);
  const names = RULES.map(({ name }) => name).filter((name) => !TESTED_ELSEWHERE.includes(name));
  expect({
    neverFired: names.filter((name) => !fired.includes(name)),
    neverSpared: names.filter((name) => !spared.includes(name)),
  }).toEqual({ neverFired: [], neverSpared: [] });
});

test.each(scenarios.map((scenario) => [scenario.file, scenario.why, scenario]))(
  '%s: %s',
  async (file, _why, scenario) => {
    expectScenario(await replayScenario(join(root, file), scenario.settings), scenario);
  },
);
