import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { OperatorError } from '#runtime';
import { simulate } from '#simulator';

export interface SimulateFlags {
  seed: number;
  accounts: number;
  days: number;
  start?: number;
  deviceId: boolean;
  attacks: boolean;
}

const CHUNK_CHARACTERS = 64 * 1024;

export async function writeSimulation(file: string | undefined, flags: SimulateFlags): Promise<void> {
  const { seed, accounts, days, start: startMs, deviceId: deviceIds, attacks } = flags;
  let events = 0;
  function* chunks(): Generator<string> {
    let chunk = '';
    for (const { event, label } of simulate({ seed, accounts, days, startMs, deviceIds, attacks })) {
      events++;
      chunk += `${JSON.stringify(Object.assign(event, { label }))}\n`;
      if (chunk.length < CHUNK_CHARACTERS) continue;
      yield chunk;
      chunk = '';
    }
    yield chunk;
  }

  const path = file === '-' ? undefined : file;
  try {
    await pipeline(chunks, path === undefined ? process.stdout : createWriteStream(path));
  } catch (error) {
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    // The reader has gone, as `head` does once it has enough.
    if (code === 'EPIPE') return;
    throw syscall ? new OperatorError(`cannot write ${path ?? 'the output'}: ${message}`) : error;
  }
  if (path !== undefined) console.error(`Wrote ${events.toLocaleString('en')} simulated events to ${path}.`);
}
