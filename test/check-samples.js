// Replays public sample files through the real command, and checks the figures that are known for them.
// Usage: node test/check-samples.js FOLDER
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('usage: node test/check-samples.js FOLDER');
  process.exit(2);
}
const command = join(import.meta.dirname, '../bin/porchlight.js');
const linesOf = (text) => text.split('\n').filter((line) => line.trim() !== '');

function replay(path, flags, input) {
  const options = { input, encoding: 'utf8', maxBuffer: 256 * 1024 * 1024, timeout: 120_000 };
  const run = spawnSync(process.execPath, [command, 'replay', path, '--json', ...flags], options);
  assert.equal(run.status, 0, run.stderr);
  const lines = linesOf(run.stdout).map((line) => JSON.parse(line));
  const ofKind = (kind) => lines.filter((line) => line.kind === kind);
  return {
    summary: lines.at(-1),
    logins: ofKind('login'),
    incidents: ofKind('incident'),
    rejections: ofKind('rejected'),
  };
}

const SSHD_PASSWORD_FAILURES = 1038;
// Connections that named a user, tried no password and did not get in.
const SSHD_OTHER_FAILURES = 117;

function sshd({ summary, incidents }, records) {
  const failures = SSHD_PASSWORD_FAILURES + SSHD_OTHER_FAILURES;
  assert.deepEqual([summary.successes, summary.failures, summary.rejected], [226, failures, 0]);
  const passwordLines = records.filter((line) => /Failed password|pam_unix|PAM/.test(line));
  assert.equal(replay('-', [], passwordLines.join('\n')).summary.failures, SSHD_PASSWORD_FAILURES);
  const sources = incidents.flatMap((incident) => incident.sources);
  for (const ip of ['24.151.103.17', '34.204.227.175', '49.4.143.105']) {
    assert.ok(sources.includes(ip), `no incident names ${ip}`);
  }
}

function webLogins({ summary, logins }, records) {
  assert.deepEqual([summary.logins, summary.successes, summary.rejected], [999, 534, 0]);
  const idsInFile = records.slice(1).map((row) => row.split(',')[2]);
  assert.deepEqual(logins.map((login) => login.user).sort(), idsInFile.sort());
}

function provider({ summary, rejections }, records) {
  assert.equal(summary.logins + summary.skipped + summary.rejected, records.length);
  for (const { error } of rejections) assert.match(error, /^(?:outcome|ip|time|userId): /);
}

function keycloak({ summary }, records) {
  assert.equal(summary.logins, records.filter((line) => /\btype="?LOGIN(?:_ERROR)?\b/.test(line)).length);
}

for (const [name, check, ...flags] of [
  ['sshd-auth.log', sshd],
  ['sshd-auth.log', sshd, '--year', '2017'],
  ['rba-logins.csv', webLogins],
  ['auth0.jsonl', provider],
  ['okta.jsonl', provider],
  ['entra.jsonl', provider],
  ['keycloak.log', keycloak],
]) {
  const path = join(folder, name);
  const title = [name, ...flags].join(' ');
  try {
    const result = replay(path, flags);
    check(result, linesOf(readFileSync(path, 'utf8')));
    const { logins, skipped, rejected } = result.summary;
    console.log(`ok      ${title}: ${logins} logins, ${skipped} skipped, ${rejected} rejected`);
  } catch (error) {
    console.error(`FAILED  ${title}: ${error.message}`);
    process.exitCode = 1;
  }
}
