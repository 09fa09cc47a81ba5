import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { OperatorError } from '#runtime';
import { Month, simulate, type Simulated, SITUATIONS } from '#simulator';

export interface SimulateFlags {
  seed: number;
  accounts?: number;
  days: number;
  start?: number;
  deviceId: boolean;
  attacks: boolean;
  situation?: string;
}

const CHUNK_CHARACTERS = 64 * 1024;

function trafficOf(flags: SimulateFlags): Iterable<Simulated> {
  const { seed, accounts, days, start: startMs, deviceId: deviceIds, attacks } = flags;
  if (flags.situation === undefined) return simulate({ seed, accounts, days, startMs, deviceIds, attacks });
  const situation = SITUATIONS.find(({ name }) => name === flags.situation);
  if (!situation) {
    const choices = SITUATIONS.map(({ name, summary }) => `\n  ${name}: ${summary}`).join('');
    throw new OperatorError(`there is no situation "${flags.situation}". These exist:${choices}`);
  }
  const traffic = new Month(seed, accounts ?? situation.accounts).with(situation);
  return deviceIds && situation.deviceIds !== false ? traffic : withoutDeviceIds(traffic);
}

function* withoutDeviceIds(traffic: Iterable<Simulated>): Generator<Simulated> {
  for (const { event, label } of traffic) yield { event: { ...event, deviceId: undefined }, label };
}

export async function writeSimulation(file: string | undefined, flags: SimulateFlags): Promise<void> {
  const traffic = trafficOf(flags);
  let events = 0;
  function* chunks(): Generator<string> {
    let chunk = '';
    for (const { event, label } of traffic) {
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
