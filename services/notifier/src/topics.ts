import { incidentJson } from '#alerts';
import { topicsOf } from '#bus';
import type { Channel } from '#delivery';
import type { ServiceContext } from '#host';
import type { OutboxMessage } from '#store';

type Announcement = Extract<OutboxMessage, { kind: 'revocation' | 'incident' }>;

/** Publishes revocations and incidents to their Kafka topics. */
export function createTopicsChannel({ bus, settings }: ServiceContext): Channel<Announcement> {
  const topics = topicsOf(settings);
  return {
    name: 'kafka',
    concurrency: 8,
    plan({ message }) {
      if (message.kind === 'revocation')
        return [{ summary: `Revocation ${message.revocation.id}`, payload: message }];
      if (message.kind !== 'incident') return [];
      const { id } = message.incident;
      return [{ summary: `Incident ${id} ${message.stage}`, payload: message, orderKey: id }];
    },
    send({ payload }) {
      if (payload.kind === 'revocation') {
        const { revocation } = payload;
        return bus.publish(topics.revocations, [
          { key: revocation.userId, value: JSON.stringify(revocation) },
        ]);
      }
      const { stage, incident } = payload;
      const value = JSON.stringify({ stage, ...incidentJson(payload) });
      return bus.publish(topics.incidents, [{ key: incident.id, value }]);
    },
  };
}
