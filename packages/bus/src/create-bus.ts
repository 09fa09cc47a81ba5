import type { Bus, BusContext } from './bus.js';
import { createQueueBus } from './queue.js';

export async function createBus(context: BusContext): Promise<Bus> {
  if (context.settings.KAFKA_BROKERS === undefined) return createQueueBus(context);
  const { createKafkaBus } = await import('./kafka/kafka-bus.js');
  return createKafkaBus(context);
}
