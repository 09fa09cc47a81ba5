import kafkajs, { type PartitionMetadata } from 'kafkajs';
import { coalesce } from '../coalesce.js';
import { pause, within } from '../waiting.js';
import type { TopicAdmin } from './topic-admin.js';
import { Client, rootCause } from './client.js';
import type { ConnectionFactory } from './connections.js';
import type { Cluster } from './internals.js';
import { type Outgoing, produce } from './produce.js';

export interface Producer {
  /** At least once: a request whose answer was lost is sent again. */
  send: (topic: string, messages: Outgoing[]) => Promise<void>;
  close(): void;
}

const SEND_WITHIN_MS = 8000;
const ATTEMPT_WITHIN_MS = 5000;
const RETRY_AFTER_MS = 200;
// Messages without a key stay on one partition this long, so at low traffic they also stay in order.
const STICKY_CHARACTERS = 500_000;

type Placed = Outgoing & { partition: number };

/** One request to each leader. What a leader has acknowledged leaves `unsent`. */
async function sendRound(cluster: Cluster, topic: string, unsent: Set<Placed>): Promise<void> {
  await cluster.refreshMetadataIfNecessary();
  // A topic that was recreated may have fewer partitions than the sender knows of.
  const count = cluster.findTopicPartitionMetadata(topic).length;
  const byPartition = new Map<number, Placed[]>();
  for (const message of unsent) {
    const partition = message.partition % count;
    if (byPartition.get(partition)?.push(message) === undefined) byPartition.set(partition, [message]);
  }
  const leaders = Object.entries(cluster.findLeaderForPartitions(topic, [...byPartition.keys()]));
  if (leaders.length === 0) throw new Error('it has no partitions');
  const results = await Promise.allSettled(
    leaders.map(async ([nodeId, led]) => {
      const broker = await cluster.findBroker({ nodeId });
      const partitions = led.map((partition) => ({ partition, messages: byPartition.get(partition) ?? [] }));
      for (const { partition, stored } of await produce(broker, topic, partitions, ATTEMPT_WITHIN_MS)) {
        for (const message of byPartition.get(partition)?.slice(0, stored) ?? []) unsent.delete(message);
      }
    }),
  );
  for (const result of results) if (result.status === 'rejected') throw result.reason;
}

export function createProducer(factory: ConnectionFactory, admin: TopicAdmin): Producer {
  const clients = new Map<string, Client>();
  const partitionByKey = kafkajs.Partitioners.DefaultPartitioner();
  let keylessCharacters = Math.floor(Math.random() * 1000) * STICKY_CHARACTERS;
  let closed = false;

  function place(topic: string, messages: Outgoing[]): Placed[] {
    const length = admin.partitionCount(topic);
    const partitionMetadata = Array.from(
      { length },
      (_, partitionId) => ({ partitionId }) as PartitionMetadata,
    );
    const sticky = Math.floor(keylessCharacters / STICKY_CHARACTERS);
    return messages.map((message) => {
      let { partition } = message;
      if (message.key !== undefined) partition ??= partitionByKey({ topic, partitionMetadata, message });
      if (partition === undefined) keylessCharacters += message.value.length;
      return {
        key: message.key,
        value: message.value,
        dedupeKey: message.dedupeKey,
        partition: partition ?? sticky,
      };
    });
  }

  const deliver = coalesce<Placed>(async (topic, messages) => {
    const client = clients.get(topic) ?? new Client(factory, topic);
    clients.set(topic, client);
    const unsent = new Set(messages);
    const giveUpAtMs = performance.now() + ATTEMPT_WITHIN_MS;
    while (unsent.size > 0) {
      try {
        await client.call(ATTEMPT_WITHIN_MS, (cluster) => sendRound(cluster, topic, unsent));
      } catch (error) {
        const { type, retriable, message } = rootCause(error);
        if (closed || (type !== undefined && !retriable) || performance.now() > giveUpAtMs) {
          throw new Error(`cannot write to the topic ${topic}: ${message}`, { cause: error });
        }
        await pause(RETRY_AFTER_MS);
        if (type === 'UNKNOWN_TOPIC_OR_PARTITION') await admin.ensure(topic);
      }
    }
  });

  return {
    async send(topic, messages) {
      if (closed) throw new Error('the bus is closed');
      await within(SEND_WITHIN_MS, 'Kafka', deliver(topic, place(topic, messages)));
    },
    close() {
      closed = true;
      for (const client of clients.values()) client.close();
    },
  };
}
