import { causeOf, PorchlightError } from './errors.js';
import type { Transport } from './transports.js';
import { within } from './within.js';

/** A kafkajs producer fits. The app connects and disconnects it. */
export interface KafkaProducer {
  send(record: { topic: string; messages: { key: string | null; value: string }[] }): Promise<unknown>;
}

const KAFKA_TIMEOUT_MS = 60_000;

/** For the option `transport`: publishes to Kafka instead of over HTTP. */
export const kafkaTransport =
  (producer: KafkaProducer, topic = 'login-events'): Transport =>
  async (batch) => {
    const messages = batch.map(({ key, json }) => ({ key, value: json }));
    try {
      const sent = await within(KAFKA_TIMEOUT_MS, producer.send({ topic, messages }), { keepAlive: false });
      if (!sent) throw new Error(`no answer within ${KAFKA_TIMEOUT_MS} ms`);
      return [];
    } catch (error) {
      throw new PorchlightError('unreachable', `the topic ${topic} cannot be written: ${causeOf(error)}`);
    }
  };
