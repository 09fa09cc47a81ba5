import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import kafkajs from 'kafkajs';
import pg from 'pg';
import { call, machineSeconds, metricSum, startProgram, untilHandled, withRig } from './rig.js';
import { inChunks } from './traffic.js';

const PARTITIONS = 6;

export function kafkaSettings(brokers) {
  const prefix = `bench-${randomBytes(4).toString('hex')}`;
  return {
    KAFKA_BROKERS: brokers.join(),
    KAFKA_PREFIX: prefix,
    KAFKA_EVENTS_TOPIC: `${prefix}.events`,
    KAFKA_PARTITIONS: String(PARTITIONS),
  };
}

/** Makes the events topic, and gives a way to send to it. */
export async function openTopic({ KAFKA_BROKERS, KAFKA_EVENTS_TOPIC: topic }) {
  const kafka = new kafkajs.Kafka({ brokers: KAFKA_BROKERS.split(','), logLevel: kafkajs.logLevel.NOTHING });
  const [admin, producer] = [
    kafka.admin(),
    kafka.producer({ createPartitioner: kafkajs.Partitioners.DefaultPartitioner }),
  ];
  await Promise.all([admin.connect(), producer.connect()]);
  await admin.createTopics({ topics: [{ topic, numPartitions: PARTITIONS }], waitForLeaders: false });
  await admin.disconnect();
  return {
    send: (events) =>
      producer.send({
        topic,
        messages: events.map((event) => ({ key: event.username, value: JSON.stringify(event) })),
      }),
    stop: () => producer.disconnect(),
  };
}

export async function fillTopic(brokers, events) {
  const settings = kafkaSettings(brokers);
  const topic = await openTopic(settings);
  for (const chunk of inChunks(events, 2000)) await topic.send(chunk);
  await topic.stop();
  return settings;
}

export async function rateOf(count, work) {
  const startMs = performance.now();
  await work();
  return count / ((performance.now() - startMs) / 1000);
}

export const bareRate = ({ KAFKA_BROKERS, KAFKA_EVENTS_TOPIC }, count) =>
  withRig(async (rig) => {
    const script = join(import.meta.dirname, 'bare-consumer.js');
    const consumer = rig.keep(
      await startProgram([script, KAFKA_BROKERS, KAFKA_EVENTS_TOPIC, count, (await rig.postgres()).url]),
    );
    return { rate: await rateOf(count, () => consumer.exited) };
  });

async function walBytes(url) {
  const client = new pg.Client(url);
  await client.connect();
  const { rows } = await client.query(`select pg_current_wal_insert_lsn() - '0/0' as bytes`);
  await client.end();
  return Number(rows[0].bytes);
}

/** All services in one process work off a filled topic. What it stored while starting is not counted. */
export const kafkaRate = (settings, count) =>
  withRig(async (rig) => {
    const { url } = await rig.postgres();
    const node = await rig.porchlight({ ...settings, DATABASE_URL: url });
    const early = await metricSum(node, 'porchlight_verdicts_total');
    const before = await walBytes(url);
    const rate = await rateOf(count - early, () => untilHandled(node, count));
    return {
      rate,
      megabytes: node.peakMegabytes(),
      walBytes: ((await walBytes(url)) - before) / (count - early),
    };
  });

/** The same with a process for each stage, which shows where the processor's time goes. */
export const stageCosts = (settings, count) =>
  withRig(async (rig) => {
    const env = {
      ...settings,
      KAFKA_PREFIX: `${settings.KAFKA_PREFIX}-apart`,
      DATABASE_URL: (await rig.postgres()).url,
    };
    const stages = {};
    for (const name of ['attack-monitor', 'account-monitor', 'enricher'])
      stages[name] = await rig.porchlight(env, [name]);
    const readCpu = () => [
      machineSeconds().busy,
      ...Object.values(stages).map((stage) => stage.cpuSeconds()),
    ];
    const before = readCpu();
    const rate = await rateOf(count, () => untilHandled(stages['account-monitor'], count));
    const [all, ...each] = readCpu().map((seconds, index) => ((seconds - before[index]) * 1e6) / count);
    const microseconds = Object.fromEntries(Object.keys(stages).map((name, index) => [name, each[index]]));
    microseconds['Postgres and Kafka'] = each.reduce((rest, own) => rest - own, all);
    return {
      rate,
      microseconds,
      megabytes: Math.max(...Object.values(stages).map((stage) => stage.peakMegabytes())),
    };
  });

/** One client posts requests of 1,000 events, and waits when it is told to. */
export const embeddedRate = (events, count) =>
  withRig(async (rig) => {
    const bodies = Array.from(inChunks(events, 1000), (chunk) => Buffer.from(JSON.stringify(chunk)));
    const node = await rig.porchlight({ DATABASE_URL: (await rig.postgres()).url });
    const rate = await rateOf(count, async () => {
      for (const body of bodies) {
        for (let tries = 1; (await call(`${node.url}/v1/events`, body)).status !== 202; tries++) {
          if (tries === 600) throw new Error('the embedded node keeps refusing events');
          await delay(500);
        }
      }
      await untilHandled(node, count);
    });
    return { rate, megabytes: node.peakMegabytes() };
  });
