import { addToQueue, measureQueue } from '#store';
import { gate, messagesOf, numbered, useBuses } from '../../../test/support/bus.js';
import { until } from '../../../test/support/until.js';
import { createQueueBus } from './queue.js';

const open = useBuses();

test('a row that commits after a later one is not stepped over', async () => {
  const { bus, db, topics, read } = await open({});
  const held = gate();
  const slow = db.transaction((tx) => addToQueue(tx, topics.events, ['slow']).then(held.pass));
  await until(() => held.reached);
  const reader = await read();
  await bus.publish(topics.events, [{ value: 'fast' }]);
  await reader.items(1);
  held.open();
  await slow;

  const [first, second] = await reader.items(2);
  expect([first.text, second.text]).toEqual(['fast', 'slow']);
  expect(Number(second.offset)).toBeLessThan(Number(first.offset));
});

test('keeps no handled row, and none for the outgoing topics', async () => {
  const { bus, db, topics, read } = await open({});
  await bus.publish(topics.revocations, [{ value: 'x' }]);
  await bus.publish(topics.events, [{ value: 'x' }]);
  await (await read({ during: ({ forward }) => forward(topics.rejected, [{ value: 'x' }]) })).items(1);
  expect(await measureQueue(db)).toEqual([]);
});

test.each([
  { records: 3, bytes: 1000 },
  { records: 1000, bytes: 3 },
])('refuses input past a backlog of %j, until the stages have worked it off', async (most) => {
  const { bus, topics, read, ledger } = await open({}, async (context) => createQueueBus(context, most));
  await bus.publish(topics.events, messagesOf(numbered(3)));
  await expect(bus.publish(topics.events, [{ value: 'refused' }])).rejects.toThrow('the queue is full');

  await read({ role: 'accounts' });
  await read({ during: ({ publish }) => publish(topics.accounts, [{ value: 'passed on' }]) });
  await until(() => bus.publish(topics.events, [{ value: 'taken' }]).then(() => true));
  await until(async () => (await ledger()).length >= 4);
  expect(await ledger()).toEqual([...numbered(3), 'taken']);
});
