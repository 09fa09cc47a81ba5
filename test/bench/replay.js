import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { simulate } from '#simulator';
import { COMMAND, percentile } from './rig.js';

const LINES = 86_000;
const RUNS = 5;
const REPORT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

function sshdLine({ time, outcome, reason, username = '', ip }, index) {
  const [, day, month, , clock] = new Date(time).toUTCString().split(' ');
  const verb = outcome === 'success' ? 'Accepted' : 'Failed';
  const user = `${reason === 'unknown_user' ? 'invalid user ' : ''}${username}`;
  return `${month} ${day.replace(/^0/, ' ')} ${clock} host sshd[${1000 + (index % 30_000)}]: ${verb} password for ${user} from ${ip} port 50000 ssh2\n`;
}

function run(command, args) {
  const startMs = performance.now();
  const { status, error, stderr } = spawnSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 26 });
  if (status !== 0) throw new Error(`${command} failed: ${error?.message ?? stderr}`);
  return {
    seconds: (performance.now() - startMs) / 1000,
    megabytes: Number(/peak (\d+)/.exec(stderr)?.[1]) / 1024,
  };
}

/** A month in which every line is a login. */
function simulatedLines() {
  const lines = [];
  for (const { event } of simulate({ seed: 1, days: 40, startMs: Date.UTC(2026, 2, 1) })) {
    if (event.outcome && lines.push(sshdLine(event, lines.length)) === LINES) break;
  }
  return lines;
}

function repeatedLines(log) {
  const lines = readFileSync(log, 'utf8').trimEnd().split('\n');
  return Array.from({ length: LINES }, (_, index) => `${lines[index % lines.length]}\n`);
}

/** Whole processes, taking turns, on a simulated log or on a given one that is repeated to the same length. */
export function replayTimes(log) {
  const folder = mkdtempSync(join(tmpdir(), 'porchlight-bench-'));
  const file = join(folder, 'auth.log');
  const lines = log === undefined ? simulatedLines() : repeatedLines(log);
  writeFileSync(file, lines.join(''));
  try {
    const runs = Array.from({ length: RUNS }, () => ({
      ours: run(process.execPath, ['--import', REPORT_PEAK, COMMAND, 'replay', file, '--year', '2026']),
      theirs: run('fail2ban-regex', [file, 'sshd']),
    }));
    const median = (pick) => percentile(runs.map(pick), 0.5);
    return {
      lines: lines.length,
      seconds: median(({ ours }) => ours.seconds),
      baselineSeconds: median(({ theirs }) => theirs.seconds),
      megabytes: Math.max(...runs.map(({ ours }) => ours.megabytes)),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
