import { CAMPAIGNS, simulate } from '#simulator';
import { describeWithKafka, produce, uniqueKafkaEnv } from '../support/kafka.js';
import { type Porchlight, runPorchlight, startPorchlight } from '../support/porchlight.js';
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

async function liveIncidents(
  env: Record<string, string>,
  send: (node: Porchlight, chunk: any[]) => Promise<void>,
) {
  const node = await startPorchlight({ env });
  try {
    for (const chunk of chunks) await send(node, chunk);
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
  expect(await liveIncidents({}, (node, chunk) => node.publish(chunk))).toEqual(replayed);
});

describeWithKafka('Kafka', () => {
  test.each([1, 6])('with %i partitions opens the same incidents', async (partitions) => {
    const env = { ...uniqueKafkaEnv(), KAFKA_PARTITIONS: String(partitions) };
    const send = (node: Porchlight, chunk: any[]) =>
      produce(
        node.env.KAFKA_EVENTS_TOPIC!,
        chunk.map((event) => ({ key: event.username, value: JSON.stringify(event) })),
      );
    expect(await liveIncidents(env, send)).toEqual(replayed);
  });
});
