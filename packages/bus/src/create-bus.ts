import { OperatorError } from '#runtime';
import type { Bus, BusContext } from './bus.js';
import { createQueueBus } from './queue.js';

/** With `canStartWithoutKafka`, a broker that cannot be reached yet does not end the start. */
export async function createBus(context: BusContext, { canStartWithoutKafka = false } = {}): Promise<Bus> {
  const { KAFKA_BROKERS, KAFKA_VERDICTS_TOPIC } = context.settings;
  if (KAFKA_BROKERS === undefined && KAFKA_VERDICTS_TOPIC !== undefined) {
    throw new OperatorError(
      'KAFKA_VERDICTS_TOPIC needs KAFKA_BROKERS. Without Kafka, export from /v1/logins.ocsf',
    );
  }
  if (KAFKA_BROKERS === undefined) return createQueueBus(context);
  const { createKafkaBus } = await import('./kafka/kafka-bus.js');
  return createKafkaBus(context, canStartWithoutKafka);
}
