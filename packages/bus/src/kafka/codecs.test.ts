import { execFile, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import fc from 'fast-check';
import kafkajs from 'kafkajs';
import { readSettings } from '#runtime';
import { messagesOf, numbered, useBuses } from '../../../../test/support/bus.js';
import { describeIf, describeWithKafka, plainKafka, uniqueKafkaEnv } from '../../../../test/support/kafka.js';
import { kafkaClasspath, QUICK_JVM } from '../../../../test/support/servers/kafka-jvm.js';
import { hasJvm } from '../../../../test/support/servers/kafka.js';
import { Client } from './client.js';
import { decompress } from './codecs.js';
import { ConnectionFactory } from './connections.js';
import { fetchBatches } from './fetch.js';
import { crc32c } from './crc32c.js';
import { AT, readRecords, splitBatches } from './record-batch.js';

const run = promisify(execFile);
const CODECS = ['gzip', 'snappy', 'lz4', 'zstd'];
// About 300 KB, so that each codec needs several blocks.
const LINES = numbered(2000).map((id) =>
  JSON.stringify({ id, name: 'Zoë 🔑', noise: createHash('sha512').update(id).digest('hex') }),
);

test('reads an LZ4 frame whose second block refers to its first, with a size and checksums', () => {
  const header = '04224d18' + '5840' + '1400000000000000' + '00';
  const stored = '0a000080' + Buffer.from('0123456789').toString('hex') + 'cccccccc';
  const fiveFromTenBack = '09000000' + '010a00' + '50' + Buffer.from('abcde').toString('hex') + 'cccccccc';
  const frame = Buffer.from(`${header}${stored}${fiveFromTenBack}00000000`, 'hex');
  expect(decompress(3, frame).toString()).toBe('012345678901234abcde');
  expect(() => decompress(3, frame.subarray(0, 40))).toThrow('wrong size');
});

describeWithKafka('compressed records', () => {
  const open = useBuses();
  let file: string;
  beforeAll(() => {
    file = join(mkdtempSync(join(tmpdir(), 'porchlight-lines-')), 'lines');
    writeFileSync(file, `${LINES.join('\n')}\n`);
  });
  afterAll(() => rmSync(join(file, '..'), { recursive: true }));

  async function expectAllCodecs(write: (brokers: string, topic: string) => Promise<unknown>) {
    const env = { ...uniqueKafkaEnv(), KAFKA_PARTITIONS: '1' } as Record<string, string>;
    const { topics, read } = await open(env);
    await write(env.KAFKA_BROKERS, topics.events);
    const items = await (await read()).items(CODECS.length * LINES.length);
    expect(items.map(({ text }) => text)).toEqual(CODECS.flatMap(() => LINES));

    // A client may quietly send a batch uncompressed, so look at what the log really holds.
    const client = new Client(new ConnectionFactory(readSettings(env)), topics.events);
    const {
      fetched: [{ batches }],
    } = await client
      .call(30_000, (cluster) => {
        const [nodeId] = Object.keys(cluster.findLeaderForPartitions(topics.events, [0]));
        const partitions = [{ partition: 0, fetchOffset: 0 }];
        return fetchBatches(cluster, {
          nodeId,
          topic: topics.events,
          partitions,
          maxBytes: 1e7,
          maxWaitMs: 0,
        });
      })
      .finally(() => client.close());
    expect(batches.map(({ bytes }) => bytes[22] & 7)).toEqual(expect.arrayContaining([1, 2, 3, 4]));
    return batches;
  }

  describeIf(hasJvm(), 'Java 17 and Maven are not installed', 'from the Java client', () => {
    test('are read in all four codecs', async () => {
      const java = [...QUICK_JVM, '-cp', await kafkaClasspath(), 'test/support/JavaProducer.java'];
      await expectAllCodecs((brokers, topic) => run('java', [...java, brokers, topic, file, CODECS.join()]));
    }, 300_000);
  });

  describeIf(spawnSync('kcat', ['-V']).status === 0, 'kcat is not installed', 'from librdkafka', () => {
    test('are read in all four codecs, and damage never hangs or moves a record out of its batch', async () => {
      const batches = await expectAllCodecs(async (brokers, topic) => {
        for (const codec of CODECS)
          await run('kcat', ['-P', '-b', brokers, '-t', topic, '-z', codec, '-l', file]);
      });
      const damage = fc.tuple(fc.constantFrom(...batches), fc.integer({ min: 16, max: 400 }), fc.nat(255));
      const property = fc.property(damage, ([{ bytes }, at, value]) => {
        const changed = Buffer.from(bytes).fill(value, at % bytes.length, (at % bytes.length) + 1);
        // As a faulty producer would write it: with a checksum that fits.
        changed.writeUInt32BE(crc32c(changed.subarray(AT.attributes)), AT.crc);
        const [batch] = splitBatches(changed, []);
        try {
          return readRecords(batch).every(
            ({ offset }) => offset >= batch.firstOffset && offset < batch.nextOffset,
          );
        } catch (error) {
          return (error as Error).message !== '';
        }
      });
      fc.assert(property, { seed: 1, numRuns: 60 });
    });
  });

  test('that cannot be decoded are named, and their neighbours go through', async () => {
    const { bus, topics, read, logged } = await open({ ...uniqueKafkaEnv(), KAFKA_PARTITIONS: '1' });
    await bus.publish(topics.events, [{ value: 'before' }]);
    const producer = plainKafka().producer({ createPartitioner: kafkajs.Partitioners.DefaultPartitioner });
    await producer.connect();
    const messages = messagesOf(Array(70).fill(' '.repeat(1e6)));
    await producer.send({ topic: topics.events, messages, compression: kafkajs.CompressionTypes.GZIP });
    await producer.disconnect();
    await bus.publish(topics.events, [{ value: 'after' }]);

    const items = await (await read()).items(3);
    const complaint = 'the records at offsets 1 to 70 cannot be decoded';
    expect(items.map(({ text, unreadable }) => text ?? unreadable)).toEqual([
      'before',
      expect.stringContaining(complaint),
      'after',
    ]);
    expect(logged.join()).toContain(complaint);
  });
});
