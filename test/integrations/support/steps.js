import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { ROOT } from './tools.js';

const JEST = [
  '--experimental-vm-modules',
  '--no-warnings=ExperimentalWarning',
  'node_modules/jest/bin/jest.js',
];
const STEP_TIMEOUT_MS = 15 * 60_000;

/** Runs a command in a folder of the project. Prints its output in one piece, since several run at once. */
export async function step(name, folder, command, ...args) {
  const startedMs = Date.now();
  const child = spawn(command, args, { cwd: join(ROOT, folder), stdio: 'pipe', timeout: STEP_TIMEOUT_MS });
  let output = '';
  child.stdin.end();
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const [code] = await once(child, 'close').catch((error) => {
    output += `Could not run ${command}. Is it installed? ${error.message}`;
    return [1];
  });
  const seconds = Math.round((Date.now() - startedMs) / 1000);
  console.log(`${code === 0 ? 'ok' : 'FAILED'}: ${name} (${seconds} s)\n${output.trim()}`.trim());
  if (code !== 0) throw new Error(name);
}

export const node = (name, ...args) => step(name, '.', process.execPath, ...args);
export const jest = (name, ...args) => node(name, ...JEST, ...args);

/** Runs the test files under test/integrations whose paths match. */
export const endToEnd = (name, ...patterns) =>
  jest(name, '--config', 'test/integrations/jest.config.js', ...patterns);
