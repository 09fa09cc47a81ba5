import type { Settings } from '#runtime';

export type Topics = Record<
  'events' | 'rejected' | 'accounts' | 'signals' | 'revocations' | 'incidents',
  string
> & { verdicts?: string };

export const topicsOf = (settings: Settings): Topics => ({
  events: settings.KAFKA_EVENTS_TOPIC,
  rejected: settings.KAFKA_REJECTED_TOPIC ?? `${settings.KAFKA_EVENTS_TOPIC}.rejected`,
  accounts: `${settings.KAFKA_PREFIX}.accounts`,
  signals: `${settings.KAFKA_PREFIX}.signals`,
  revocations: settings.KAFKA_REVOCATIONS_TOPIC ?? `${settings.KAFKA_PREFIX}.revocations`,
  incidents: settings.KAFKA_INCIDENTS_TOPIC ?? `${settings.KAFKA_PREFIX}.incidents`,
  ...(settings.KAFKA_VERDICTS_TOPIC !== undefined && { verdicts: settings.KAFKA_VERDICTS_TOPIC }),
});

/** The group that reads each of the topics that Porchlight reads. */
export const GROUPS = { events: 'enricher', accounts: 'account-monitor', signals: 'attack-monitor' } as const;

/** All stages, or the one that reads the topic `only`. */
export function stagesOf(settings: Settings, only?: string): { group: string; topic: string }[] {
  const topics = topicsOf(settings);
  return Object.entries(GROUPS)
    .map(([role, group]) => ({ group, topic: topics[role as keyof typeof GROUPS] }))
    .filter(({ topic }) => only === undefined || topic === only);
}

/** Whether a topic leads to another stage. The others are for the operator's own consumers. */
export const isStageTopic = (settings: Settings, topic: string): boolean =>
  stagesOf(settings, topic).length > 0;
