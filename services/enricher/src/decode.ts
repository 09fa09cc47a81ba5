import type { BusRecord, Subscription } from '#bus';
import type { IdentifiedEvent } from '#events';
import { inputOptionsOf, readPayload } from '#formats';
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
}

/** Reads one record of the events topic, which may hold several events. */
export function createDecoder({ settings, log }: Installation): Subscription<DecodedRecord>['decode'] {
  const options = { ...inputOptionsOf(settings), live: true, warn: warnOnce(log) };

  return (record) => {
    const { topic, partition, offset, origin, timestampMs, value, unreadable } = record;
    // The producer chose the timestamp, and may have set none or have a fast clock.
    const arrivedAtMs = timestampMs > 0 ? Math.min(timestampMs, Date.now()) : Date.now();
    const item: DecodedRecord = { events: [], rejections: [], skipped: 0, arrivedAtMs };
    let readings;
    try {
      readings = value ? readPayload(value, { ...options, arrivedAtMs }) : [];
    } catch (error) {
      item.fault = { item: { ...record, timestampMs: arrivedAtMs }, error };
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
}
