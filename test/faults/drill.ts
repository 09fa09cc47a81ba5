import { createLogger } from '#runtime';
import { connectDatabase, type Database } from '#store';
import { NO, press } from '../support/answer.js';
import { gate } from '../support/bus.js';
import { history, intruder } from '../support/logins.js';
import { type Porchlight, startPorchlight } from '../support/porchlight.js';
import { type Receiver, startReceiver } from '../support/receiver.js';
import { freePorts } from '../support/servers/kafka-config.js';
import { startSmtp, type TestSmtp } from '../support/smtp.js';
import { until } from '../support/until.js';
import { audit } from './audit.js';
import { Traffic } from './traffic.js';

export const PATIENCE_MS = 120_000;

/** An installation under traffic: its processes, what surrounds it, and the ways to look into it. */
export class Drill {
  db!: Database;
  smtp!: TestSmtp;
  hooks!: Receiver;
  attacks = 0;
  readonly victims: string[] = [];
  readonly traffic = new Traffic(() => `http://127.0.0.1:${this.#ports.api}`);
  readonly #running = new Set<Porchlight>();
  #ports = { api: 0, web: 0 };
  #env: Record<string, string> = {};

  async prepare(env: Record<string, string>, { oneProcess = false } = {}): Promise<void> {
    [this.smtp, this.hooks] = await Promise.all([startSmtp(), startReceiver()]);
    const [api, web] = await freePorts(2);
    this.#ports = { api, web: oneProcess ? api : web };
    this.#env = {
      SMTP_URL: this.smtp.url,
      PORCHLIGHT_ALERT_WEBHOOK_URL: `${this.hooks.url}/alerts`,
      PORCHLIGHT_REVOCATION_WEBHOOK_URL: `${this.hooks.url}/revocations`,
      PORCHLIGHT_PUBLIC_URL: `http://127.0.0.1:${this.#ports.web}`,
      KAFKA_SESSION_TIMEOUT_SECONDS: '4',
      ...env,
    };
    if (env.DATABASE_URL) await this.connect(env.DATABASE_URL);
  }

  async connect(url: string): Promise<void> {
    await this.db?.close();
    this.db = connectDatabase(url, createLogger('silent'));
  }

  /** Starts one service, or all, and waits until it is ready. */
  async start(service?: string): Promise<Porchlight> {
    const env = { ...this.#env, PORT: String(this.#ports[service ?? 'api'] ?? 0) };
    const node = await startPorchlight({ env, services: service ? [service] : [] });
    this.#running.add(node);
    void node.exited.then(() => this.#running.delete(node));
    await until(async () => (await node.api('GET', '/readyz')).status === 200, PATIENCE_MS);
    return node;
  }

  async value(sql: string): Promise<any> {
    return Object.values((await this.db.query(sql)).rows[0] ?? {})[0];
  }

  /** Runs `fault` while a transaction of Porchlight's is provably under way: stuck on writing to `table`. */
  async whileWriting(table: string, fault: () => unknown, provoke = () => {}): Promise<void> {
    const held = gate();
    const lock = this.db
      .transaction(async (tx) => {
        await tx.query('set local idle_in_transaction_session_timeout = 0');
        await tx.query(`lock porchlight.${table} in share mode`);
        await held.pass();
      })
      .catch(() => 'the fault may have ended this connection too');
    try {
      await until(() => held.reached, PATIENCE_MS);
      provoke();
      const waiting = `select true from pg_locks where not granted and relation = 'porchlight.${table}'::regclass`;
      await until(() => this.value(waiting), PATIENCE_MS);
      await fault();
    } finally {
      held.open();
      await lock;
    }
  }

  /** Sends a user's history and then an intruder, which must cause one mail. */
  async intrude(): Promise<string> {
    const victim = `victim-${this.victims.length}`;
    this.victims.push(victim);
    // An address of his own, or the intruders together would be an attack.
    const events = [...history(victim), intruder(victim, { ip: `191.180.${this.victims.length}.10` })];
    await this.traffic.post(events.map((event, index) => ({ ...event, id: `${victim}-${index}` })));
    return victim;
  }

  async linkFor(victim: string): Promise<string> {
    return (await this.smtp.waitFor(({ to }) => to[0] === `${victim}@example.com`, PATIENCE_MS)).links[0];
  }

  async pressNo(victim: string): Promise<void> {
    const link = await this.linkFor(victim);
    await until(async () => (await press(link, NO)).status === 200, PATIENCE_MS);
  }

  /** Waits until every stage has handled events that were sent after this call. */
  async flows(): Promise<void> {
    const target = this.traffic.acknowledged.size + 50;
    const watched = 'select sum(successes + failures) from porchlight.traffic_minutes';
    await until(async () => (await this.value(watched)) >= target, PATIENCE_MS);
  }

  /** Stops the traffic, lets `node`'s installation come to rest, and lists what is wrong. */
  async finish(node: Porchlight): Promise<string[]> {
    await this.traffic.stop();
    await node.settled(PATIENCE_MS);
    const waiting = `select (select count(*) from porchlight.kafka_forwards) +
      (select count(*) from porchlight.deliveries where status = 'queued' and (attempts > 0 or due_at <= now()))`;
    await until(async () => (await this.value(waiting)) === '0', PATIENCE_MS);
    return audit(this.db, this);
  }

  async close(): Promise<void> {
    const stopped = this.traffic.stop();
    await Promise.all([...this.#running].map((node) => node.stop('SIGKILL')));
    await Promise.all([stopped, this.db?.close(), this.smtp?.close(), this.hooks?.close()]);
  }
}
