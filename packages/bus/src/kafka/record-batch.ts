// Kafka's record format, version 2. kafkajs decodes a whole answer at once, so one bad batch would hide its
// neighbours, and it spends more on each record than detection does.
import { crc32 } from 'node:zlib';
import { decompress } from './codecs.js';
import { crc32c } from './crc32c.js';

export const DEDUPE_HEADER = 'porchlight-id';
const SCHEMA_HEADER = '__value_schema_id';

export interface RecordBatch {
  firstOffset: number;
  /** From the header, so it steps over records that compaction has removed. */
  nextOffset: number;
  /** A transaction's marker, or records of an aborted one. */
  hidden: boolean;
  /** Its checksum is wrong. */
  damaged: boolean;
  bytes: Buffer;
}

export interface StoredRecord {
  offset: number;
  timestampMs: number;
  value: Buffer | null;
  dedupeKey: string | undefined;
  schemaHeader: Buffer | undefined;
}

export interface AbortedTransaction {
  producerId: string;
  firstOffset: number;
}

/** Where each field of a batch's header starts. */
export const AT = {
  length: 8,
  magic: 16,
  crc: 17,
  attributes: 21,
  lastDelta: 23,
  firstTime: 27,
  lastTime: 35,
  producer: 43,
  count: 57,
};
export const HEADER_BYTES = 61;
const FLAG = { codec: 0x07, appendTime: 0x08, transactional: 0x10, control: 0x20 };

const readInt64 = (bytes: Buffer, at: number): number =>
  bytes.readInt32BE(at) * 2 ** 32 + bytes.readUInt32BE(at + 4);
const isCurrentFormat = (bytes: Buffer): boolean => bytes.length >= HEADER_BYTES && bytes[AT.magic] === 2;

/** The checksum covers the header's last offset too. Believing a wrong one could skip sound records. */
function guessLength(damaged: Buffer): number {
  return Math.max(1, Math.min(damaged.readInt32BE(AT.lastDelta) + 1, damaged.readInt32BE(AT.count)));
}

/** Reads only the headers. The broker may cut the last batch short: that one is left for the next fetch. */
export function splitBatches(log: Buffer, aborted: AbortedTransaction[]): RecordBatch[] {
  const upcoming = aborted.toSorted((a, b) => b.firstOffset - a.firstOffset);
  const aborting = new Set<string>();
  const batches: RecordBatch[] = [];
  for (let at = 0; at + AT.magic < log.length;) {
    const end = at + AT.length + 4 + log.readUInt32BE(at + AT.length);
    if (end > log.length) break;
    const bytes = log.subarray(at, end);
    at = end;
    const firstOffset = readInt64(bytes, 0);
    const batch = { firstOffset, nextOffset: firstOffset + 1, hidden: false, damaged: false, bytes };
    const previous = batches.at(-1);
    if (previous?.damaged) previous.nextOffset = firstOffset;
    batches.push(batch);
    if (!isCurrentFormat(bytes)) continue;
    if (crc32c(bytes.subarray(AT.attributes)) !== bytes.readUInt32BE(AT.crc)) {
      Object.assign(batch, { damaged: true, nextOffset: firstOffset + guessLength(bytes) });
      continue;
    }
    batch.nextOffset += bytes.readInt32BE(AT.lastDelta);
    const attributes = bytes.readUInt16BE(AT.attributes);
    if (!(attributes & (FLAG.transactional | FLAG.control))) continue;
    while ((upcoming.at(-1)?.firstOffset ?? Infinity) < batch.nextOffset) {
      aborting.add(upcoming.pop()?.producerId ?? '');
    }
    const producerId = String(bytes.readBigInt64BE(AT.producer));
    if (attributes & FLAG.control) aborting.delete(producerId);
    batch.hidden = (attributes & FLAG.control) !== 0 || aborting.has(producerId);
  }
  return batches;
}

class Cursor {
  readonly #bytes: Buffer;
  #at = 0;

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
  }

  varint(): number {
    let zigzag = 0;
    for (let scale = 1; scale < 2 ** 70; scale *= 128) {
      const byte = this.#bytes[this.#at++];
      if (byte === undefined) break;
      zigzag += (byte & 0x7f) * scale;
      if (byte < 0x80) return zigzag % 2 === 0 ? zigzag / 2 : -(zigzag + 1) / 2;
    }
    throw new Error('a record is cut short');
  }

  skip(length: number): void {
    this.#at += Math.max(0, length);
    if (this.#at > this.#bytes.length) throw new Error('a record is cut short');
  }

  field(): Buffer | null {
    const length = this.varint();
    this.skip(length);
    return length < 0 ? null : this.#bytes.subarray(this.#at - length, this.#at);
  }
}

const isNamed = (header: Buffer | null, name: string): boolean =>
  header?.length === name.length && header.toString() === name;

/** Throws, naming the cause, if the batch cannot be read. */
export function readRecords({ firstOffset, nextOffset, damaged, bytes }: RecordBatch): StoredRecord[] {
  if (damaged) throw new Error('their checksum is wrong');
  if (!isCurrentFormat(bytes)) throw new Error('it is damaged, or in a format from before Kafka 0.11');
  const count = bytes.readInt32BE(AT.count);
  if (count === 0) return [];
  const attributes = bytes.readUInt16BE(AT.attributes);
  const cursor = new Cursor(decompress(attributes & FLAG.codec, bytes.subarray(HEADER_BYTES)));
  const hasAppendTime = (attributes & FLAG.appendTime) !== 0;
  const baseTimeMs = readInt64(bytes, hasAppendTime ? AT.lastTime : AT.firstTime);
  const records: StoredRecord[] = [];
  while (records.length !== count) {
    cursor.varint(); // the record's length
    cursor.skip(1); // its attributes, which are unused
    const timeDeltaMs = cursor.varint();
    const offset = firstOffset + cursor.varint();
    if (offset < firstOffset || offset >= nextOffset) throw new Error('a record has a wrong offset');
    cursor.skip(cursor.varint()); // its key
    const value = cursor.field();
    let dedupeKey: string | undefined;
    let schemaHeader: Buffer | undefined;
    for (let headers = cursor.varint(); headers > 0; headers--) {
      const [name, content] = [cursor.field(), cursor.field()];
      if (isNamed(name, DEDUPE_HEADER)) dedupeKey = content?.toString();
      else if (isNamed(name, SCHEMA_HEADER)) schemaHeader = content ?? undefined;
    }
    const timestampMs = baseTimeMs + (hasAppendTime ? 0 : timeDeltaMs);
    records.push({ offset, timestampMs, value, dedupeKey, schemaHeader });
  }
  return records;
}

/** Tells a record from another at the same offset of a recreated topic. Compaction does not change it. */
export const checksumOf = ({ value, timestampMs }: StoredRecord): number =>
  crc32(value ?? '', timestampMs >>> 0);
