import { LRUCache } from 'lru-cache';
import { describeError } from '#runtime';
import type { BusRecord } from '../bus.js';
import { compileAvro } from './avro.js';
import { BadValue, Bytes } from './bytes.js';
import { compileProtobuf, loadProtobuf } from './protobuf.js';
import { fetchSchema } from './registry.js';

/** A value in Confluent's wire format. */
export interface Framed {
  schemaId: number | string;
  body: Buffer;
}

export type Unframed = { json: Buffer } | { error: string };

type Decode = (body: Buffer) => Buffer;

const MAX_SCHEMAS = 1000;
const RETRY_UNKNOWN_AFTER_MS = 10_000;
const TAB = 0x09;

export function frameOf({ value, schemaHeader }: BusRecord): Framed | undefined {
  if (!value) return undefined;
  const bytes = schemaHeader ? Buffer.concat([schemaHeader, value]) : value;
  if (schemaHeader?.[0] === 1 && schemaHeader.length >= 17) {
    const schemaId = bytes.toString('hex', 1, 17).replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
    return { schemaId, body: bytes.subarray(17) };
  }
  // Text in UTF-16 can start with a zero too, but then a character follows, where an id has a small byte.
  if (bytes[0] !== 0 || bytes.length < 5 || bytes.readUInt8(1) >= TAB) return undefined;
  return { schemaId: bytes.readUInt32BE(1), body: bytes.subarray(5) };
}

function assumeJson(body: Buffer): Buffer {
  if (/^\s*[[{]/.test(body.toString('latin1', 0, 100))) return body;
  throw new BadValue('Avro and Protobuf need KAFKA_SCHEMA_REGISTRY_URL');
}

async function fetchDecoder(registry: string, id: Framed['schemaId']): Promise<Decode> {
  const { type, texts } = await fetchSchema(registry, id);
  if (type === 'JSON') return (body) => body;
  const protobuf = type === 'PROTOBUF' ? await loadProtobuf() : undefined;
  try {
    const read = protobuf ? compileProtobuf(protobuf, texts) : compileAvro(texts);
    return (body) => Buffer.from(JSON.stringify(read(new Bytes(body))));
  } catch (error) {
    throw new BadValue(`the schema cannot be used: ${describeError(error)}`);
  }
}

function decodeWith(decode: Decode | BadValue, { schemaId, body }: Framed): Unframed {
  try {
    if (decode instanceof BadValue) throw decode;
    return { json: decode(body) };
  } catch (error) {
    return {
      error: `schema ${schemaId}: ${error instanceof BadValue ? error.message : 'the value does not fit it'}`,
    };
  }
}

/** Turns values that a Schema Registry's serializer wrote into JSON. */
export class SchemaReader {
  readonly #registry: string | undefined;
  readonly #decoders = new LRUCache<Framed['schemaId'], Decode | BadValue>({ max: MAX_SCHEMAS });

  constructor(registry: string | undefined) {
    this.#registry = registry;
  }

  /** Undefined if its schema has yet to be fetched. */
  readKnown(framed: Framed): Unframed | undefined {
    const decode = this.#registry === undefined ? assumeJson : this.#decoders.get(framed.schemaId);
    return decode && decodeWith(decode, framed);
  }

  /** Throws if the registry cannot be asked, so that the record waits and is not lost. */
  async read(framed: Framed): Promise<Unframed> {
    const known = this.readKnown(framed);
    if (known) return known;
    const decode = await fetchDecoder(this.#registry ?? '', framed.schemaId).catch((error: unknown) => {
      if (error instanceof BadValue) return error;
      throw error;
    });
    this.#decoders.set(framed.schemaId, decode, {
      ttl: decode instanceof BadValue ? RETRY_UNKNOWN_AFTER_MS : 0,
    });
    return decodeWith(decode, framed);
  }
}
