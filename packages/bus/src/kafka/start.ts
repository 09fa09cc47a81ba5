import { OperatorError } from '#runtime';
import { pause } from '../waiting.js';
import { rootCause } from './client.js';
import type { TopicAdmin } from './topic-admin.js';

const START_WITHIN_MS = 10_000;
const RETRY_AFTER_MS = 500;

/** Kafka, or the service that gives its tokens, did not answer. That may pass. */
export class Unreachable extends OperatorError {}

/** A broker that starts beside Porchlight gets some time. A refusal ends the start at once. */
export async function reachKafka(admin: TopicAdmin, topics: string[], brokers: string): Promise<void> {
  const giveUpAtMs = performance.now() + START_WITHIN_MS;
  for (;;) {
    try {
      await admin.ensureAll(topics);
      return;
    } catch (error) {
      if (error instanceof OperatorError) throw error;
      const { name, type = '', message } = rootCause(error);
      if (`${name} ${type}`.includes('SASL')) {
        throw new OperatorError(`Kafka refused the login (${message}): check the KAFKA_SASL_ settings`);
      }
      const complaint =
        name === 'NoToken'
          ? `KAFKA_SASL_MECHANISM: ${message}`
          : `KAFKA_BROKERS: cannot use ${brokers} (${message}): check the address, and whether it needs TLS or SASL`;
      // A certificate will be no better in a moment.
      if (/certificate/i.test(message)) throw new OperatorError(complaint);
      if (performance.now() > giveUpAtMs) throw new Unreachable(complaint);
    }
    await pause(RETRY_AFTER_MS);
  }
}
