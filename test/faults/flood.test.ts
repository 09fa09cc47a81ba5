// A takeover that waits behind a flood of failures, on the queue and on Kafka.
import { describeWithKafka, produce, uniqueKafkaEnv } from '../support/kafka.js';
import {
  ago,
  atHome,
  CHROME,
  history,
  HOSTILE_IP,
  intruder,
  strangerFailure,
  stuffing,
} from '../support/logins.js';
import { type Porchlight, startPorchlight } from '../support/porchlight.js';
import { createTestDatabase } from '../support/postgres.js';

const FLOOD = 14_000;

function behindAFlood(
  makeEnv: () => Record<string, string>,
  send: (api: Porchlight, events: any[]) => Promise<void>,
) {
  test('a hit overtakes it with its account’s earlier events, and is still put down to the attack', async () => {
    const { url, db, drop } = await createTestDatabase();
    const env = { ...makeEnv(), DATABASE_URL: url };
    let node = await startPorchlight({ env });
    const api = await startPorchlight({ env, services: ['api'] });
    const count = async (from: string) =>
      (await db.query<any>(`select count(*)::int from porchlight.${from}`)).rows[0].count;
    try {
      await node.publish([...history('ana'), atHome('ana', { username: 'ana@example.com', time: ago(9) })]);
      await node.settled();
      await node.stop();

      // A botnet's tries. The server that gets in fails only near the end.
      const flood: any[] = stuffing(FLOOD).map((event, n) =>
        n < FLOOD - 50
          ? { ...event, ip: `191.180.${n % 250}.${Math.floor(n / 250)}`, userAgent: CHROME }
          : event,
      );
      const guesses = [
        { username: 'ana-name' },
        { username: 'ana@example.com' },
        { username: undefined, userId: 'ana' },
      ];
      guesses.forEach((more, n) => {
        const index = 8000 + 1500 * n;
        flood[index] = strangerFailure('ana', { ...more, id: `guess-${n}`, time: flood[index].time });
      });
      // It has no id, so both of its copies must be given the same.
      const events = [...flood, intruder('ana', { ip: HOSTILE_IP, time: ago(0) })];
      for (let start = 0; start < events.length; start += 1000)
        await send(api, events.slice(start, start + 1000));
      node = await startPorchlight({ env });
      await node.settled(50_000);

      const storedAt = `(select received_at from porchlight.events where session_id = 'ana-intruder' and type = 'login')`;
      expect(await count(`events where received_at > ${storedAt}`)).toBeGreaterThan(FLOOD / 4);
      expect(await count(`events where id like 'guess-%' and received_at <= ${storedAt}`)).toBe(3);
      expect(await count(`events where outcome = 'failure'`)).toBe(FLOOD);
      expect(
        (
          await db.query(
            'select sum(successes)::int as successes, sum(failures)::int as failures from porchlight.traffic_minutes',
          )
        ).rows,
      ).toEqual([{ successes: 7, failures: FLOOD }]);
      expect(await count('early_signals')).toBe(0);
      const { items } = (await node.api('GET', '/v1/incidents')).body;
      expect(items.flatMap(({ compromised }) => compromised)).toEqual(['ana']);
      expect(await node.sessionStatus('ana-intruder')).toBe('unverified');
      expect((await node.api('GET', `/v1/logins?ip=${HOSTILE_IP}&limit=100`)).body.items).toHaveLength(51);
    } finally {
      await Promise.all([node.stop(), api.stop()]);
      await drop();
    }
  }, 120_000);
}

describe('the queue', () =>
  behindAFlood(
    () => ({}),
    (api, events) => api.publish(events),
  ));

describeWithKafka('Kafka', () =>
  behindAFlood(uniqueKafkaEnv, (api, events) =>
    produce(
      api.env.KAFKA_EVENTS_TOPIC!,
      events.map((event) => ({ key: event.username, value: JSON.stringify(event) })),
    ),
  ),
);
