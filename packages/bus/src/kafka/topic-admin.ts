import { OperatorError, type Settings } from '#runtime';
import { isStageTopic } from '../topics.js';
import { pause } from '../waiting.js';
import { Client, rootCause } from './client.js';
import type { ConnectionFactory } from './connections.js';
import type { Cluster } from './internals.js';

const DAY_MS = 86_400_000;
const ENSURE_WITHIN_MS = 15_000;
const POLL_MS = 50;

const ADVICE: Record<string, string> = {
  TOPIC_AUTHORIZATION_FAILED:
    'create it and let the Kafka user read and write it, or let that user create topics',
  INVALID_REPLICATION_FACTOR: 'KAFKA_REPLICATION_FACTOR must not exceed the number of brokers',
  POLICY_VIOLATION: 'create it yourself, or change KAFKA_PARTITIONS or KAFKA_REPLICATION_FACTOR',
  INVALID_TOPIC_EXCEPTION: 'choose another name',
  INVALID_CONFIG: 'create it yourself',
};

function describeTopic(settings: Settings, topic: string, brokerCount: number): object {
  const isStage = isStageTopic(settings, topic);
  const config = {
    // Input can hold a password typed as a name, so it is kept no longer than a long weekend's outage needs.
    'retention.ms': (isStage ? 3 : 7) * DAY_MS,
    // Kafka deletes only whole segments, and a quiet topic would keep one open for a week.
    'segment.ms': DAY_MS,
    'cleanup.policy': 'delete',
    // A producer's wrong clock must not decide when a record arrived, or when it expires.
    'message.timestamp.type': 'LogAppendTime',
  };
  return {
    topic,
    numPartitions: isStage || topic === settings.KAFKA_VERDICTS_TOPIC ? settings.KAFKA_PARTITIONS : 1,
    replicationFactor: settings.KAFKA_REPLICATION_FACTOR ?? Math.min(3, brokerCount),
    configEntries: Object.entries(config).map(([name, value]) => ({ name, value: String(value) })),
  };
}

/** Keeps Porchlight's topics in existence, and knows how many partitions they have. */
export class TopicAdmin {
  readonly #settings: Settings;
  readonly #client: Client;
  readonly #counts = new Map<string, number>();

  constructor(settings: Settings, factory: ConnectionFactory) {
    this.#settings = settings;
    this.#client = new Client(factory);
  }

  partitionCount(topic: string): number {
    return this.#counts.get(topic) ?? 1;
  }

  knows(topic: string): boolean {
    return this.#counts.has(topic);
  }

  async ensure(topic: string): Promise<void> {
    try {
      const count = await this.#client.call(ENSURE_WITHIN_MS, (cluster) =>
        this.#findOrCreate(cluster, topic),
      );
      this.#counts.set(topic, count);
    } catch (error) {
      const { type = '', message } = rootCause(error);
      if (!(type in ADVICE)) throw error;
      throw new OperatorError(`Kafka refused the topic ${topic} (${message}): ${ADVICE[type] ?? ''}`);
    }
  }

  async ensureAll(topics: string[]): Promise<void> {
    for (const topic of topics) await this.ensure(topic);
  }

  /** A topic that was just created, here or by another replica, takes a moment to reach every broker. */
  async #findOrCreate(cluster: Cluster, topic: string): Promise<number> {
    const broker = await cluster.findControllerBroker();
    let created = false;
    for (let waitedMs = 0; waitedMs < ENSURE_WITHIN_MS; waitedMs += POLL_MS) {
      try {
        return (await broker.metadata([topic])).topicMetadata[0]?.partitionMetadata.length ?? 1;
      } catch (error) {
        const { type } = rootCause(error);
        if (type !== 'UNKNOWN_TOPIC_OR_PARTITION' && type !== 'LEADER_NOT_AVAILABLE') throw error;
        if (type === 'UNKNOWN_TOPIC_OR_PARTITION' && !created) {
          const topics = [describeTopic(this.#settings, topic, cluster.getNodeIds().length)];
          await broker.createTopics({ topics, timeout: ENSURE_WITHIN_MS }).catch((refusal: unknown) => {
            if (rootCause(refusal).type !== 'TOPIC_ALREADY_EXISTS') throw refusal;
          });
          created = true;
        }
      }
      await pause(POLL_MS);
    }
    throw new Error(`the topic ${topic} has a partition without a leader`);
  }

  async check(withinMs: number): Promise<void> {
    await this.#client.call(withinMs, (cluster) => cluster.refreshMetadata());
  }

  close(): void {
    this.#client.close();
  }
}
