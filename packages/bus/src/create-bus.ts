import type { Bus, BusContext } from './bus.js';
import { createQueueBus } from './queue.js';

/** With `canStartWithoutKafka`, a broker that cannot be reached yet does not end the start. */
export async function createBus(context: BusContext, { canStartWithoutKafka = false } = {}): Promise<Bus> {
  if (context.settings.KAFKA_BROKERS === undefined) return createQueueBus(context);
  const { createKafkaBus } = await import('./kafka/kafka-bus.js');
  return createKafkaBus(context, canStartWithoutKafka);
}
