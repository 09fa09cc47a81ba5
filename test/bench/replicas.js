import { setTimeout as delay } from 'node:timers/promises';
import kafkajs from 'kafkajs';
import pg from 'pg';
import { encodeBatch, SIGNAL_CODEC, topicsOf } from '#bus';
import { createReplayer, detectionSettingsOf } from '#detection';
import { accountOfName, normaliseEvent, resolveAccount } from '#events';
import { createEnricher } from '#fingerprint';
import { readSettings } from '#runtime';
import { call, machineSeconds, withRig } from './rig.js';
import { kafkaSettings } from './throughput.js';
import { createSite, inChunks } from './traffic.js';

const ACCOUNTS = 20_000;
const EVENTS_A_SECOND = 10_000;
const DAY_MS = 86_400_000;

const TRAFFIC = {
  flood: (site) => site.junk(),
  /** As in the standard run, the first third is owners alone, and then every other login is the attack's. */
  mixed: (site, progress) => (progress > 1 / 3 && site.random() < 0.5 ? site.attacker() : site.owner()),
};

/** What the account-monitor would pass on, for a site whose owners have signed in on three earlier days. */
async function* signalsOf(traffic, count, settings) {
  const [site, enricher] = [createSite(ACCOUNTS), await createEnricher(settings)];
  const [replayer, names] = [createReplayer(detectionSettingsOf(settings)), new Map()];
  function signalOf(input, time) {
    const { event } = normaliseEvent({ ...input, time: Math.round(time) }, { arrivedAtMs: Date.now() });
    const account = resolveAccount(event, accountOfName(event.username, String), names);
    return replayer.push(enricher.enrich(event, account)).judgement.signal;
  }
  const startMs = Date.now() - (count / EVENTS_A_SECOND) * 1000;
  for (let day = 3; day > 0; day--)
    for (let user = 0; user < ACCOUNTS; user++) signalOf(site.success(user), startMs - day * DAY_MS + user);
  for (let index = 0; index < count; index++)
    yield signalOf(TRAFFIC[traffic](site, index / count), startMs + (index / EVENTS_A_SECOND) * 1000);
}

async function until(what, isDone) {
  for (let tries = 0; !(await isDone()); tries++) {
    if (tries === 6000) throw new Error(`gave up waiting for ${what}`);
    await delay(100);
  }
}

/** Microseconds an event that replicas of the attack-monitor spend on one app: in turn, and in all with Postgres and Kafka. */
export const replicaCosts = (brokers, traffic, events, replicas = 2) =>
  withRig(async (rig) => {
    const count = Math.min(events, 400_000);
    const env = { ...kafkaSettings(brokers), DATABASE_URL: (await rig.postgres()).url };
    const [settings, partitions] = [readSettings(env), Number(env.KAFKA_PARTITIONS)];
    const signals = [];
    for await (const signal of signalsOf(traffic, count, settings)) signals.push(signal);
    const batches = Array.from(inChunks(signals.splice(0), 2000), (some) =>
      encodeBatch(some, SIGNAL_CODEC, partitions),
    );

    const nodes = [];
    while (nodes.length < replicas) nodes.push(await rig.porchlight(env, ['attack-monitor']));
    const db = new pg.Client(env.DATABASE_URL);
    await db.connect();
    rig.keep({ stop: () => db.end() });
    const number = async (sql) => Number(Object.values((await db.query(sql)).rows[0])[0]);
    const owners = 'select count(distinct owner) from porchlight.kafka_offsets';
    await until('the replicas', async () => (await number(owners)) === replicas);
    await delay(2000);

    // The lock holds them back until the topic is full.
    await db.query('begin; lock table porchlight.kafka_offsets');
    const kafka = new kafkajs.Kafka({ brokers, logLevel: kafkajs.logLevel.NOTHING });
    const producer = kafka.producer({ createPartitioner: kafkajs.Partitioners.DefaultPartitioner });
    await producer.connect();
    for (const messages of batches) await producer.send({ topic: topicsOf(settings).signals, messages });
    await producer.disconnect();
    const readUse = async () => [
      machineSeconds().busy,
      nodes.reduce((sum, node) => sum + node.cpuSeconds(), 0),
      await number(`select pg_current_wal_insert_lsn() - '0/0'`),
    ];
    const before = await readUse();
    await db.query('commit');
    const counted = 'select sum(successes + failures) from porchlight.traffic_minutes';
    await until('the signals', async () => (await number(counted)) >= count);
    const [all, own, walBytes] = (await readUse()).map((used, index) => (used - before[index]) / count);

    const pages = await Promise.all(nodes.map(async ({ url }) => (await call(`${url}/metrics`)).body));
    const metric = (pattern) =>
      [...pages.join('\n').matchAll(new RegExp(`^porchlight_site_${pattern} (\\S+)$`, 'gm'))].reduce(
        (sum, [, value]) => sum + Number(value),
        0,
      );
    const share = (way) => metric(`batches_total.*"${way}".*`) / metric('batches_total.*');
    return {
      replicas,
      serial: (metric('lock_seconds_total.*') * 1e6) / count,
      all: all * 1e6,
      own: own * 1e6,
      walBytes,
      merged: share('merged'),
      redone: share('redone'),
    };
  });
