import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { call, startProgram, untilHandled, withRig } from './rig.js';
import { bareRate, fillTopic, kafkaSettings, openTopic, rateOf } from './throughput.js';
import { createSite, inChunks } from './traffic.js';

const ACCOUNTS = 20_000;
const STAGES = ['enricher', 'account-monitor', 'attack-monitor', 'notifier'];

const floodOf = (site, count) =>
  Array.from({ length: count }, () => ({ ...site.junk(), time: new Date().toISOString() }));

/** A site whose owners have all signed in, with its stages stopped. `send` adds to what they will find. */
async function stoppedSite(rig, settings) {
  const env = { ...settings, DATABASE_URL: (await rig.postgres()).url };
  const site = createSite(ACCOUNTS);
  const topic = settings.KAFKA_BROKERS && rig.keep(await openTopic(settings));
  const api = !topic && (await rig.porchlight(env, ['api']));
  async function send(events) {
    for (const chunk of inChunks(events, 1000)) {
      if (topic) await topic.send(chunk);
      else if ((await call(`${api.url}/v1/events`, JSON.stringify(chunk))).status !== 202)
        throw new Error('events were refused');
    }
  }
  const time = new Date(Date.now() - 25 * 3_600_000).toISOString();
  await send(Array.from({ length: ACCOUNTS }, (_, user) => ({ ...site.success(user), time })));
  const learning = await rig.porchlight(env, STAGES);
  await untilHandled(learning, ACCOUNTS);
  await learning.stop();
  return { site, send, start: (more) => rig.porchlight({ ...env, ...more }, STAGES) };
}

/** Failures, nine in ten on no account, beside the bare consumer on the same. */
export async function floodRate(brokers, count) {
  const flood = floodOf(createSite(ACCOUNTS), count);
  const bare = await bareRate(await fillTopic(brokers, flood), count);
  const ours = await withRig(async (rig) => {
    const { send, start } = await stoppedSite(rig, kafkaSettings(brokers));
    await send(flood);
    const node = await start();
    return { rate: await rateOf(count, () => untilHandled(node, count)), megabytes: node.peakMegabytes() };
  });
  return { ours, bare };
}

/** How long a takeover's mail takes when its login waits behind such a flood, and how long the flood takes. */
export const mailBehindFlood = (settings, count) =>
  withRig(async (rig) => {
    const sinks = rig.keep(await startProgram([join(import.meta.dirname, 'sinks.js')]));
    const arrivals = async () => JSON.parse((await call(`${sinks.url}/arrivals`)).body);
    const { site, send, start } = await stoppedSite(rig, settings);
    await send([...floodOf(site, count), { ...site.takeover(0), time: new Date().toISOString() }]);
    const node = await start({ SMTP_URL: `smtp://127.0.0.1:${(await arrivals()).smtpPort}` });
    const startMs = Date.now();
    await untilHandled(node, count + 1);
    const backlogMs = Date.now() - startMs;
    for (let tries = 0; tries < 600; tries++) {
      const mailedAtMs = (await arrivals()).mails['user0@example.com'];
      if (mailedAtMs) return { mailMs: mailedAtMs - startMs, backlogMs };
      await delay(100);
    }
    throw new Error('the takeover caused no mail');
  });
