import type { AccountKey } from '#events';
import type { HealthFinding } from '../health/state.js';
import type { LoginRef } from '../notice.js';
import type { Tally } from '../stats/counts.js';

export type { Tally };

export type IncidentType =
  'credential_stuffing' | 'password_spray' | 'brute_force' | 'account_takeover' | 'reset_flood';

export const SEVERITIES = ['info', 'warning', 'critical'] as const;
export type Severity = (typeof SEVERITIES)[number];

export const isAtLeast = (severity: Severity, min: Severity): boolean =>
  SEVERITIES.indexOf(severity) >= SEVERITIES.indexOf(min);

/** One campaign, as ops is shown it. Plain JSON. */
export interface Incident {
  /** Derived from the app and the triggering event, so the same traffic gives the same id. */
  id: string;
  app: string;
  type: IncidentType;
  /** `site` once it is too spread out to be stopped by address: attack mode follows these. */
  scope: 'source' | 'account' | 'site';
  /** Absent in incidents that the first release stored: read it with `severityOf`. */
  severity?: Severity;
  /** The time of the event that triggered it. */
  openedAtMs: number;
  firstAttemptAtMs: number;
  lastAttemptAtMs: number;
  closedAtMs: number | null;
  attempts: number;
  /** Distinct accounts and names tried; an estimate once they are many. */
  accounts: number;
  /** Distinct sources; an estimate once they are many. */
  sourceCount: number;
  /** The busiest 100, busiest first. */
  sources: Tally[];
  networks: Tally[];
  countries: Tally[];
  compromisedCount: number;
  /** Why it is thought an attack: a sentence from each detector that fired. */
  evidence: string[];
}

/** The first release alerted on every incident, so none of its own is `info`. */
export const severityOf = ({ severity, compromisedCount, scope }: Incident): Severity =>
  severity ?? (compromisedCount > 0 || scope === 'site' ? 'critical' : 'warning');

export type IncidentStage = 'opened' | 'worsened' | 'closed';

/** What the attack-monitor has found. `incident` is a copy as of that moment. */
export type Finding =
  | {
      kind: IncidentStage;
      incident: Incident;
      historic: boolean;
      /** On `worsened`: the severity that it was last announced with. */
      earlierSeverity?: Severity;
    }
  // An account that the campaign has compromised.
  | {
      kind: 'entered';
      incidentId: string;
      account: AccountKey;
      user: string;
      login: LoginRef;
      historic: boolean;
    }
  | { kind: 'guessed'; incidentId: string; account: AccountKey }
  | HealthFinding;
