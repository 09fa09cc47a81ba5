import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { setTimeout as delay } from 'node:timers/promises';
import { startPostgres } from '../support/servers/postgres.js';

export const COMMAND = join(import.meta.dirname, '../../bin/porchlight.js');
const API_KEY = 'only-for-benchmarks';
const CLOCK_TICKS_A_SECOND = 100;
const agent = new Agent({ keepAlive: true, maxSockets: 256 });

export function call(url, body, method = body ? 'POST' : 'GET') {
  return new Promise((resolve, reject) => {
    const headers = { authorization: `Bearer ${API_KEY}`, 'content-type': 'application/json' };
    request(url, { agent, method, headers }, async (response) =>
      resolve({ status: response.statusCode, body: await text(response) }),
    )
      .on('error', reject)
      .end(body);
  });
}

/** The processor time that this machine has used, and that its hypervisor has given to others meanwhile. */
export function machineSeconds() {
  const [user, nice, system, , , irq, softIrq, stolen] = readFileSync('/proc/stat', 'utf8')
    .match(/\d+/g)
    .map((ticks) => ticks / CLOCK_TICKS_A_SECOND);
  return { busy: user + nice + system + irq + softIrq, stolen };
}

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}

/** Starts a Node program, and waits for the JSON line with its `url` or `ready`. Reads /proc, so Linux only. */
export async function startProgram(args, env = {}) {
  const options = {
    cwd: tmpdir(),
    env: { PATH: process.env.PATH, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  };
  const child = spawn(process.execPath, args, options);
  const exited = once(child, 'exit');
  const { url } = await new Promise((resolve, reject) => {
    createInterface(child.stdout).on('line', (line) => {
      if (/"(url|ready)":/.test(line)) resolve(JSON.parse(line));
      else if (/"level":"error"|failed/.test(line)) console.error(line);
    });
    exited.then(() => reject(new Error(`${args.join(' ')} did not start`)));
  });
  const read = (file) => readFileSync(`/proc/${child.pid}/${file}`, 'utf8');
  return {
    url,
    exited,
    peakMegabytes: () => Number(/VmHWM:\s+(\d+)/.exec(read('status'))[1]) / 1024,
    cpuSeconds() {
      const fields = read('stat').split(') ')[1].split(' ');
      return (Number(fields[11]) + Number(fields[12])) / CLOCK_TICKS_A_SECOND;
    },
    async stop() {
      child.kill();
      await exited;
    },
  };
}

/** Collects what must be stopped, and stops it in reverse when `work` ends. */
export async function withRig(work) {
  const started = [];
  const keep = (thing) => (started.push(thing), thing);
  try {
    return await work({
      keep,
      postgres: async () => keep(await startPostgres()),
      async porchlight(env, services = []) {
        // BENCH_NODE_FLAGS=--cpu-prof profiles it.
        const flags = process.env.BENCH_NODE_FLAGS?.split(' ') ?? [];
        return keep(
          await startProgram([...flags, COMMAND, 'serve', ...services], {
            PORT: '0',
            PORCHLIGHT_API_KEY: API_KEY,
            ...env,
          }),
        );
      },
    });
  } finally {
    for (const thing of started.reverse()) await thing.stop();
  }
}

export async function metricSum(node, name) {
  const { body } = await call(`${node.url}/metrics`);
  return [...body.matchAll(new RegExp(`^${name}\\{.*\\} (\\S+)$`, 'gm'))].reduce(
    (sum, [, value]) => sum + Number(value),
    0,
  );
}

/** Waits until `count` verdicts are stored and the attack-monitor has caught up. Gives up if nothing moves. */
export async function untilHandled(node, count) {
  let [seen, movedAtMs] = [0, Date.now()];
  for (;;) {
    const stored = await metricSum(node, 'porchlight_verdicts_total');
    if (stored > count) throw new Error(`${stored} verdicts for ${count} events`);
    if (stored === count && (await metricSum(node, 'porchlight_lag_records')) === 0) return;
    if (stored > seen) [seen, movedAtMs] = [stored, Date.now()];
    if (Date.now() - movedAtMs > 300_000) throw new Error(`stuck at ${stored} of ${count} verdicts`);
    await delay(count - stored > 20_000 ? 1000 : 100);
  }
}

/** Calls `work` on a fixed schedule whether or not earlier calls have ended, so that a stall cannot hide. */
export async function paced(everyMs, seconds, work) {
  const startMs = performance.now();
  const calls = [];
  for (let index = 0; index < (seconds * 1000) / everyMs; index++) {
    const waitMs = startMs + index * everyMs - performance.now();
    if (waitMs > 0) await delay(waitMs);
    calls.push(work(index));
  }
  return Promise.all(calls);
}
