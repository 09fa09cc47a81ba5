import { randomUUID } from 'node:crypto';
import type pg from 'pg';
import type { Queryable } from '../transaction.js';
import { type Connector, disconnect, isPooled } from './connector.js';

const RECONNECT_MS = 1000;
const POLL_MS = 200;

interface Session {
  client: pg.Client;
  hears: boolean;
  last: Promise<unknown>;
}

interface Subscriber {
  channel: string;
  wake: () => void;
}

/** Calls `heard` if a notification sent through `db` reaches `client`. A pooler in transaction mode drops it. */
export async function testNotifications(client: pg.Client, db: Queryable, heard: () => void): Promise<void> {
  const channel = `porchlight_${randomUUID()}`;
  client.on('notification', (notification) => {
    if (notification.channel === channel) heard();
  });
  await client.query(`listen ${client.escapeIdentifier(channel)}`);
  await db.query(`select pg_notify($1, '')`, [channel]);
}

/**
 * One connection for all of a process's LISTENs, opened on first use and reopened when it is lost or silent.
 * Behind a pooler, subscribers are woken by a timer until a notification has been seen to get through.
 */
export class Listener {
  readonly #subscribers = new Set<Subscriber>();
  readonly #connector: Connector;
  readonly #db: Queryable;
  readonly #timeoutMs: number;
  #session: Session | undefined;
  #running: Promise<void> | undefined;
  #retry: NodeJS.Timeout | undefined;
  #closed = false;

  constructor(connector: Connector, db: Queryable, timeoutMs: number) {
    this.#connector = connector;
    this.#db = db;
    this.#timeoutMs = timeoutMs;
  }

  listen(channel: string, wake: () => void): () => void {
    const subscriber = { channel, wake };
    this.#subscribers.add(subscriber);
    if (this.#running) this.#subscribe(subscriber);
    else this.#start();
    return () => this.#subscribers.delete(subscriber);
  }

  async close(): Promise<void> {
    this.#closed = true;
    clearTimeout(this.#retry);
    if (this.#session) await disconnect(this.#session.client);
    await this.#running;
  }

  #start(): void {
    this.#running = this.#run()
      .catch(() => undefined)
      .then(() => {
        if (!this.#closed) this.#retry = setTimeout(() => this.#start(), RECONNECT_MS);
      });
  }

  /** Resolves when the connection has ended. */
  async #run(): Promise<void> {
    const client = await this.#connector.open();
    if (this.#closed) return disconnect(client);
    const session: Session = { client, hears: false, last: Promise.resolve() };
    this.#session = session;
    client.on('notification', ({ channel }) => {
      for (const subscriber of this.#subscribers) if (subscriber.channel === channel) subscriber.wake();
    });

    let polling: NodeJS.Timeout | undefined;
    const heard = (): void => {
      clearInterval(polling);
      session.hears = true;
      for (const subscriber of this.#subscribers) this.#subscribe(subscriber);
    };
    this.#inTurn(async () => {
      if (!(await isPooled(client))) {
        heard();
        return;
      }
      polling = setInterval(() => this.#subscribers.forEach(({ wake }) => wake()), POLL_MS);
      await testNotifications(client, this.#db, heard);
    });
    const pinging = setInterval(() => this.#inTurn(() => client.query('select')), this.#timeoutMs);

    await new Promise((resolve) => client.once('end', resolve));
    this.#session = undefined;
    clearInterval(pinging);
    await session.last;
    clearInterval(polling);
  }

  #subscribe({ channel, wake }: Subscriber): void {
    if (!this.#session?.hears) return;
    const { client } = this.#session;
    this.#inTurn(() => client.query(`listen ${client.escapeIdentifier(channel)}`).then(wake));
  }

  /** Ends the connection if a step fails or gets no answer. */
  #inTurn(step: () => Promise<unknown>): void {
    const session = this.#session;
    if (!session) return;
    const drop = (): void => void session.client.connection.stream.destroy();
    session.last = session.last.then(async () => {
      const timer = setTimeout(drop, this.#timeoutMs);
      await step().catch(drop);
      clearTimeout(timer);
    });
  }
}
