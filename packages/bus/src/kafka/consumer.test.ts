import { randomUUID } from 'node:crypto';
import kafkajs from 'kafkajs';
import { addForwards, claimPartitions } from '#store';
import { gate, messagesOf, numbered, useBuses } from '../../../../test/support/bus.js';
import {
  describeWithKafka,
  plainKafka,
  produce,
  readTopic,
  uniqueKafkaEnv,
  withAdmin,
} from '../../../../test/support/kafka.js';
import { until } from '../../../../test/support/until.js';

const onePartition = () => ({ ...uniqueKafkaEnv(), KAFKA_PARTITIONS: '1' });

describeWithKafka('a Kafka consumer', () => {
  const open = useBuses();

  test('merges a backlog on six partitions, of very different sizes, into the order of one', async () => {
    const { bus, topics, read } = await open({ ...uniqueKafkaEnv(), KAFKA_PARTITIONS: '6' });
    // The first partition needs several fetches, and each of the others one.
    const messages = numbered(12_000).map((value, index) => ({
      partition: index % 2 === 0 ? 0 : 1 + (index % 5),
      value: value.padEnd(index % 2 === 0 ? 1000 : 0),
    }));
    await bus.publish(topics.events, messages);
    const reader = await read({ rank: ({ text }) => ({ orderMs: Number(text) }) });
    expect((await reader.items(12_000)).map(({ text }) => text?.trim())).toEqual(numbered(12_000));
  });

  test('waits for the late part of an upstream batch, but not for one that never comes', async () => {
    const { bus, topics, read } = await open({ ...uniqueKafkaEnv(), KAFKA_PARTITIONS: '2' });
    let sendRest: Promise<void> | undefined;
    const reader = await read({
      rank({ text = '' }) {
        // Sent only once the first part has been fetched.
        sendRest ??= bus.publish(topics.events, [{ partition: 1, value: 'a' }]);
        return { orderMs: 1, siblings: { batch: text, partitions: [0, 1] } };
      },
    });
    await bus.publish(topics.events, [{ partition: 0, value: 'a' }]);
    await reader.items(2);
    await bus.publish(topics.events, [{ partition: 0, value: 'b' }]);
    await reader.items(3);
    expect(reader.batches.map((batch) => batch.map(({ text }) => text))).toEqual([['a', 'a'], ['b']]);
  });

  test('cannot write once another has claimed its partition', async () => {
    const env = onePartition();
    const { bus, db, topics, read, logged, finalLedger } = await open(env);
    await bus.publish(topics.events, messagesOf(['a']));
    await (await read()).items(1);
    const usurper = { groupId: `${env.KAFKA_PREFIX}.enricher`, topic: topics.events, owner: randomUUID() };
    await claimPartitions(db, usurper, [0], 60_000);
    await db.query('update porchlight.kafka_offsets set next_offset = 2 where owner = $1', [usurper.owner]);
    await bus.publish(topics.events, messagesOf(['handled by the other', 'b']));

    expect(await finalLedger()).toEqual(['a', 'b']);
    expect(logged.join()).toContain('another replica has taken a partition');
  });

  test('that hangs in a batch is turned out by the next owner', async () => {
    const env = onePartition();
    const { bus, db, topics, read, ledger, finalLedger } = await open(env);
    await bus.publish(topics.events, messagesOf(['a']));
    const held = gate();
    await read({ during: held.pass });
    await until(() => held.reached);
    const claim = { groupId: `${env.KAFKA_PREFIX}.enricher`, topic: topics.events, owner: randomUUID() };
    await claimPartitions(db, claim, [0], 50);
    expect(await ledger()).toEqual([]);
    held.open();
    expect(await finalLedger()).toEqual(['a']);
  });

  test('reads only committed transactions, leaves no lag, and tells Kafka its offset', async () => {
    const env = onePartition();
    const { bus, topics, read } = await open(env);
    const producer = plainKafka().producer({
      transactionalId: randomUUID(),
      maxInFlightRequests: 1,
      createPartitioner: kafkajs.Partitioners.DefaultPartitioner,
    });
    await producer.connect();
    for (const value of ['abort', 'commit', 'abort', 'commit', 'abort'] as const) {
      const transaction = await producer.transaction();
      await transaction.send({ topic: topics.events, messages: [{ value }] });
      await transaction[value]();
    }
    await producer.disconnect();

    const reader = await read();
    const groupId = `${env.KAFKA_PREFIX}.enricher`;
    await withAdmin((admin) =>
      until(async () => (await admin.fetchOffsets({ groupId }))[0].partitions[0].offset === '10'),
    );
    expect(reader.batches.flat().map(({ text, offset }) => [text, offset])).toEqual([
      ['commit', '2'],
      ['commit', '6'],
    ]);
    expect((await bus.lag())[0].records).toBe(0);
  });

  test('steps over the gaps of a compacted topic, and hands over a tombstone', async () => {
    const env = onePartition();
    const topic = env.KAFKA_EVENTS_TOPIC;
    const config = { 'cleanup.policy': 'compact', 'segment.ms': '1', 'min.cleanable.dirty.ratio': '0' };
    const configEntries = Object.entries(config).map(([name, value]) => ({ name, value }));
    await withAdmin((admin) =>
      admin.createTopics({ topics: [{ topic, numPartitions: 1, configEntries }], waitForLeaders: false }),
    );
    const { read } = await open(env);
    const keyed = (...keys: string[]) => keys.map((key) => ({ key, value: key }));
    for (const messages of [keyed('a', 'b', 'b'), keyed('b', 'c'), [{ key: 'd', value: null }]]) {
      await produce(topic, messages);
    }
    await until(async () => (await readTopic(topic)).length === 4);
    const items = await (await read()).items(4);
    expect(items.map(({ offset, text }) => `${offset} ${text}`)).toEqual([
      '0 a',
      '3 b',
      '4 c',
      '5 undefined',
    ]);
  });

  test('names the records that were deleted before it could read them', async () => {
    const { bus, topics, read } = await open(onePartition());
    await bus.publish(topics.events, messagesOf(['0']));
    const first = await read();
    await first.items(1);
    await first.consumer.stop();
    await bus.publish(topics.events, messagesOf(numbered(4, 1)));
    const partitions = [{ partition: 0, offset: '4' }];
    await withAdmin(async (admin) => {
      await admin.fetchTopicOffsets(topics.events);
      await admin.deleteTopicRecords({ topic: topics.events, partitions });
    });

    const items = await (await read()).items(2);
    expect(items.map(({ text, unreadable }) => text ?? unreadable)).toEqual([
      'the records at offsets 1 to 3 were deleted from Kafka before they were read',
      '4',
    ]);
  });

  test.each([
    ['fewer', 2],
    ['more', 9],
  ])('reads a topic from its start if it was recreated with %s records meanwhile', async (_, count) => {
    const env = onePartition();
    const { bus, topics, read } = await open(env);
    await bus.publish(topics.events, messagesOf(numbered(5)));
    const first = await read();
    const before = await first.items(5);
    await bus.close();
    await withAdmin(async (admin) => {
      await admin.deleteTopics({ topics: [topics.events] });
      await until(async () => !(await admin.listTopics()).includes(topics.events));
    });

    const second = await open(env);
    await second.bus.publish(topics.events, messagesOf(numbered(count)));
    const after = await (await second.read()).items(count);
    expect(after.map(({ text }) => text)).toEqual(numbered(count));
    expect(new Set([...before, ...after].map(({ origin }) => origin)).size).toBe(5 + count);
    expect(second.logged.join()).toContain('the topic was recreated');
  });

  test('goes on when its topic is deleted under it, and comes back with fewer partitions', async () => {
    const env = uniqueKafkaEnv();
    await (await open(env)).bus.close();
    const { bus, topics, read, logged, finalLedger } = await open({ ...env, KAFKA_PARTITIONS: '1' });
    await bus.publish(topics.events, messagesOf(['old']));
    await (await read()).items(1);
    await withAdmin((admin) => admin.deleteTopics({ topics: [topics.events] }));
    await until(() => logged.join().includes('will try again'));
    await bus.publish(topics.events, messagesOf(['new', 'newer'], { partition: 2 }));
    expect(await finalLedger()).toEqual(['old', 'new', 'newer']);
  });

  test('is handed once what a dead process had committed, whether or not that had sent it', async () => {
    const { db, topics, read, finalLedger } = await open(onePartition());
    const [sent, unsent] = ['sent', 'unsent'].map((value) => ({
      id: randomUUID(),
      topic: topics.signals,
      value,
    }));
    await addForwards(db, [sent, unsent, { id: randomUUID(), topic: topics.rejected, value: 'outgoing' }]);
    await db.query(`update porchlight.kafka_forwards set tried_at = now() - interval '1 minute'`);
    const copy = { value: sent.value, headers: { 'porchlight-id': sent.id } };
    await produce(topics.signals, [copy, copy]);

    await (await read({ role: 'signals' })).items(2);
    await produce(topics.signals, [copy]);
    expect(await finalLedger(topics.signals)).toEqual(['sent', 'unsent']);
    expect((await readTopic(topics.rejected, 1)).map(({ value }) => value)).toEqual(['outgoing']);
    expect((await db.query('select from porchlight.kafka_forwards')).rowCount).toBe(0);
  });
});
