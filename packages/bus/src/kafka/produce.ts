// Writes a produce request in one pass. kafkajs copies each value a dozen times and sums it a byte at a time.
import type { Message } from '../bus.js';
import { crc32c } from './crc32c.js';
import { produceResponse, rawRequest, type WireBroker } from './internals.js';
import { AT, HEADER_BYTES, DEDUPE_HEADER } from './record-batch.js';

export interface Outgoing extends Message {
  dedupeKey?: string;
}

// A broker takes 1 MiB for one partition in one request, unless told otherwise.
const MAX_BATCH_BYTES = 900_000;
const ALL_REPLICAS = -1;
const NONE = -1;

const sizeOfVarint = (value: number): number => Math.max(1, Math.ceil((32 - Math.clz32(value * 2)) / 7));
const sizeOfField = (bytes: number): number => (bytes === NONE ? 1 : sizeOfVarint(bytes) + bytes);
const bytesOf = (text: string | undefined): number => (text === undefined ? NONE : Buffer.byteLength(text));

interface Measured {
  message: Outgoing;
  valueBytes: number;
  bodyBytes: number;
}

/** As many of the first messages as fit in one batch, and at least one. */
function measure(messages: Outgoing[]): { records: Measured[]; bytes: number } {
  const records: Measured[] = [];
  let bytes = HEADER_BYTES;
  for (const message of messages) {
    const { key, value, dedupeKey } = message;
    const valueBytes = bytesOf(value);
    const headerBytes =
      dedupeKey === undefined ? 0 : sizeOfField(DEDUPE_HEADER.length) + sizeOfField(dedupeKey.length);
    // Attributes, the time's delta and the count of headers take one byte each.
    const bodyBytes =
      3 + sizeOfVarint(records.length) + sizeOfField(bytesOf(key)) + sizeOfField(valueBytes) + headerBytes;
    if (bytes + bodyBytes > MAX_BATCH_BYTES && records.length > 0) break;
    records.push({ message, valueBytes, bodyBytes });
    bytes += sizeOfField(bodyBytes);
  }
  return { records, bytes };
}

function writeBatch(batch: Buffer, records: Measured[]): void {
  let at = HEADER_BYTES;
  function varint(value: number): void {
    let zigzag = (value << 1) ^ (value >> 31);
    for (; zigzag > 0x7f; zigzag >>>= 7) batch[at++] = (zigzag & 0x7f) | 0x80;
    batch[at++] = zigzag;
  }
  function field(text: string | undefined, bytes = bytesOf(text)): void {
    varint(bytes);
    if (text !== undefined) at += batch.write(text, at);
  }
  records.forEach(({ message, valueBytes, bodyBytes }, offsetDelta) => {
    varint(bodyBytes);
    varint(0); // attributes
    varint(0); // the time's delta
    varint(offsetDelta);
    field(message.key);
    field(message.value, valueBytes);
    varint(message.dedupeKey === undefined ? 0 : 1);
    if (message.dedupeKey !== undefined) for (const text of [DEDUPE_HEADER, message.dedupeKey]) field(text);
  });

  // The producer's id, epoch and sequence are all -1: it is not idempotent.
  batch.fill(0, 0, AT.producer).fill(0xff, AT.producer, AT.count);
  batch.writeInt32BE(batch.length - AT.length - 4, AT.length);
  batch.writeInt8(2, AT.magic);
  batch.writeInt32BE(records.length - 1, AT.lastDelta);
  const nowMs = BigInt(Date.now());
  for (const place of [AT.firstTime, AT.lastTime]) batch.writeBigInt64BE(nowMs, place);
  batch.writeInt32BE(records.length, AT.count);
  batch.writeUInt32BE(crc32c(batch.subarray(AT.attributes)), AT.crc);
}

/** Sends one batch to each of a leader's partitions. Resolves with how many of its messages each has stored. */
export async function produce(
  broker: WireBroker,
  topic: string,
  partitions: { partition: number; messages: Outgoing[] }[],
  timeoutMs: number,
): Promise<{ partition: number; stored: number }[]> {
  const batches = partitions.map(({ partition, messages }) => ({ partition, ...measure(messages) }));
  const buffer = Buffer.allocUnsafe(batches.reduce((sum, { bytes }) => sum + 8 + bytes, 18 + topic.length));
  let at = buffer.writeInt16BE(NONE); // the transaction
  at = buffer.writeInt16BE(ALL_REPLICAS, at);
  at = buffer.writeInt32BE(timeoutMs, at);
  at = buffer.writeInt32BE(1, at); // one topic
  at = buffer.writeInt16BE(topic.length, at);
  at = buffer.writeInt32BE(batches.length, at + buffer.write(topic, at));
  for (const { partition, records, bytes } of batches) {
    at = buffer.writeInt32BE(bytes, buffer.writeInt32BE(partition, at));
    writeBatch(buffer.subarray(at, (at += bytes)), records);
  }
  await broker.connectionPool.send({
    request: rawRequest(0, 7, 'Produce', buffer),
    response: produceResponse,
  });
  return batches.map(({ partition, records }) => ({ partition, stored: records.length }));
}
