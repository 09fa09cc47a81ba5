import { severityOf } from '#detection';
import type { IncidentAlert } from './alert.js';

const rfc3339 = (timeMs: number): string => new Date(timeMs).toISOString();

/** An incident as the webhook, the feed and the Kafka topic give it. */
export const incidentJson = ({
  incident,
  compromised,
  guessed = [],
}: Pick<IncidentAlert, 'incident' | 'compromised' | 'guessed'>) => ({
  id: incident.id,
  app: incident.app,
  type: incident.type,
  scope: incident.scope,
  severity: severityOf(incident),
  openedAt: rfc3339(incident.openedAtMs),
  closedAt: incident.closedAtMs === null ? null : rfc3339(incident.closedAtMs),
  firstAttemptAt: rfc3339(incident.firstAttemptAtMs),
  lastAttemptAt: rfc3339(incident.lastAttemptAtMs),
  attempts: incident.attempts,
  accounts: incident.accounts,
  sourceCount: incident.sourceCount,
  sources: incident.sources.map(({ name }) => name),
  networks: incident.networks,
  countries: incident.countries,
  compromisedCount: incident.compromisedCount,
  compromised,
  guessed,
  evidence: incident.evidence,
});
