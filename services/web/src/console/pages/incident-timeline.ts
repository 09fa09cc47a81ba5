import { counted } from '#alerts';
import type { Incident } from '#detection';
import { type Html, html } from '#presentation';
import { listAuditEntries, listTimeline, type Queryable } from '#store';
import { humanised, time } from '../parts.js';

const MAX_ENTRIES = 100;

const ACTIONS: Record<string, string> = {
  incident_acknowledged: 'Acknowledged',
  incident_marked_false: 'Marked false',
  incident_revoked: 'Compromised accounts revoked',
  incident_mark_false_undone: 'False alarm undone',
  incident_revoke_undone: 'Revocation undone',
  incident_exported: 'Exported',
};

/** What the attacker, Porchlight and the operators did, in one list. */
export async function incidentTimeline(db: Queryable, incident: Incident): Promise<Html> {
  const [stages, actions] = await Promise.all([
    listTimeline(db, incident.id, MAX_ENTRIES),
    listAuditEntries(db, { limit: MAX_ENTRIES }, incident.id),
  ]);
  const entries = [
    { atMs: incident.firstAttemptAtMs, what: 'First attempt', detail: '' },
    ...stages.map(({ at, stage, attempts, compromised }) => ({
      atMs: at.getTime(),
      what: humanised(stage),
      detail: `${counted(attempts, 'attempt')}, ${counted(compromised, 'account')} compromised`,
    })),
    {
      atMs: incident.lastAttemptAtMs,
      what: incident.closedAtMs === null ? 'Latest attempt' : 'Last attempt',
      detail: '',
    },
    ...actions.items.map(({ at, action, actor }) => ({
      atMs: at.getTime(),
      what: ACTIONS[action] ?? humanised(action),
      detail: `by ${actor}`,
    })),
  ].sort((a, b) => a.atMs - b.atMs);
  return html`<ol class="timeline">
    ${entries.map(
      ({ atMs, what, detail }) =>
        html`<li><strong>${what}</strong> ${detail}<span class="muted small">${time(atMs)}</span></li>`,
    )}
  </ol>`;
}
