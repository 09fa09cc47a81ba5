import { Socket } from 'node:net';
import pg from 'pg';
import { type Connector, disconnect } from './connector.js';

interface Statement {
  client: pg.Client;
  text: string;
  bytesRead: number;
  quietSinceMs: number;
}

const CHECKS_A_TIMEOUT = 5;
const COMPARED_CHARACTERS = 200;

// Statements are known by their text, because behind a pooler a client does not know its server process.
// One that waits for a lost client, as in the middle of a COPY, has no time-out in Postgres. It is ended
// here if it blocks another.
const FIND_RUNNING = `
  with slow as (
    select pid, query, coalesce(wait_event_type = 'Client', false) as waits_for_client from pg_stat_activity
    where state = 'active' and query_start < now() - $1 * interval '1 ms' and datname = current_database()
      and usename = session_user and application_name = current_setting('application_name')
  ), blockers as (select unnest(pg_blocking_pids(pid)) as pid from slow)
  select array(select left(query, ${COMPARED_CHARACTERS}) from slow where not waits_for_client) as running,
    array(select pg_terminate_backend(pid) from (
      select pid from slow join blockers using (pid) where waits_for_client offset 0) as lost)`;

const bytesReadBy = ({ connection: { stream } }: pg.Client): number =>
  stream instanceof Socket ? stream.bytesRead : 0;

/**
 * Tells a silent connection from a slow statement. When a statement has had no answer for `timeoutMs`, it
 * asks Postgres on a new connection whether that statement is still running, and if not, fails it.
 */
export class Watchdog {
  readonly #statements = new Set<Statement>();
  readonly #connector: Connector;
  readonly #timeoutMs: number;
  readonly #onSilence: (error: Error) => void;
  readonly #timer: NodeJS.Timeout;
  #checking = false;

  constructor(connector: Connector, timeoutMs: number, onSilence: (error: Error) => void) {
    this.#connector = connector;
    this.#timeoutMs = timeoutMs;
    this.#onSilence = onSilence;
    this.#timer = setInterval(() => void this.#check(), timeoutMs / CHECKS_A_TIMEOUT).unref();
  }

  async watch<Result>(client: pg.Client, text: string, answer: Promise<Result>): Promise<Result> {
    const statement = { client, text, bytesRead: bytesReadBy(client), quietSinceMs: performance.now() };
    this.#statements.add(statement);
    try {
      return await answer;
    } finally {
      this.#statements.delete(statement);
    }
  }

  stop(): void {
    clearInterval(this.#timer);
  }

  #isOverdue(statement: Statement): boolean {
    const bytesRead = bytesReadBy(statement.client);
    if (bytesRead !== statement.bytesRead)
      Object.assign(statement, { bytesRead, quietSinceMs: performance.now() });
    return this.#statements.has(statement) && performance.now() - statement.quietSinceMs > this.#timeoutMs;
  }

  async #check(): Promise<void> {
    const overdue = [...this.#statements].filter((statement) => this.#isOverdue(statement));
    if (this.#checking || overdue.length === 0) return;
    this.#checking = true;
    // A server that refuses the question, say for lack of connections, is alive and may be at work.
    const running = await this.#findRunning().catch((error: unknown) =>
      error instanceof pg.DatabaseError && !error.code?.startsWith('08') ? [''] : [],
    );
    this.#checking = false;
    for (const statement of overdue.filter((one) => this.#isOverdue(one))) {
      if (running.some((start) => statement.text.startsWith(start))) {
        statement.quietSinceMs = performance.now();
        continue;
      }
      const message = `the connection to Postgres has been silent for ${this.#timeoutMs / 1000} s`;
      const error = Object.assign(new Error(message), { code: 'ETIMEDOUT' });
      statement.client.connection.stream.destroy(error);
      this.#onSilence(error);
    }
  }

  async #findRunning(): Promise<string[]> {
    const client = await this.#connector.open();
    const timer = setTimeout(() => client.connection.stream.destroy(), this.#timeoutMs);
    try {
      const { rows } = await client.query<{ running: string[] }>(FIND_RUNNING, [this.#timeoutMs / 2]);
      return rows[0]?.running ?? [];
    } finally {
      clearTimeout(timer);
      // The goodbye also gives an answer that was already on its way the time to arrive.
      await disconnect(client);
    }
  }
}
