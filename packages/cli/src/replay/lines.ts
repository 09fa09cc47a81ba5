import {
  type Action,
  type Incident,
  type IncidentType,
  type Reason,
  type RulePoints,
  type Severity,
  severityOf,
  problemJson,
} from '#detection';
import type { Outcome } from '#events';

// What `replay --json` prints. These names are public.

export interface LoginLine {
  kind: 'login';
  id: string;
  time: string;
  app: string;
  user: string | null;
  outcome: Outcome;
  ip: string;
  risk: number;
  action: Action;
  reasons: Reason[];
  points: RulePoints[];
  /** The operator's rules that matched, watched ones too. */
  rules: readonly string[];
  notify: boolean;
  device: { label: string; known: boolean };
  location: { country: string; label: string } | null;
}

export interface ActivityLine extends Omit<LoginLine, 'kind' | 'outcome'> {
  kind: 'activity';
}

export interface IncidentLine {
  kind: 'incident';
  id: string;
  app: string;
  type: IncidentType;
  severity: Severity;
  openedAt: string;
  closedAt: string | null;
  attempts: number;
  accounts: number;
  sources: string[];
  sourceCount: number;
  compromised: string[];
  guessed: string[];
  evidence: string[];
}

export interface RejectedLine {
  kind: 'rejected';
  line: number;
  /** Only where there are several. */
  file?: string;
  error: string;
}

export interface SummaryLine {
  kind: 'summary';
  logins: number;
  successes: number;
  failures: number;
  skipped: number;
  rejected: number;
  notices: number;
  incidents: number;
}

export type HealthLine = ReturnType<typeof problemJson>;

export type Line = HealthLine | LoginLine | ActivityLine | IncidentLine | RejectedLine | SummaryLine;

export const incidentLine = (
  incident: Incident,
  compromised: Iterable<string>,
  guessed: string[],
): IncidentLine => ({
  kind: 'incident',
  id: incident.id,
  app: incident.app,
  type: incident.type,
  severity: severityOf(incident),
  openedAt: new Date(incident.openedAtMs).toISOString(),
  closedAt: incident.closedAtMs === null ? null : new Date(incident.closedAtMs).toISOString(),
  attempts: incident.attempts,
  accounts: incident.accounts,
  sources: incident.sources.map((source) => source.name),
  sourceCount: incident.sourceCount,
  compromised: [...compromised],
  guessed,
  evidence: incident.evidence,
});
