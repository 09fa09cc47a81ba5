// Runs the tests that need other programs. Each file in suites/ is one suite: its default export installs what it
// needs and runs it.
// Usage: npm run test:integrations [-- SUITE…]
import { mkdirSync, readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, join } from 'node:path';
import { CACHE } from './support/tools.js';

const suites = readdirSync(join(import.meta.dirname, 'suites')).map((file) => basename(file, '.js'));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : suites;
if (!chosen.every((name) => suites.includes(name))) {
  console.error(`Name any of ${suites.join(', ')}, or nothing for all.`);
  process.exit(2);
}

async function run(name) {
  const suite = await import(`./suites/${name}.js`);
  await suite.default();
}

mkdirSync(CACHE, { recursive: true });
// One suite a core: each starts servers, which time out on a crowded machine.
const waiting = [...chosen];
const failures = [];
async function work() {
  while (waiting.length > 0) await run(waiting.shift()).catch((error) => failures.push(error));
}
await Promise.all(Array.from({ length: availableParallelism() }, work));
for (const { message } of failures) console.error(`Failed: ${message}`);
console.log(`integrations: ${chosen.length - failures.length} passed, ${failures.length} failed`);
process.exitCode = failures.length > 0 ? 1 : 0;
