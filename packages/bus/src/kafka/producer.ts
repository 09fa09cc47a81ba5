import kafkajs, { type PartitionMetadata } from 'kafkajs';
import type { Logger } from '#runtime';
import { coalesce } from '../coalesce.js';
import { TimedOut, within } from '../waiting.js';
import type { ConnectionFactory } from './connections.js';
import type { Outgoing } from './produce.js';
import { Throttled } from './throttle.js';
import type { TopicAdmin } from './topic-admin.js';
import { type Placed, TopicWriter } from './topic-writer.js';

export interface Producer {
  /** At least once: a request whose answer was lost is sent again. */
  send: (topic: string, messages: Outgoing[]) => Promise<void>;
  close(): void;
}

const SEND_WITHIN_MS = 8000;
// Messages without a key stay on one partition this long, so at low traffic they also stay in order.
const STICKY_CHARACTERS = 500_000;

export function createProducer(factory: ConnectionFactory, admin: TopicAdmin, log: Logger): Producer {
  const writers = new Map<string, TopicWriter>();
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

  function writerOf(topic: string): TopicWriter {
    if (closed) throw new Error('the bus is closed');
    const writer = writers.get(topic) ?? new TopicWriter(factory, admin, topic, log.child({ topic }));
    writers.set(topic, writer);
    return writer;
  }

  const write = coalesce<Placed>((topic, messages) => writerOf(topic).write(messages));

  async function placeAndWrite(topic: string, messages: Outgoing[]): Promise<void> {
    // Only a process that started while Kafka was away has yet to count the partitions.
    if (!admin.knows(topic)) await admin.ensure(topic);
    await write(topic, place(topic, messages));
  }

  return {
    async send(topic, messages) {
      const { throttle } = writerOf(topic);
      if (messages.length === 0) return;
      // Sent after their caller had given up, they would only use up the quota that its next try needs.
      if (throttle.remainingMs > SEND_WITHIN_MS / 2) throw new Throttled(topic);
      await within(SEND_WITHIN_MS, 'Kafka', placeAndWrite(topic, messages)).catch((error: unknown) => {
        throw error instanceof TimedOut && throttle.isRecent ? new Throttled(topic) : error;
      });
    },
    close() {
      closed = true;
      for (const writer of writers.values()) writer.close();
    },
  };
}
