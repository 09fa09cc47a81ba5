import { gate, messagesOf, numbered, useBuses } from '../../../test/support/bus.js';
import { describeWithKafka, uniqueKafkaEnv } from '../../../test/support/kafka.js';
import { until } from '../../../test/support/until.js';
import { BATCH_WEIGHT } from './batching.js';

function contract(makeEnv: () => Record<string, string>) {
  const open = useBuses();

  test('hands over what was published before and after it started: once, whole and in order', async () => {
    const { bus, topics, read } = await open(makeEnv());
    const values = [
      'naïve 🔑 \0 \\ "quoted"\n',
      '',
      'é'.repeat(400_000),
      'é'.repeat(400_000),
      ...numbered(50),
    ];
    await bus.publish(topics.events, messagesOf(values, { key: 'one' }));
    const reader = await read();
    await reader.items(values.length);
    await bus.publish(topics.events, [{ key: 'one', value: 'later' }]);

    const items = await reader.items(values.length + 1);
    expect(items.map(({ text }) => text)).toEqual([...values, 'later']);
    expect(new Set(items.map(({ origin }) => origin)).size).toBe(items.length);
    expect(Math.abs(items[0].timestampMs - Date.now())).toBeLessThan(600_000);
    expect(reader.consumer.problem()).toBeUndefined();
  });

  test('a failed batch commits and forwards nothing, and comes again with the same origins', async () => {
    const { bus, topics, read, finalLedger } = await open(makeEnv());
    await bus.publish(topics.events, messagesOf(['a', 'b']));
    const attempts: string[][] = [];
    let broken = true;
    await read({ role: 'signals' });
    const reader = await read({
      async during({ items, forward }) {
        attempts.push(items.map(({ origin }) => origin));
        await forward(topics.signals, messagesOf(items.map(({ text }) => `${text}!`)));
        if (broken) throw new TypeError('a bug');
      },
    });
    await until(() => attempts.length >= 2 && reader.consumer.problem() === 'a bug');
    broken = false;
    await reader.items(2);

    expect(attempts.at(-1)).toEqual(attempts[0]);
    await until(() => reader.consumer.problem() === undefined);
    await reader.consumer.stop();
    expect(await finalLedger(topics.signals)).toEqual(['a!', 'b!']);
  });

  test('stopping finishes the batch in hand, and the next consumer goes on from there', async () => {
    const { bus, topics, read, finalLedger } = await open(makeEnv());
    await bus.publish(topics.events, messagesOf(numbered(3)));
    const held = gate();
    const first = await read({ during: held.pass });
    await until(() => held.reached);
    const stopped = first.consumer.stop();
    held.open();
    await stopped;
    expect(first.batches.flat()).toHaveLength(3);

    await bus.publish(topics.events, messagesOf(numbered(2, 3)));
    expect((await bus.lag()).map(({ group, records }) => [group, records])).toEqual([
      ['enricher', 2],
      ['account-monitor', 0],
      ['attack-monitor', 0],
    ]);
    await read();
    expect(await finalLedger()).toEqual(numbered(5));
    expect((await bus.lag())[0].records).toBe(0);
  });

  test('bounds a batch by weight, and passes on what a batch publishes', async () => {
    const { bus, topics, read } = await open(makeEnv());
    await bus.publish(topics.events, messagesOf(numbered(12)));
    const next = await read({ role: 'accounts' });
    const reader = await read({
      rank: ({ text }) => ({ orderMs: Number(text), weight: BATCH_WEIGHT / 5 }),
      during: ({ items, publish }) =>
        publish(topics.accounts, [{ partition: 0, value: String(items.length) }]),
    });
    await reader.items(12);
    expect((await next.items(3)).map(({ text }) => text)).toEqual(['5', '5', '2']);
  });

  test('two processes that start together share the work, and repeat none of it', async () => {
    const env = makeEnv();
    const [one, two] = await Promise.all([open(env), open(env)]);
    await Promise.all([one.read(), two.read()]);
    await Promise.all(
      numbered(300).map((value, index) =>
        [one, two][index % 2].bus.publish(one.topics.events, [{ key: value, value }]),
      ),
    );
    expect((await one.finalLedger()).sort()).toEqual(numbered(300).sort());
  });

  test('a connection to Postgres that is lost in a batch costs nothing', async () => {
    const { bus, topics, read, finalLedger } = await open(makeEnv());
    await bus.publish(topics.events, messagesOf(numbered(3)));
    let attempts = 0;
    await read({
      during: ({ tx }) => attempts++ === 0 && tx.query('select pg_terminate_backend(pg_backend_pid())'),
    });
    expect(await finalLedger()).toEqual(numbered(3));
    expect(attempts).toBeGreaterThan(1);
  });
}

describe('the queue in Postgres', () => contract(() => ({})));
describeWithKafka('Kafka', () => contract(uniqueKafkaEnv));
