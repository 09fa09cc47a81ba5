import type { Api } from './api.js';
import type { BufferedEvent } from './buffer.js';
import { causeOf, PorchlightError } from './errors.js';
import { within } from './within.js';

/** Resolves, once the batch is durable, to the cause of each event that was refused. Throws if it should be sent again. */
export type Transport = (batch: BufferedEvent[]) => Promise<string[]>;

/** A kafkajs producer fits. The app connects and disconnects it. */
export interface KafkaProducer {
  send(record: { topic: string; messages: { key: string | null; value: string }[] }): Promise<unknown>;
}

const HTTP_TIMEOUT_MS = 5000;
const KAFKA_TIMEOUT_MS = 60_000;

export const overHttp =
  (api: Api): Transport =>
  async (batch) => {
    const body = `[${batch.map(({ json }) => json).join()}]`;
    try {
      const answer = await api<{ rejected: { error: string }[] }>({
        method: 'POST',
        path: 'events',
        body,
        timeoutMs: HTTP_TIMEOUT_MS,
      });
      return answer.rejected.map(({ error }) => error);
    } catch (error) {
      if (error instanceof PorchlightError && error.code === 'invalid_event')
        return batch.map(() => error.message);
      throw error;
    }
  };

export const overKafka =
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
