import { BATCH_WEIGHT } from '../batching.js';
import { Merger, MAX_HOLD_MS } from './merge.js';

function queue(orders: number[], { hasUnfetched = false, weight = 1 } = {}): any {
  return {
    hasUnfetched,
    peek: () => (orders.length > 0 ? { orderMs: orders[0], weight, bytes: 1 } : undefined),
    take: () => orders.shift(),
  };
}

const take = (merger: Merger<unknown>, nowMs = 0) =>
  merger.takeBatch(nowMs).entries.map(({ orderMs }) => orderMs);

test('keeps the order within a partition, even where its times go back', () => {
  expect(take(new Merger([queue([1, 5, 2]), queue([3, 6])]))).toEqual([1, 3, 5, 2, 6]);
});

test('a partition with unfetched records holds back the others, but not for ever', () => {
  const merger = new Merger([queue([1, 2], { hasUnfetched: true }), queue([2, 3, 4])]);
  expect(take(merger)).toEqual([1, 2, 2]);
  expect(take(merger, MAX_HOLD_MS - 1)).toEqual([]);
  expect(take(merger, MAX_HOLD_MS)).toEqual([3, 4]);
});

test('a full batch still takes the records that share its last time, up to twice its weight', () => {
  const heavy = (...orders: number[]) => queue(orders, { weight: BATCH_WEIGHT / 2 });
  const merger = new Merger([heavy(1, 2, 3, 3, 3), heavy(2, 3, 3)]);
  expect([take(merger), take(merger), take(merger)]).toEqual([[1, 2, 2], [3, 3, 3, 3], [3]]);
});
