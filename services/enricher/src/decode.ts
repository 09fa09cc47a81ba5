import { type BusRecord, type Framed, frameOf, SchemaReader, type Subscription, type Unframed } from '#bus';
import type { IdentifiedEvent } from '#events';
import { inputOptionsOf, type PayloadOptions, readPayload } from '#formats';
import type { Installation } from '#host';
import { warnOnce } from '#runtime';
import type { Rejection } from '#store';

export interface DecodedRecord {
  events: IdentifiedEvent[];
  rejections: Rejection[];
  skipped: number;
  arrivedAtMs: number;
  /** Set if the reader itself failed, which says nothing against the record. */
  fault?: { item: BusRecord; error: unknown };
  /** Set until its schema has been fetched. */
  pending?: { record: BusRecord; framed: Framed };
}

export interface Decoder {
  decode: Subscription<DecodedRecord>['decode'];
  /** Fetches the schemas that some of the records are waiting for, and reads those records. */
  complete(items: DecodedRecord[]): Promise<DecodedRecord[]>;
}

// Each may cost a request to the Schema Registry, so a batch takes few of them.
const PENDING_WEIGHT = 20;

const withValue = (record: BusRecord, unframed: Unframed): BusRecord =>
  'json' in unframed
    ? { ...record, value: unframed.json }
    : { ...record, value: null, unreadable: unframed.error };

/** Reads the records of the events topic. Each may hold several events, of which `skips` picks those not needed. */
export function createDecoder({ settings, log }: Installation, skips?: PayloadOptions['skips']): Decoder {
  const options = { ...inputOptionsOf(settings), live: true, warn: warnOnce(log), skips };
  const schemas = new SchemaReader(settings.KAFKA_SCHEMA_REGISTRY_URL);

  function emptyItem({ timestampMs }: BusRecord): DecodedRecord {
    // The producer chose the timestamp, and may have set none or have a fast clock.
    const arrivedAtMs = timestampMs > 0 ? Math.min(timestampMs, Date.now()) : Date.now();
    return { events: [], rejections: [], skipped: 0, arrivedAtMs };
  }

  const read: Decoder['decode'] = (record) => {
    const { topic, partition, offset, origin, value, unreadable } = record;
    const item = emptyItem(record);
    const { arrivedAtMs } = item;
    const isTombstone = value === null && unreadable === undefined;
    if (isTombstone) return { item: { ...item, skipped: 1 }, orderMs: 0, weight: 1 };
    let readings;
    try {
      readings = value ? readPayload(value, { ...options, arrivedAtMs }) : [];
    } catch (error) {
      item.fault = { item: { ...record, timestampMs: arrivedAtMs, schemaHeader: undefined }, error };
      return { item, orderMs: 0, weight: 1 };
    }
    if (readings.length === 0)
      readings.push({ kind: 'rejected', error: `record: ${unreadable ?? 'it holds no event'}` });

    readings.forEach((reading, index) => {
      const place = index === 0 ? origin : `${origin}#${index}`;
      if (reading.kind === 'event') {
        item.events.push(Object.assign(reading.event, { id: reading.event.id ?? place }));
      } else if (reading.kind === 'rejected') {
        item.rejections.push({ error: reading.error, origin: place, topic, partition, offset, index });
      } else item.skipped++;
    });
    return { item, orderMs: item.events[0]?.timeMs ?? 0, weight: readings.length };
  };

  return {
    decode(record) {
      const framed = frameOf(record);
      if (!framed) return read(record);
      const unframed = schemas.readKnown(framed);
      if (unframed) return read(withValue(record, unframed));
      const item = { ...emptyItem(record), pending: { record, framed } };
      return { item, orderMs: item.arrivedAtMs, weight: PENDING_WEIGHT };
    },
    async complete(items) {
      const completed = [];
      for (const item of items) {
        const { pending } = item;
        completed.push(
          pending ? read(withValue(pending.record, await schemas.read(pending.framed))).item : item,
        );
      }
      return completed;
    },
  };
}
