import kafkajs from 'kafkajs';
import type { Logger } from '#runtime';
import { pause, within } from '../waiting.js';
import type { ConnectionFactory, Connections } from './connections.js';
import { type Cluster, createCluster } from './internals.js';
import { Throttle } from './throttle.js';
import { checkVersions } from './versions.js';

const READ_COMMITTED = 1;
const METADATA_MAX_AGE_MS = 30_000;

/** kafkajs wraps the cause once for each layer that retried it. */
export function rootCause(error: unknown): Error & { type?: string; retriable?: boolean } {
  const { cause, errors } = error as { cause?: unknown; errors?: unknown[] };
  const inner = cause ?? errors?.[0];
  return inner === undefined ? (error as Error) : rootCause(inner);
}

/**
 * Connections for one topic, or for none. After any failure they are thrown away, with all that they believed
 * about leaders, and the next call starts afresh.
 */
export class Client {
  readonly throttle: Throttle;
  readonly #factory: ConnectionFactory;
  readonly #topic: string | undefined;
  #current: { connections: Connections; ready: Promise<Cluster>; failure?: Error } | undefined;
  readonly #closed = new AbortController();

  constructor(factory: ConnectionFactory, topic?: string, log?: Logger) {
    this.throttle = new Throttle(log);
    this.#factory = factory;
    this.#topic = topic;
  }

  async #connect({ config }: Connections): Promise<Cluster> {
    const cluster = createCluster({
      ...config,
      logger: new kafkajs.Kafka(config).logger(),
      metadataMaxAge: METADATA_MAX_AGE_MS,
      allowAutoTopicCreation: false,
      isolationLevel: READ_COMMITTED,
    });
    await cluster.connect();
    checkVersions(cluster.brokerPool.versions);
    await cluster.addMultipleTargetTopics(this.#topic === undefined ? [] : [this.#topic]);
    this.#factory.known =
      cluster.brokerPool.metadata?.brokers.map(({ host, port }) => `${host}:${port}`) ?? [];
    return cluster;
  }

  async call<Result>(
    withinMs: number,
    work: (cluster: Cluster) => Result | Promise<Result>,
  ): Promise<Result> {
    // Waiting for the throttle is no silence of the broker's, so it does not count against the deadline.
    const { remainingMs } = this.throttle;
    if (remainingMs > 0) await pause(remainingMs, this.#closed.signal);
    if (this.#closed.signal.aborted) throw new Error('the client was closed');
    if (!this.#current) {
      const connections = this.#factory.open();
      this.#current = { connections, ready: this.#connect(connections) };
    }
    const current = this.#current;
    try {
      return await within(withinMs, 'Kafka', current.ready.then(work));
    } catch (error) {
      // Calls that shared the connections end with them. They name the same cause, and may be tried again.
      if (current.failure) throw current.failure;
      const cause = rootCause(error);
      current.failure = new Error(cause.message);
      current.connections.destroy();
      this.#current = undefined;
      throw cause;
    }
  }

  close(): void {
    this.#closed.abort();
    this.#current?.connections.destroy();
  }
}

export async function listOffsets(
  cluster: Cluster,
  topic: string,
  partitions: number[],
  end: 'earliest' | 'latest',
): Promise<Map<number, number>> {
  const [found] = await cluster.fetchTopicsOffset([
    { topic, partitions: partitions.map((partition) => ({ partition })), fromBeginning: end === 'earliest' },
  ]);
  return new Map(found?.partitions.map(({ partition, offset }) => [partition, Number(offset)]));
}
