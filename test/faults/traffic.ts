import { setTimeout as delay } from 'node:timers/promises';
import kafkajs, { type Producer } from 'kafkajs';
import { ago, CHROME } from '../support/logins.js';
import { API_KEY } from '../support/porchlight.js';

const USERS = 2000;
const EVENTS_A_REQUEST = 10;
const EVERY_MS = 100;
const MOST_TRIES = 1000;
const POISON = [
  '{"outcome":',
  '{"outcome":"failure","ip":"nowhere"}',
  '',
  Buffer.from([0xff, 0, 0xfe, 1]),
  '['.repeat(5000),
];

/** Numbered logins of ordinary users, each from their own home, with a record of what was acknowledged. */
export class Traffic {
  /** Event ids, or for an event without one its session id. */
  readonly acknowledged = new Set<string>();
  /** Sent to Kafka once, with no answer. These may be stored or not. */
  readonly unanswered = new Set<string>();
  /** `topic:partition:offset` of each acknowledged record that holds no event. */
  readonly poison = new Set<string>();
  failedRequests = 0;
  readonly #apiUrl: () => string;
  readonly #loops: Promise<void>[] = [];
  #count = 0;
  #stopped = false;

  constructor(apiUrl: () => string) {
    this.#apiUrl = apiUrl;
  }

  #login() {
    const number = this.#count++;
    const user = number % USERS;
    // A few come two hours or three days late, or from a clock that is a day ahead.
    const time = { 1: ago(120), 2: ago(3 * 1440), 3: ago(-1440) }[number % 53];
    return {
      id: `event-${number}`,
      time,
      outcome: number % 11 === 0 ? 'failure' : 'success',
      userId: `user-${user}`,
      email: `user-${user}@example.com`,
      ip: `62.156.${user % 250}.${1 + Math.floor(user / 250)}`,
      userAgent: CHROME,
      deviceId: `device-of-user-${user}`,
    };
  }

  /** Sends as a client should: again and again, with the same ids, until the answer is 202. */
  async post(events: { id: string }[]): Promise<void> {
    for (let tries = 0; tries < MOST_TRIES && !this.#stopped; tries++) {
      const status = await fetch(`${this.#apiUrl()}/v1/events`, {
        method: 'POST',
        headers: { authorization: `Bearer ${API_KEY}`, 'content-type': 'application/json' },
        body: JSON.stringify(events),
        signal: AbortSignal.timeout(30_000),
      }).then(
        (response) => response.text().then(() => response.status),
        () => 0,
      );
      if (status === 202) return events.forEach(({ id }) => this.acknowledged.add(id));
      this.failedRequests++;
      await delay(2 * EVERY_MS);
    }
    for (const { id } of events) if (!this.acknowledged.has(id)) this.unanswered.add(id);
  }

  #repeat(step: (round: number) => Promise<void>): void {
    const loop = async () => {
      for (let round = 0; !this.#stopped; round++) await step(round).then(() => delay(EVERY_MS));
    };
    this.#loops.push(loop());
  }

  overHttp(): void {
    this.#repeat(async (round) => {
      const events = Array.from({ length: EVENTS_A_REQUEST }, () => this.#login());
      await this.post(events);
      if (round % 5 === 0) await this.post(events);
    });
  }

  /** Events without ids, each beside a poison record. Nothing is retried: two such records are two events. */
  overKafka(brokers: string[], topic: string): void {
    const kafka = new kafkajs.Kafka({ brokers, logLevel: kafkajs.logLevel.NOTHING, retry: { retries: 0 } });
    let producer: Producer | undefined;
    this.#repeat(async (round) => {
      const { id: sessionId, ...event } = { ...this.#login(), outcome: 'success' };
      const values = [POISON[round % POISON.length], JSON.stringify({ ...event, sessionId })];
      producer ??= kafka.producer({ createPartitioner: kafkajs.Partitioners.DefaultPartitioner });
      try {
        await producer.connect();
        const messages = values.map((value) => ({ key: sessionId, value }));
        const [{ partition, baseOffset }] = await producer.send({ topic, messages, timeout: 5000 });
        this.poison.add(`${topic}:${partition}:${baseOffset}`);
        this.acknowledged.add(sessionId);
      } catch {
        this.unanswered.add(sessionId);
        await producer.disconnect();
        producer = undefined;
      }
    });
    this.#loops.push(this.#loops.at(-1)!.then(() => producer?.disconnect()));
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    await Promise.all(this.#loops);
  }
}
