import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { call, paced, percentile, startProgram, untilHandled, withRig } from './rig.js';
import { kafkaSettings, openTopic } from './throughput.js';
import { createSite, inChunks } from './traffic.js';

const ACCOUNTS = 20_000;
const EVENTS_A_SECOND = 2000;
const SEND_EVERY_MS = 50;
const WARM_UP_SECONDS = 15;
const PIPELINE = ['enricher', 'account-monitor', 'attack-monitor', 'notifier', 'web'];

/** In a thread of its own, so that producing the load is not counted as waiting for an answer. */
async function timeRequests(url, bodies, seconds) {
  const worker = new Worker(join(import.meta.dirname, 'time-requests.js'), {
    workerData: { url, bodies, seconds },
  });
  const [timesMs] = await once(worker, 'message');
  await worker.terminate();
  return timesMs;
}

const summary = (values) => ({
  p50: percentile(values, 0.5),
  p99: percentile(values, 0.99),
  count: values.length,
});

/** The api runs as its own process beside the pipeline, on Kafka, while owners sign in at a steady rate. */
export const latencies = (brokers, seconds) =>
  withRig(async (rig) => {
    const sinks = rig.keep(await startProgram([join(import.meta.dirname, 'sinks.js')]));
    const arrivals = async () => JSON.parse((await call(`${sinks.url}/arrivals`)).body);
    const settings = {
      ...kafkaSettings(brokers),
      DATABASE_URL: (await rig.postgres()).url,
      SMTP_URL: `smtp://127.0.0.1:${(await arrivals()).smtpPort}`,
      PORCHLIGHT_ALERT_WEBHOOK_URL: sinks.url,
      // The time to alert is measured from the opening, and these attacks are small.
      PORCHLIGHT_ALERT_MIN_SEVERITY: 'info',
    };
    const topic = rig.keep(await openTopic(settings));
    const [pipeline, api] = [
      await rig.porchlight(settings, PIPELINE),
      await rig.porchlight(settings, ['api']),
    ];

    const site = createSite(ACCOUNTS);
    const yesterday = new Date(Date.now() - 25 * 3_600_000).toISOString();
    const history = Array.from({ length: ACCOUNTS }, (_, user) => ({
      ...site.success(user),
      time: yesterday,
    }));
    for (const chunk of inChunks(history, 2000)) await topic.send(chunk);
    await untilHandled(pipeline, ACCOUNTS);

    const send = (events) =>
      topic.send(events.map((event) => ({ ...event, time: new Date().toISOString() })));
    const owners = () => Array.from({ length: (EVENTS_A_SECOND * SEND_EVERY_MS) / 1000 }, site.owner);
    const underLoad = async (span, work) =>
      (await Promise.all([work(span), paced(SEND_EVERY_MS, span, () => send(owners()))]))[0];
    const bodies = Array.from({ length: 5000 }, () =>
      JSON.stringify({ ...site.owner(), outcome: undefined }),
    );
    const attempts = (url) => (span) => timeRequests(url, bodies, span);

    await underLoad(WARM_UP_SECONDS, attempts(`${api.url}/v1/assess`));
    const assess = summary(await underLoad(seconds, attempts(`${api.url}/v1/assess`)));
    const bareHttp = summary(await underLoad(seconds / 2, attempts(sinks.url)));

    const takeover = async (user) => {
      const sentAtMs = Date.now();
      await send([site.takeover(user)]);
      return sentAtMs;
    };
    // Each attack has an app of its own, since a second attack on one app would join the first incident.
    const attack = (index) => {
      const { ip } = site.attacker();
      return send(Array.from({ length: 30 }, () => ({ ...site.attacker(), ip, app: `app${index}` })));
    };
    const [sentAt, attacks] = await underLoad(seconds, (span) =>
      Promise.all([paced(100, span, takeover), paced(500, span, attack)]),
    );
    await delay(5000);
    const { mails, alerts } = await arrivals();
    // What never arrived counts as infinitely late.
    const mail = sentAt.map((sentAtMs, user) => (mails[`user${user}@example.com`] ?? Infinity) - sentAtMs);
    const alert = attacks
      .map((_, index) => alerts[`app${index}`])
      .map((seen) => (seen ? seen.atMs - Date.parse(seen.openedAt) : Infinity));
    return { assess, bareHttp, mail: summary(mail), alert: summary(alert) };
  });

/** The share of one core that a process uses with nothing to do. */
export const idleShare = (settings, seconds) =>
  withRig(async (rig) => {
    const bare = rig.keep(await startProgram([join(import.meta.dirname, 'sinks.js')]));
    const node = await rig.porchlight({ ...settings, DATABASE_URL: (await rig.postgres()).url });
    await delay(15_000);
    const before = [node.cpuSeconds(), bare.cpuSeconds()];
    await delay(seconds * 1000);
    return {
      porchlight: (node.cpuSeconds() - before[0]) / seconds,
      bare: (bare.cpuSeconds() - before[1]) / seconds,
    };
  });
