import kafkajs from 'kafkajs';
import { within } from '../waiting.js';
import type { Dialer, Line } from './dialer.js';
import { type Cluster, createCluster } from './internals.js';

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
  readonly #dialer: Dialer;
  readonly #topic: string | undefined;
  #current: { line: Line; ready: Promise<Cluster>; failure?: Error } | undefined;
  #closed = false;

  constructor(dialer: Dialer, topic?: string) {
    this.#dialer = dialer;
    this.#topic = topic;
  }

  async #connect({ config }: Line): Promise<Cluster> {
    const cluster = createCluster({
      ...config,
      logger: new kafkajs.Kafka(config).logger(),
      metadataMaxAge: METADATA_MAX_AGE_MS,
      allowAutoTopicCreation: false,
      isolationLevel: READ_COMMITTED,
    });
    await cluster.connect();
    await cluster.addMultipleTargetTopics(this.#topic === undefined ? [] : [this.#topic]);
    this.#dialer.known =
      cluster.brokerPool.metadata?.brokers.map(({ host, port }) => `${host}:${port}`) ?? [];
    return cluster;
  }

  async call<Result>(
    withinMs: number,
    work: (cluster: Cluster) => Result | Promise<Result>,
  ): Promise<Result> {
    if (this.#closed) throw new Error('the client was closed');
    if (!this.#current) {
      const line = this.#dialer.open();
      this.#current = { line, ready: this.#connect(line) };
    }
    const current = this.#current;
    try {
      return await within(withinMs, 'Kafka', current.ready.then(work));
    } catch (error) {
      // Calls that shared the connections end with them. They name the same cause, and may be tried again.
      if (current.failure) throw current.failure;
      const cause = rootCause(error);
      current.failure = new Error(cause.message);
      current.line.hangUp();
      this.#current = undefined;
      throw cause;
    }
  }

  close(): void {
    this.#closed = true;
    this.#current?.line.hangUp();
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
