import type { Severity } from '#detection';
import type { OpsNoticeMessage, OutboxMessage } from '#store';
import { proxyNotice } from './proxy-notice.js';

export type IncidentAlert = Extract<OutboxMessage, { kind: 'incident' }> & {
  /** Both are known once it has closed. */
  unrevoked?: number;
  markedFalse?: boolean;
};

/** What ops is told. Erasing a user edits the top-level `compromised` and `guessed`: no other field may name one. */
export type Alert =
  IncidentAlert | Extract<OutboxMessage, { kind: 'ops_notice' | 'proxy_suspected' }> | { kind: 'test' };

/** `proxy_suspected` is how an earlier release queued that notice. */
export const asOpsNotice = (
  app: string,
  alert: Extract<Alert, { kind: 'ops_notice' | 'proxy_suspected' }>,
): OpsNoticeMessage =>
  alert.kind === 'ops_notice'
    ? alert
    : { kind: 'ops_notice', stage: 'opened', id: app, notice: proxyNotice(app, alert) };

export type Acknowledgement = Extract<OutboxMessage, { kind: 'acknowledgement' }>;

export interface Envelope {
  /** The same on every try. */
  id: string;
  app: string;
  createdAt: Date;
  payload: Alert;
}

/** A place that alerts go to. */
export interface Destination {
  /** The name of its queue. */
  name: string;
  /** The setting that names it. */
  setting: string;
  /** It wakes people, so it gets no notice of severity `info`. */
  pages?: true;
  send(envelope: Envelope): Promise<void>;
  /** Stops an incident's escalation, where the destination has one. */
  acknowledge?(incidentId: string): Promise<void>;
  /** Sends nothing. Says what was found, or throws. */
  check(): Promise<string>;
}

/** An alert in words, which each destination lays out in its own way. All of it is plain text. */
export interface Wording {
  severity: Severity;
  /** One line that is enough on a lock screen. It names no user: it is stored where erasing does not look. */
  title: string;
  summary: string;
  /** A value may have several lines. */
  facts: [label: string, value: string][];
  evidence: string[];
  steps: string[];
  url: string;
}

export const incidentPath = (id: string): string => `/console/incidents/${encodeURIComponent(id)}`;
