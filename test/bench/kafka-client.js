// What each private part of the Kafka client saves, as processor time against the library that it replaces.
// Usage: npm run build && node test/bench/kafka-client.js
import { createRequire } from 'node:module';
import { setTimeout as delay } from 'node:timers/promises';
import { decompress as fzstd } from 'fzstd';

const load = createRequire(import.meta.url);
const own = (name) => import(`../../dist/packages/bus/src/kafka/${name}.js`);

async function cpuMs(work, times) {
  for (let round = 0; round < times / 3; round++) await work();
  const before = process.cpuUsage();
  for (let round = 0; round < times; round++) await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000 / times;
}

const report = (name, theirs, ours) =>
  console.log(
    `${name}: ${theirs.toFixed(2)} ms against ${ours.toFixed(2)} ms, ${(theirs / ours).toFixed(1)} times`,
  );
const compare = async (name, theirs, ours) => report(name, await cpuMs(theirs, 60), await cpuMs(ours, 60));

async function idleMs() {
  const queue = new (load('kafkajs/src/network/requestQueue'))({});
  queue.checkPendingRequests();
  return cpuMs(() => delay(1000), 3).finally(() => queue.destroy());
}
// Loading the client's internals patches kafkajs, so this comes first.
const unpatchedIdleMs = await idleMs();
const [{ produce }, { readRecords, splitBatches }, { decompress }] = await Promise.all(
  ['produce', 'record-batch', 'codecs'].map(own),
);
report('An idle connection, each second', unpatchedIdleMs, await idleMs());

let request;
const broker = {
  versions: { 0: { minVersion: 3, maxVersion: 7 } },
  connectionPool: {
    send: (sent) => (({ request } = sent), { topics: [{ partitions: [{ partition: 0, errorCode: 0 }] }] }),
  },
};
const produceV7 = load('kafkajs/src/protocol/requests/produce/v7/request');
for (const [count, bytes] of [
  [6, 120_000],
  [2000, 400],
]) {
  const partitions = [{ partition: 0, messages: Array(count).fill({ value: 'x'.repeat(bytes) }) }];
  await compare(
    `Writing ${count} records of ${bytes} bytes`,
    () => produceV7({ acks: -1, timeout: 1, topicData: [{ topic: 't', partitions }] }).encode(),
    () => produce(broker, 't', partitions, { timeoutMs: 1, maxBatchBytes: Infinity }),
  );
}

// The last request's one batch, after its 27 bytes of topic and partition.
const batch = (await request.encode()).buffer.subarray(27);
const [Decoder, decodeBatch] = ['decoder', 'recordBatch/v0/decoder'].map((name) =>
  load(`kafkajs/src/protocol/${name}`),
);
await compare(
  `Reading ${readRecords(splitBatches(batch, [])[0]).length} records`,
  () => decodeBatch(new Decoder(batch)),
  () => splitBatches(batch, []).map(readRecords),
);

// As streaming producers write it: a window of 2 MiB, around one stored block of 1,000 bytes.
const frame = Buffer.concat([Buffer.from('28b52ffd0058411f00', 'hex'), Buffer.alloc(1000)]);
await compare(
  'Unpacking a small zstd batch',
  () => fzstd(frame),
  () => decompress(4, frame),
);
