// Installs what the Django and Keycloak packages need, then lints, type-checks and tests them.
// Needs Python 3.10+, and Maven with a JDK 17+ (JAVA_HOME, or else the one on the PATH).
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CACHE, KEYCLOAK_ARCHIVE, KEYCLOAK_VERSION, ROOT, VENV } from './support/tools.js';

const JEST = [
  '--experimental-vm-modules',
  '--no-warnings=ExperimentalWarning',
  'node_modules/jest/bin/jest.js',
];
const STEP_TIMEOUT_MS = 15 * 60_000;

/** Prints a step's output in one piece, since several run at once. */
async function step(name, folder, command, ...args) {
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

const python = (name, ...args) => step(name, 'packages/django', join(VENV, 'bin/python'), '-m', ...args);
const maven = (name, ...args) => step(name, 'packages/keycloak', 'mvn', '-B', '-ntp', ...args);
const node = (name, ...args) => step(name, '.', process.execPath, ...args);
const endToEnd = (name, file) => node(name, ...JEST, '--config', 'test/integrations/jest.config.js', file);

async function django() {
  if (!existsSync(join(VENV, 'bin/pip')))
    await step('Python environment', '.', 'python3', '-m', 'venv', VENV);
  await python(
    'Python tools',
    'pip',
    'install',
    '-q',
    '--disable-pip-version-check',
    '-r',
    'requirements-dev.txt',
  );
  await python('ruff check', 'ruff', 'check');
  await python('ruff format', 'ruff', 'format', '--check');
  await python('mypy', 'mypy');
  await python('pytest', 'pytest', '-q');
  await endToEnd('A real Django project', 'integrations/django.test');
}

async function fetchKeycloak() {
  // Moved into place only when whole, so that an interrupted run leaves no broken archive.
  const partial = mkdtempSync(join(CACHE, 'download-'));
  try {
    const artifact = `-Dartifact=org.keycloak:keycloak-quarkus-dist:${KEYCLOAK_VERSION}:tar.gz`;
    await maven('Keycloak download', '-q', 'dependency:copy', artifact, `-DoutputDirectory=${partial}`);
    renameSync(join(partial, basename(KEYCLOAK_ARCHIVE)), KEYCLOAK_ARCHIVE);
  } finally {
    rmSync(partial, { recursive: true });
  }
}

async function keycloak() {
  if (!existsSync(KEYCLOAK_ARCHIVE)) await fetchKeycloak();
  await maven('javac, JUnit and Checkstyle', 'verify');
  const strict = '--ignoreConfig --noEmit --strict --checkJs --skipLibCheck --module nodenext --types node';
  const example = 'packages/keycloak/examples/end-revoked-sessions.js';
  await node('Types of the example', 'node_modules/typescript/bin/tsc', ...strict.split(' '), example);
  await endToEnd('A real Keycloak', 'integrations/keycloak.test');
}

const sdk = () => node('Vectors in the Node SDK', ...JEST, 'sdk/.*vectors');

const suites = { django, keycloak, sdk };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(suites);
if (!chosen.every((name) => Object.hasOwn(suites, name))) {
  console.error(`Name any of ${Object.keys(suites).join(', ')}, or nothing for all.`);
  process.exit(2);
}

mkdirSync(CACHE, { recursive: true });
const results = await Promise.allSettled(chosen.map((name) => suites[name]()));
const failures = results.filter(({ status }) => status === 'rejected');
for (const { reason } of failures) console.error(`Failed: ${reason.message}`);
console.log(`integrations: ${results.length - failures.length} passed, ${failures.length} failed`);
process.exitCode = failures.length > 0 ? 1 : 0;
