import { z } from 'zod';
import { listOf } from './kinds.js';

export const kafkaSettings = {
  KAFKA_BROKERS: listOf(z.string().regex(/^[^/]+:\d+$/, { error: 'must be a list of host:port' }))
    .optional()
    .describe('The Kafka brokers. Without them, one node queues in Postgres.'),
};
