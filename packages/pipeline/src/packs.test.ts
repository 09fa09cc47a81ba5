import fc from 'fast-check';
import { decodePack, pack, unpack } from './packs.js';

const recordOf = (value: string) => ({ origin: 'here', value: Buffer.from(value) }) as any;

test('items come back whole and in order, and a key keeps to one partition', () => {
  const item = fc.record({
    timeMs: fc.nat(),
    key: fc.string({ maxLength: 2 }),
    text: fc.string({ unit: 'grapheme' }),
  });
  fc.assert(
    fc.property(fc.array(item), fc.integer({ min: 1, max: 12 }), (items, partitions) => {
      const messages = pack(items, ({ key }) => key, partitions).reverse();
      const packs = messages.map(({ value }) => decodePack<any>(recordOf(value)).item);
      expect(unpack(packs)).toEqual({ items, strays: [] });
      const keys = packs.flatMap((one) => [...new Set(unpack([one]).items.map(({ key }) => key))]);
      expect(keys).toHaveLength(new Set(keys).size);
    }),
    { seed: 1 },
  );
});

test("a large batch is cut to fit a broker's default limit", () => {
  const messages = pack(Array(5000).fill({ timeMs: 1, text: '語'.repeat(500) }), () => 'one', 1);
  expect(Math.max(...messages.map(({ value }) => Buffer.byteLength(value)))).toBeLessThan(1_000_000);
  expect(unpack(messages.map(({ value }) => decodePack(recordOf(value)).item)).items).toHaveLength(5000);
});

test.each([
  '',
  'null',
  '{"outcome":"success"}',
  '{"batch":"b","orderMs":1,"items":[1]}',
  '{"batch":"b","orderMs":1,"items":[[0,null]]}',
])('the stray record %j is rejected', (value) =>
  expect(unpack([decodePack(recordOf(value)).item])).toMatchObject({
    items: [],
    strays: [{ origin: 'here' }],
  }),
);
