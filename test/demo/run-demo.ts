import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { until } from '../support/until.js';

export function newDataFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'porchlight-demo-'));
  chmodSync(folder, 0o755);
  return folder;
}

/** Runs `npm start` in a process group of its own, as a terminal does. */
export async function runDemo(env: Record<string, string>) {
  const child = spawn('npm', ['start'], {
    cwd: join(import.meta.dirname, '../..'),
    env: {
      PATH: process.env.PATH,
      npm_config_update_notifier: 'false',
      HOST: '127.0.0.1',
      PORT: '0',
      ...env,
    },
    detached: true,
  });
  let output = '';
  let running = true;
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const closed = once(child, 'close').then(() => (running = false));

  async function printed(pattern: RegExp): Promise<string> {
    await until(() => pattern.test(output) || !running).catch(() => undefined);
    expect(output).toMatch(pattern);
    return pattern.exec(output)[1];
  }

  async function stop(signal: NodeJS.Signals = 'SIGINT') {
    if (running) process.kill(-child.pid, signal);
    await closed;
  }

  try {
    return {
      apiKey: await printed(/API key +(\S+)/),
      url: await printed(/ready at (\S+)/),
      inbox: await printed(/Inbox +(\S+)/),
      shop: await printed(/Sample app +(\S+)/),
      output: () => output,
      printed,
      stop,
    };
  } catch (error) {
    await stop();
    throw error;
  }
}
