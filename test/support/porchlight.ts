import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { createTestDatabase } from './postgres.js';
import { until } from './until.js';

export const COMMAND = fileURLToPath(new URL('../../bin/porchlight.js', import.meta.url));
export const API_KEY = 'test-api-key-0123456789';
export const ADMIN_TOKEN = 'test-admin-token-0123456789';

type Env = Record<string, string | undefined>;

/** Starts the real command in an empty folder, with none of the developer's own settings. */
function launch(args: string[], env: Env) {
  const cwd = mkdtempSync(join(tmpdir(), 'porchlight-cwd-'));
  const child = spawn(process.execPath, [COMMAND, ...args], { cwd, env: { PATH: process.env.PATH, ...env } });
  const printed = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (printed.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (printed.stderr += text));
  const exited = once(child, 'close').then(([code]) => {
    rmSync(cwd, { recursive: true, force: true });
    return code as number | null;
  });
  return { child, printed, exited };
}

/** Runs a command to its end. */
export async function runPorchlight(args: string[], env: Env = {}, input = '') {
  const { child, printed, exited } = launch(args, env);
  child.stdin.on('error', () => undefined).end(input);
  return { code: await exited, ...printed };
}

/**
 * Runs `porchlight serve` on a free port. Unless `env` names a database or a data folder, it gets a
 * database of its own, which is `db`.
 */
export async function startPorchlight({ env: given = {} as Env, services = [] as string[] } = {}) {
  const database = given.DATABASE_URL || given.PORCHLIGHT_DATA_DIR ? undefined : await createTestDatabase();
  const env: Env = {
    PORT: '0',
    PORCHLIGHT_API_KEY: API_KEY,
    PORCHLIGHT_ADMIN_TOKEN: ADMIN_TOKEN,
    DATABASE_URL: database?.url,
    ...given,
  };
  const { child, printed, exited } = launch(['serve', ...services], env);
  const output = () => printed.stdout + printed.stderr;
  const url = await new Promise<string>((resolve, reject) => {
    createInterface(child.stdout).on('line', (line) => {
      if (line.includes('"Porchlight is ready"')) resolve(JSON.parse(line).url);
    });
    exited.then(() => reject(new Error(`Porchlight did not start:\n${output()}`)));
  }).catch(async (error) => {
    await database?.drop();
    throw error;
  });

  /** Calls the API. A plain object is sent as JSON, and a JSON answer is parsed. */
  async function api(method: string, path: string, body?: unknown, headers: Record<string, string> = {}) {
    const isRaw = body === undefined || typeof body === 'string' || Buffer.isBuffer(body);
    const response = await fetch(url + path, {
      method,
      headers: {
        authorization: `Bearer ${env.PORCHLIGHT_API_KEY}`,
        'content-type': 'application/json',
        ...headers,
      },
      body: isRaw ? body : JSON.stringify(body),
    });
    const text = await response.text();
    const json = response.headers.get('content-type')?.includes('json') && text !== '';
    return {
      status: response.status,
      headers: response.headers,
      body: (json ? JSON.parse(text) : text) as any,
    };
  }

  return {
    url,
    env,
    apiKey: API_KEY,
    adminToken: ADMIN_TOKEN,
    db: database?.db as NonNullable<typeof database>['db'],
    process: child,
    exited,
    output,
    api,
    /** Posts events, and fails unless all are accepted. */
    async publish(events: object | object[]) {
      const { status, body } = await api('POST', '/v1/events', events);
      if (status !== 202 || body.rejected.length > 0) throw new Error(`${status}: ${JSON.stringify(body)}`);
    },
    sessionStatus: async (id: string): Promise<string> =>
      (await api('GET', `/v1/sessions/${encodeURIComponent(id)}`)).body.status,
    /** Waits until every stage has handled what was published, and the outbox has been planned. */
    async settled(timeoutMs?: number) {
      const waiting = /^porchlight_(?:lag_records\{.*|outbox_queued\{channel="unplanned"\}) (\d+)$/gm;
      let calmPolls = 0;
      await until(async () => {
        const figures = [...(await api('GET', '/metrics')).body.matchAll(waiting)].map((match) => match[1]);
        calmPolls = figures.length >= 3 && figures.every((figure) => figure === '0') ? calmPolls + 1 : 0;
        // The stages are not measured at one instant, so a record can slip between two readings.
        return calmPolls === 3;
      }, timeoutMs);
    },
    async stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      const code = await exited;
      await database?.drop();
      return code;
    },
  };
}

export type Porchlight = Awaited<ReturnType<typeof startPorchlight>>;
