import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runPorchlight } from './support/porchlight.js';

// Small files in other systems' formats, with made-up people.
const folder = fileURLToPath(new URL('inputs/', import.meta.url));
const inputs = Object.entries<any>(JSON.parse(readFileSync(`${folder}expected.json`, 'utf8')));

test('every file has its expectations', () => {
  expect([...inputs.map(([name]) => name), 'expected.json'].sort()).toEqual(readdirSync(folder).sort());
});

test.each(inputs.map(([name, { why, summary }]) => [name, why, summary]))(
  '%s: %s',
  async (name, _, summary) => {
    const { stdout } = await runPorchlight(['replay', folder + name, '--json']);
    expect(JSON.parse(stdout.trim().split('\n').at(-1))).toMatchObject({ ...summary, rejected: 0 });
  },
);
