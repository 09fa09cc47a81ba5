import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { decoderFor, endsLinesWithReturn, isGzip } from '../decode.js';
import { UnreadableInput, type InputOptions } from '../options.js';

const CHUNK_BYTES = 64 * 1024;
const SIGNATURE_BYTES = 4;
const EARLIEST_TRUSTED_FILE_TIME_MS = Date.UTC(2000, 0);

export interface Source {
  name: string;
  /** Absent for a pipe, which can be read only once. */
  sizeBytes?: number;
  /** When its last line can have been written. */
  writtenAtMs: number;
  open(): AsyncIterable<Buffer>;
}

export async function sourceOf(path: string, nowMs: number): Promise<Source> {
  if (path === '-') return { name: 'standard input', writtenAtMs: nowMs, open: () => process.stdin };
  const file = await stat(path);
  if (file.isDirectory()) throw new UnreadableInput('is a folder; name the files in it');
  return {
    name: path,
    sizeBytes: file.isFile() ? file.size : undefined,
    writtenAtMs: file.isFile() && file.mtimeMs > EARLIEST_TRUSTED_FILE_TIME_MS ? file.mtimeMs : nowMs,
    open: () => createReadStream(path, { highWaterMark: CHUNK_BYTES }),
  };
}

/** Joins the first chunks until they are long enough to tell what follows. */
async function* withSignature(
  chunks: AsyncIterable<Buffer>,
  onBytes?: (count: number) => void,
): AsyncGenerator<Buffer> {
  let head: Buffer | undefined = Buffer.alloc(0);
  for await (const chunk of chunks) {
    onBytes?.(chunk.length);
    const joined: Buffer = head ? Buffer.concat([head, chunk]) : chunk;
    head = head && joined.length < SIGNATURE_BYTES ? joined : undefined;
    if (!head) yield joined;
  }
  if (head?.length) yield head;
}

/** Puts back what was taken from a stream to look at. */
export async function* rejoined<Item>(taken: Item[], rest: AsyncGenerator<Item>): AsyncGenerator<Item> {
  try {
    yield* taken;
    yield* rest;
  } finally {
    await rest.return(undefined);
  }
}

async function* unzipped(chunks: AsyncGenerator<Buffer>): AsyncGenerator<Buffer> {
  const first = await chunks.next();
  if (first.done) return;
  const all = rejoined([first.value], chunks);
  if (!isGzip(first.value)) {
    yield* all;
    return;
  }
  // A fault in either stream surfaces where the last one is read.
  yield* withSignature(
    pipeline(Readable.from(all), createGunzip({ chunkSize: CHUNK_BYTES }), () => undefined),
  );
}

/** The text of a source, unpacked and decoded. */
export async function* textOfSource(
  source: Source,
  options: InputOptions,
  onBytes?: (count: number) => void,
): AsyncGenerator<string> {
  let decoder;
  let returnsOnly;
  for await (const bytes of unzipped(withSignature(source.open(), onBytes))) {
    decoder ??= decoderFor(bytes, options);
    let text = decoder.write(bytes);
    if (text === '') continue;
    if (returnsOnly === undefined) text = text.replace(/^\ufeff/, '');
    returnsOnly ??= endsLinesWithReturn(text);
    yield returnsOnly ? text.replaceAll('\r', '\n') : text;
  }
  yield decoder?.end() ?? '';
}
