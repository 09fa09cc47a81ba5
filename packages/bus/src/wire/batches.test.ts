import fc from 'fast-check';
import { EVENT_CODEC } from './event-codec.js';
import { SIGNAL_CODEC } from './signal-codec.js';
import { decodeBatchPart, encodeBatch, joinBatchParts } from './batches.js';

const recordOf = (value: string, partition = 0) =>
  ({ origin: 'here', partition, value: Buffer.from(value) }) as any;
const codec = { keyOf: ({ key }) => key, toWire: (item) => item, fromWire: (item) => item };

test('items come back whole and in order, and a key keeps to one partition', () => {
  const item = fc.record({
    timeMs: fc.nat(),
    key: fc.string({ maxLength: 2 }),
    text: fc.string({ unit: 'grapheme' }),
  });
  fc.assert(
    fc.property(fc.array(item), fc.integer({ min: 1, max: 12 }), (items, partitions) => {
      const messages = encodeBatch(items, codec, partitions).reverse();
      const parts = messages.map(
        ({ value, partition }) => decodeBatchPart(recordOf(value, partition), codec).item,
      );
      expect(joinBatchParts(parts)).toEqual({ items, rejected: [] });
      const keys = parts.flatMap((one) => [...new Set(joinBatchParts([one]).items.map(({ key }) => key))]);
      expect(keys).toHaveLength(new Set(keys).size);
    }),
    { seed: 1 },
  );
});

test('a part never passes an earlier one of its partition to join its batch', () => {
  const part = (batch: string, partition: number) =>
    ({ batch, partition, orderMs: 0, items: [[partition, `${batch}${partition}`]] }) as any;
  expect(joinBatchParts([part('b', 0), part('a', 1), part('b', 1)]).items).toEqual(['b0', 'a1', 'b1']);
});

test("a large batch is cut to fit a broker's default limit", () => {
  const messages = encodeBatch(Array(5000).fill({ timeMs: 1, key: 'one', text: '語'.repeat(500) }), codec, 1);
  expect(Math.max(...messages.map(({ value }) => Buffer.byteLength(value)))).toBeLessThan(1_000_000);
  expect(
    joinBatchParts(messages.map(({ value }) => decodeBatchPart(recordOf(value), codec).item)).items,
  ).toHaveLength(5000);
});

test.each([
  '',
  'null',
  '{"outcome":"success"}',
  '{"batch":"b","orderMs":1,"items":[1]}',
  '{"batch":"b","orderMs":1,"items":[[0,null]]}',
])('the foreign record %j is rejected', (value) =>
  expect(joinBatchParts([decodeBatchPart(recordOf(value), codec).item])).toMatchObject({
    items: [],
    rejected: [{ origin: 'here' }],
  }),
);

test('an event survives as a row, with all its fields or with the fewest', () => {
  const fewest = {
    id: 'e',
    app: 'a',
    type: 'logout',
    timeMs: 1,
    device: { label: 'l', family: '', kind: 'unknown' },
  };
  const all = {
    ...fewest,
    ...{
      outcome: 'failure',
      reason: 'locked',
      account: 'id:1',
      user: '1',
      username: 'n',
      contact: { email: 'm' },
    },
    ...{ sessionId: 's', cookie: 'c', historic: true },
    device: { ...fewest.device, browserVersion: 0, osVersion: 'o', model: 'mo' },
    network: { ip: 'i', source: 'so', block: 'b', kind: 'vpn', asn: 7, owner: 'ow', trusted: true },
    place: {
      country: 'DE',
      label: 'la',
      region: 'r',
      city: 'ci',
      timeZone: 'z',
      point: { latitude: 0, longitude: 2, radiusKm: 3 },
    },
  };
  const [{ value }] = encodeBatch([fewest, all] as any, EVENT_CODEC, 1);
  expect(joinBatchParts([decodeBatchPart(recordOf(value), EVENT_CODEC).item]).items).toEqual([fewest, all]);
});

test('a signal survives as a row, and one that an earlier release queued as an object is read', () => {
  const fewest = { app: 'a', timeMs: 1, source: 's', outcome: 'failure', fit: 'blank' };
  const others = Object.keys(SIGNAL_CODEC.fromWire([] as any)).filter((field) => !(field in fewest));
  const all = { ...fewest, ...Object.fromEntries(others.map((field, index) => [field, index])) };
  const [{ value }] = encodeBatch([fewest, all] as any, SIGNAL_CODEC, 1);
  const earlier = JSON.stringify({ batch: 'b', orderMs: 1, items: [[0, fewest]] });
  const parts = [value, earlier].map((text) => decodeBatchPart(recordOf(text), SIGNAL_CODEC).item);
  expect(joinBatchParts(parts).items).toEqual([fewest, all, fewest]);
});
