// Runs the tests that need other programs. Each file in suites/ is one suite: its default export installs what it
// needs and runs it.
// Usage: npm run test:integrations [-- SUITE…]
import { mkdirSync, readdirSync } from 'node:fs';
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
const results = await Promise.allSettled(chosen.map(run));
const failures = results.filter(({ status }) => status === 'rejected');
for (const { reason } of failures) console.error(`Failed: ${reason.message}`);
console.log(`integrations: ${results.length - failures.length} passed, ${failures.length} failed`);
process.exitCode = failures.length > 0 ? 1 : 0;
