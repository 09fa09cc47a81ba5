// `npm run bench -- [row…] [--quick] [--events N] [--seconds S] [--log FILE]`. Run it alone. It prints figures, and asserts none.
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { startKafka } from '../support/servers/kafka.js';
import { floodRate, mailBehindFlood } from './flood.js';
import { idleShare, latencies } from './latency.js';
import { replayTimes } from './replay.js';
import { replicaCosts } from './replicas.js';
import { machineSeconds } from './rig.js';
import { bareRate, embeddedRate, fillTopic, kafkaRate, kafkaSettings, stageCosts } from './throughput.js';
import { allDistinct, attackedSite } from './traffic.js';

const { values, positionals } = parseArgs({
  options: {
    quick: { type: 'boolean' },
    events: { type: 'string' },
    seconds: { type: 'string' },
    log: { type: 'string' },
  },
  allowPositionals: true,
});
const events = Number(values.events ?? (values.quick ? 100_000 : 1_000_000));
const seconds = Number(values.seconds ?? (values.quick ? 10 : 60));
// The quick form's large runs are hardly larger than the standard one, so they show less of what size costs.
const [TENFOLD, DISTINCT] = values.quick ? [2, 1] : [10, 5];

const lazily = (make) => {
  let made;
  return Object.assign(() => (made ??= make()), { used: () => made !== undefined });
};
const kafka = lazily(() => startKafka({ jvmFlags: ['-Xmx1g', '-XX:+UseParallelGC'] }));
const fill = async (traffic) => fillTopic((await kafka()).brokers, traffic);
const standardTopic = lazily(() => fill(attackedSite(events, events / 10)));
const baseline = lazily(async () => bareRate(await standardTopic(), events));
const standard = lazily(async () => kafkaRate(await standardTopic(), events));

const whole = (value) => Math.round(value).toLocaleString('en');
const speed = ({ rate, megabytes }) => `${whole(rate)}/s${megabytes ? `, ${whole(megabytes)} MB` : ''}`;
const spread = ({ p50, p99, count }) =>
  `p99 ${p99.toFixed(1)} ms, p50 ${p50.toFixed(1)} ms, n=${whole(count)}`;
const row = (work, figure, baseline, ratio, target, met) =>
  console.log(
    `| ${work} | ${figure} | ${baseline} | ${ratio?.toFixed(2) ?? ''} | ${target} | ${met ? 'yes' : 'NO'} |`,
  );

async function costRow(work, traffic, count) {
  const [base, large] = [await standard(), await kafkaRate(await fill(traffic), count)];
  const cost = base.rate / large.rate;
  row(
    work,
    speed(large),
    `${speed(base)} (standard run)`,
    cost,
    'cost ≤ 1.3×, < 700 MB',
    cost <= 1.3 && large.megabytes < 700,
  );
}

const ROWS = {
  async kafka() {
    const [bare, ours] = [await baseline(), await standard()];
    const ratio = ours.rate / bare.rate;
    row(
      `Kafka to verdicts, ${whole(events)} events`,
      speed(ours),
      `${speed(bare)} (bare consumer)`,
      ratio,
      '≥ 0.2×',
      ratio >= 0.2,
    );
    row(
      'Write-ahead log an event',
      `${whole(ours.walBytes)} B`,
      '',
      undefined,
      '≤ 1,450 B',
      ours.walBytes <= 1450,
    );
  },
  async stages() {
    const [bare, ours] = [await baseline(), await stageCosts(await standardTopic(), events)];
    const costs = Object.entries(ours.microseconds).map(([name, cost]) => `${name} ${whole(cost)} µs`);
    const ratio = ours.rate / bare.rate;
    row(
      'The same, a process a stage',
      `${speed(ours)}; ${costs.join(', ')}`,
      `${speed(bare)} (bare consumer)`,
      ratio,
      '≥ 0.2×',
      ratio >= 0.2,
    );
  },
  async embedded() {
    const [base, ours] = [await standard(), await embeddedRate(attackedSite(events, events / 10), events)];
    row(
      'The same over HTTP, embedded',
      speed(ours),
      `${speed(base)} (Kafka)`,
      ours.rate / base.rate,
      '≥ 1×',
      ours.rate >= base.rate,
    );
  },
  async flood() {
    const { brokers } = await kafka();
    const count = Math.min(events, 300_000);
    const { ours, bare } = await floodRate(brokers, count);
    const ratio = ours.rate / bare.rate;
    row(
      `A flood of ${whole(count)} failures`,
      speed(ours),
      `${speed(bare)} (bare consumer)`,
      ratio,
      '≥ 0.4×',
      ratio >= 0.4,
    );
    for (const [name, settings] of [
      ['embedded', {}],
      ['on Kafka', kafkaSettings(brokers)],
    ]) {
      const { mailMs, backlogMs } = await mailBehindFlood(settings, count);
      const met = mailMs <= Math.max(2000, backlogMs / 5);
      row(
        `A mail behind it, ${name}`,
        `${whole(mailMs)} ms`,
        `${whole(backlogMs)} ms (the backlog)`,
        mailMs / backlogMs,
        '≤ 2 s, or 0.2×',
        met,
      );
    }
  },
  async replicas() {
    for (const traffic of ['flood', 'mixed']) {
      const { replicas, serial, all, redone } = await replicaCosts((await kafka()).brokers, traffic, events);
      const figure = `${serial.toFixed(1)} µs an event serial, ${whole(redone * 100)}% of batches redone`;
      const work = `${replicas} attack-monitors on one app, ${traffic}`;
      row(work, figure, `${all.toFixed(1)} µs (in all)`, serial / all, '≤ 10 µs', serial <= 10);
    }
  },
  replay() {
    const { lines, seconds, baselineSeconds, megabytes } = replayTimes(values.log);
    const [ratio, figure] = [baselineSeconds / seconds, `${seconds.toFixed(2)} s, ${whole(megabytes)} MB`];
    const baseline = `${baselineSeconds.toFixed(2)} s (fail2ban-regex)`;
    row(
      `Replay of ${whole(lines)} sshd lines`,
      figure,
      baseline,
      ratio,
      '≥ 1.5×, < 400 MB',
      ratio >= 1.5 && megabytes < 400,
    );
  },
  async latency() {
    const { assess, bareHttp, mail, alert } = await latencies((await kafka()).brokers, seconds);
    row(
      'Assess at 500/s',
      spread(assess),
      `${spread(bareHttp)} (bare HTTP)`,
      assess.p99 / bareHttp.p99,
      'p99 ≤ 20 ms',
      assess.p99 <= 20,
    );
    row('Login to SMTP', spread(mail), '', undefined, 'p99 ≤ 1 s', mail.p99 <= 1000);
    row('Attack to webhook', spread(alert), '', undefined, 'p99 ≤ 1 s', alert.p99 <= 1000);
  },
  async idle() {
    const percent = (share) => `${(share * 100).toFixed(1)}% of a core`;
    for (const [name, settings] of [
      ['embedded', {}],
      ['on Kafka', kafkaSettings((await kafka()).brokers)],
    ]) {
      const { porchlight, bare } = await idleShare(settings, seconds / 2);
      row(
        `Idle, ${name}`,
        percent(porchlight),
        `${percent(bare)} (bare HTTP)`,
        undefined,
        '< 2%',
        porchlight < 0.02,
      );
    }
  },
  tenfold: () =>
    costRow(
      `${whole(events * TENFOLD)} events, ${whole((events * TENFOLD) / 10)} accounts`,
      attackedSite(events * TENFOLD, (events * TENFOLD) / 10),
      events * TENFOLD,
    ),
  distinct: () =>
    costRow(
      `${whole(events * DISTINCT)} distinct addresses and names`,
      allDistinct(events * DISTINCT),
      events * DISTINCT,
    ),
};

const unknown = positionals.find((name) => !Object.hasOwn(ROWS, name));
if (unknown) throw new Error(`There is no row "${unknown}". Choose from: ${Object.keys(ROWS).join(', ')}`);

console.log(
  `${cpus().length} × ${cpus()[0].model}, ${whole(totalmem() / 2 ** 30)} GiB, Node ${process.version}\n`,
);
console.log('| Work | Porchlight | Baseline | Ratio | Target | Met |\n| --- | --- | --- | --- | --- | --- |');
try {
  for (const name of positionals.length > 0 ? positionals : Object.keys(ROWS)) {
    const before = machineSeconds();
    await ROWS[name]();
    const [busy, stolen] = ['busy', 'stolen'].map((kind) => machineSeconds()[kind] - before[kind]);
    const share = stolen / (busy + stolen);
    if (share > 0.05)
      console.error(`The hypervisor took ${whole(share * 100)}% of the processor during "${name}".`);
  }
} finally {
  if (kafka.used()) await (await kafka()).stop();
}
