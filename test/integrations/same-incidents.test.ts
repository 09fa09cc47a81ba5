import { CAMPAIGNS, simulate } from '#simulator';
import { describeWithKafka, produce, uniqueKafkaEnv, withAdmin } from '../support/kafka.js';
import { runPorchlight, startPorchlight } from '../support/porchlight.js';
import { until } from '../support/until.js';

const HOUR_MS = 3_600_000;
const startMs = Date.UTC(2026, 8, 1);
const names = Object.keys(CAMPAIGNS) as (keyof typeof CAMPAIGNS)[];
const attacks = names.map((name, index) => ({
  ...CAMPAIGNS[name],
  name,
  startMs: startMs + (72 + 24 * index) * HOUR_MS,
}));
const events = Array.from(
  simulate({ seed: 7, accounts: 600, days: names.length + 4, startMs, attacks }),
  ({ event }) => event,
);
const chunks = Array.from({ length: Math.ceil(events.length / 1000) }, (_, index) =>
  events.slice(index * 1000, (index + 1) * 1000),
);

// Live, a hit is distrusted a moment later than in replay. If two campaigns enter one account, both may list it.
const gist = (incidents: any[]) => ({
  incidents: incidents
    .map(({ type, openedAt, attempts, sources }) => ({ type, openedAt, attempts, sources }))
    .sort((a, b) => a.openedAt.localeCompare(b.openedAt)),
  entered: new Set(incidents.flatMap(({ compromised }) => compromised)),
});

let replayed: ReturnType<typeof gist>;
beforeAll(async () => {
  const { stdout } = await runPorchlight(
    ['replay', '-', '--json'],
    {},
    events.map((event) => JSON.stringify(event)).join('\n'),
  );
  replayed = gist(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
      .filter(({ kind }) => kind === 'incident'),
  );
});

async function liveIncidents(env: Record<string, string>, posted: any[][]) {
  const node = await startPorchlight({ env });
  try {
    for (const chunk of posted) await node.publish(chunk);
    await until(
      async () =>
        (await node.db.query('select from porchlight.events where outcome is not null')).rowCount ===
        events.filter(({ outcome }) => outcome).length,
    );
    await node.settled();
    return gist((await node.api('GET', '/v1/incidents')).body.items);
  } finally {
    await node.stop();
  }
}

test('replay finds each campaign once', () => {
  expect(replayed.incidents).toHaveLength(names.length);
  expect(replayed.entered.size).toBeGreaterThan(0);
});

test('the embedded node opens the same incidents', async () => {
  expect(await liveIncidents({}, chunks)).toEqual(replayed);
});

describeWithKafka('Kafka', () => {
  test.each([1, 6])('with %i partitions opens the same incidents', async (partitions) => {
    const env = { ...uniqueKafkaEnv(), KAFKA_PARTITIONS: String(partitions) };
    // As a backlog. Live, one request's partitions show a moment apart, and here a request spans hours.
    const topic = env.KAFKA_EVENTS_TOPIC;
    await withAdmin((admin) => admin.createTopics({ topics: [{ topic, numPartitions: partitions }] }));
    for (const chunk of chunks)
      await produce(
        topic,
        chunk.map((event) => ({ key: event.username, value: JSON.stringify(event) })),
      );
    expect(await liveIncidents(env, [])).toEqual(replayed);
  });
});
