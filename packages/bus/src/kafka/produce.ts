// Writes a produce request in one pass. kafkajs copies each value a dozen times and sums it a byte at a time.
import type { Message } from '../bus.js';
import { crc32c } from './crc32c.js';
import { createErrorFromCode, protocolOf, rawRequest, type WireBroker } from './internals.js';
import { AT, HEADER_BYTES, DEDUPE_HEADER } from './record-batch.js';

export interface Outgoing extends Message {
  dedupeKey?: string;
}

export interface SentBatch<Item> {
  partition: number;
  messages: Item[];
  bytes: number;
  error?: Error & { type: string };
}

interface Limits {
  timeoutMs: number;
  maxBatchBytes: number;
}

interface Answer {
  topics: { partitions: { partition: number; errorCode: number }[] }[];
  throttleTime: number;
  clientSideThrottleTime?: number;
}

// By default Kafka takes a batch of 1 MiB, and Event Hubs hangs up on a request of more than 1,046,528 bytes.
export const MAX_REQUEST_BYTES = 1_000_000;
const UNKNOWN_ERROR = -1;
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
function measure(messages: Outgoing[], maxBytes: number): { records: Measured[]; bytes: number } {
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
    if (bytes + sizeOfField(bodyBytes) > maxBytes && records.length > 0) break;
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

/** Writes one batch for each partition, as far as one request has room. */
function writeRequest<Item extends Outgoing>(
  topic: string,
  partitions: { partition: number; messages: Item[] }[],
  { timeoutMs, maxBatchBytes }: Limits,
): { buffer: Buffer; batches: SentBatch<Item>[] } {
  const batches = [];
  let size = 18 + topic.length;
  for (const { partition, messages } of partitions) {
    const { records, bytes } = measure(messages, Math.min(maxBatchBytes, MAX_REQUEST_BYTES - size));
    if (size + bytes > MAX_REQUEST_BYTES && batches.length > 0) continue;
    batches.push({ partition, records, bytes, messages: messages.slice(0, records.length) });
    size += 8 + bytes;
  }
  const buffer = Buffer.allocUnsafe(size);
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
  return { buffer, batches };
}

/** Sends the first messages of a leader's partitions. A batch that comes back without an error is stored. */
export async function produce<Item extends Outgoing>(
  broker: WireBroker,
  topic: string,
  partitions: { partition: number; messages: Item[] }[],
  limits: Limits,
): Promise<{ batches: SentBatch<Item>[]; throttleMs: number }> {
  const { buffer, batches } = writeRequest(topic, partitions, limits);
  const answer = await broker.connectionPool.send<Answer>({
    request: rawRequest(broker, 'Produce', buffer),
    // kafkajs would throw the first partition's error, and so hide which of the others were stored.
    response: { ...protocolOf<Answer>(broker, 'Produce', {}).response, parse: (decoded) => decoded },
  });
  for (const batch of batches) {
    const result = answer.topics[0]?.partitions.find(({ partition }) => partition === batch.partition);
    if (result?.errorCode !== 0) batch.error = createErrorFromCode(result?.errorCode ?? UNKNOWN_ERROR);
  }
  return { batches, throttleMs: answer.clientSideThrottleTime ?? answer.throttleTime };
}
