import pg from 'pg';
import { type TlsPolicy, tlsPolicyOf } from './tls.js';

export const CONNECT_WITHIN_MS = 5000;
const KEEP_ALIVE_MS = 10_000;
const RETRY_TLS_AFTER_MS = 60_000;
const CLOSE_WITHIN_MS = 1000;

/** Whether the server turned down this kind of link, encrypted or not, so that the other kind may work. */
function refusesTransport(error: unknown): boolean {
  const { code = '', message } = error as NodeJS.ErrnoException;
  // 28000 is pg_hba.conf's refusal. A wrong password has its own code.
  return code === '28000' || code === 'EPROTO' || code.startsWith('ERR_SSL') || message.includes('SSL');
}

/** Opens connections to one URL. */
export class Connector {
  readonly tls: TlsPolicy;
  #plainUntilMs = 0;

  constructor(url: string, caFile?: string) {
    this.tls = tlsPolicyOf(url, caFile);
  }

  get #isPlain(): boolean {
    return performance.now() < this.#plainUntilMs;
  }

  /** Poolers refuse start-up parameters that they do not know, so only the name is sent. */
  config(): pg.ClientConfig {
    return {
      connectionString: this.tls.url,
      ssl: !this.#isPlain && this.tls.options,
      application_name: 'porchlight',
      connectionTimeoutMillis: CONNECT_WITHIN_MS,
      keepAlive: true,
      keepAliveInitialDelayMillis: KEEP_ALIVE_MS,
    };
  }

  /** Runs `connect`, which must use `config`. Where TLS is optional, a refusal is tried again the other way. */
  async negotiate<Client>(connect: () => Promise<Client>): Promise<Client> {
    const wasPlain = this.#isPlain;
    try {
      return await connect();
    } catch (error) {
      if (!this.tls.optional || !refusesTransport(error)) throw error;
      this.#plainUntilMs = wasPlain ? 0 : performance.now() + RETRY_TLS_AFTER_MS;
      return connect();
    }
  }

  /** A connection outside the pool. End it with `disconnect`. */
  open(): Promise<pg.Client> {
    return this.negotiate(async () => {
      // Its statements report a failure. Without a listener, one would end the process.
      const client = new pg.Client(this.config()).on('error', () => undefined);
      await client.connect().catch((error: unknown) => {
        client.connection.stream.destroy();
        throw error;
      });
      return client;
    });
  }
}

/** pg waits for the server's goodbye, which never comes on a silent connection. */
export async function disconnect(client: pg.Client): Promise<void> {
  const timer = setTimeout(() => client.connection.stream.destroy(), CLOSE_WITHIN_MS);
  await client.end().catch(() => undefined);
  clearTimeout(timer);
}

/** A pooler makes up the process id that it gives a client, since no one server process is the client's. */
export async function isPooled(client: pg.Client): Promise<boolean> {
  const { rows } = await client.query<{ pid: number }>('select pg_backend_pid() as pid');
  return rows[0]?.pid !== (client as pg.Client & { processID: number }).processID;
}
