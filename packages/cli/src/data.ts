import { createWriteStream } from 'node:fs';
import { mkdir, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import {
  checkDataFile,
  configuredFiles,
  DATA_KINDS,
  type DataKind,
  downloadedFile,
  geoDataDates,
  mmdbBuildDate,
} from '#fingerprint';
import { describeError, OperatorError, readSettings } from '#runtime';

const NAMES: Record<DataKind, string> = { city: 'Places', asn: 'Network owners' };
const TIMEOUT_MS = 15 * 60_000;
// Several times the size of today's city file.
const MAX_BYTES = 1024 ** 3;

const dayOf = (date: Date): string => date.toISOString().slice(0, 10);

export async function showData(): Promise<void> {
  for (const { name, date } of await geoDataDates(readSettings())) console.log(`${name}: ${dayOf(date)}`);
}

/** A month's file appears some time during its first day, so the last month's is tried too. */
async function request(from: string, kind: DataKind): Promise<ReadableStream<Uint8Array>> {
  const now = new Date();
  for (const monthsBack of [0, 1]) {
    const month = dayOf(new Date(Date.UTC(now.getUTCFullYear(), now.getUTCMonth() - monthsBack))).slice(0, 7);
    const url = `${from.replace(/\/+$/, '')}/dbip-${kind}-lite-${month}.mmdb.gz`;
    const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) }).catch((error: unknown) => {
      throw new Error(`${url} cannot be reached (${describeError((error as Error).cause ?? error)})`);
    });
    if (response.ok && response.body) return response.body;
    await response.body?.cancel();
    if (response.status !== 404) throw new Error(`${url} answered ${response.status}`);
  }
  throw new Error(`${from} has no file for this month or the last`);
}

async function* limitSize(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  let bytes = 0;
  for await (const chunk of chunks) {
    if ((bytes += chunk.length) > MAX_BYTES) throw new Error('it unpacks to over 1 GiB');
    yield chunk;
  }
}

/** Replaces the file in one step, and only with one that passes the checks. Returns what to tell the operator. */
async function update(from: string, kind: DataKind, path: string): Promise<string> {
  const partial = `${path}.${process.pid}.partial`;
  await mkdir(dirname(path), { recursive: true });
  try {
    const body = await request(from, kind);
    try {
      await pipeline(body, createGunzip(), limitSize, createWriteStream(partial));
      await checkDataFile(kind, partial);
    } catch (cause) {
      throw new Error(`the download is no good: ${describeError(cause).replace(partial, 'it')}`, { cause });
    }
    const date = await mmdbBuildDate(partial);
    const before = await mmdbBuildDate(path).catch(() => undefined);
    if (before && before >= date) return `already up to date (${dayOf(before)})`;
    await rename(partial, path);
    return `updated to ${dayOf(date)}, in ${path}`;
  } finally {
    await rm(partial, { force: true });
  }
}

export async function updateData(from: string): Promise<void> {
  if (!/^https?:\/\//.test(from) || !URL.canParse(from))
    throw new OperatorError('--from must be an http(s) URL');
  const settings = readSettings();
  for (const kind of DATA_KINDS) {
    const path = downloadedFile(settings, kind);
    if (path === undefined || configuredFiles(settings, kind).length > 0) {
      console.log(
        `${NAMES[kind]}: left alone, because PORCHLIGHT_${kind.toUpperCase()}_MMDB names your own file`,
      );
      continue;
    }
    try {
      console.log(`${NAMES[kind]}: ${await update(from, kind, path)}`);
    } catch (error) {
      console.error(`${NAMES[kind]}: not updated: ${describeError(error)}`);
      process.exitCode = 1;
    }
  }
  console.log('IP Geolocation by DB-IP (https://db-ip.com), under CC BY 4.0.');
}
