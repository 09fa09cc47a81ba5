import { counted } from '#alerts';
import { type Html, html } from '#presentation';
import { countIncidentSources, type IncidentRecord, listUndoableRevocations, type Queryable } from '#store';
import { actionForm, confirmedAction } from '../parts.js';
import type { Visit } from '../visit.js';
import { pathOfIncident } from './incidents.js';
import { APP_KEEPS_REVOCATIONS } from './undo-denial.js';

export const REVOKE_EFFECT =
  'Owners stay signed in on their established devices. All other sessions end, and the app is told to require a new password.';

function revokeButtons(
  visit: Visit,
  { incident, markedFalseAt, unrevoked }: IncidentRecord,
  revoked: number,
): Html {
  const path = pathOfIncident(incident.id);
  const revoke = confirmedAction(visit, {
    id: 'revoke',
    button: 'Revoke all',
    tone: markedFalseAt ? undefined : 'primary',
    question: `Revoke ${counted(unrevoked, 'compromised account')}?`,
    consequence: html`${REVOKE_EFFECT}
      <a href="${visit.link(`${path}/revoke`)}">See which sessions and devices</a>.`,
    path: `${path}/revoke`,
  });
  const undo = confirmedAction(visit, {
    id: 'undo-revoke',
    button: 'Undo the revocation',
    question: `Put ${counted(revoked, 'account')} back as ${revoked === 1 ? 'it was' : 'they were'}?`,
    consequence: `Their devices are no longer signed out, their sessions get their earlier status, and no new password is required. They stay listed as compromised. ${APP_KEEPS_REVOCATIONS}`,
    path: `${path}/undo-revoke`,
  });
  return html`${unrevoked > 0 && revoke} ${revoked > 0 && undo}`;
}

function falseAlarmButton(
  visit: Visit,
  { incident, markedFalseAt, entered }: IncidentRecord,
  { blocked, pardoned }: { blocked: number; pardoned: number },
): Html {
  const path = pathOfIncident(incident.id);
  if (markedFalseAt) {
    return confirmedAction(visit, {
      id: 'undo-mark-false',
      button: 'Undo the false alarm',
      question: 'Was this an attack after all?',
      consequence:
        `${counted(pardoned, 'source')} will go back on the block list. If the attack is still going on, the incident opens and alerts again. ` +
        'Logins since it was marked false keep their verdicts.',
      path: `${path}/undo-mark-false`,
    });
  }
  return confirmedAction(visit, {
    id: 'mark-false',
    button: 'Mark false',
    question: 'Was this a false alarm?',
    consequence:
      `The incident closes, its alerts resolve, and ${counted(blocked, 'source')} will leave the block list. You can undo that. ` +
      (entered > 0
        ? `It changes nothing for the ${counted(entered, 'listed account')}: mail and revocations stand.`
        : ''),
    path: `${path}/mark-false`,
  });
}

/** Each button says what it will touch before it acts. */
export async function incidentButtons(db: Queryable, visit: Visit, record: IncidentRecord): Promise<Html> {
  const {
    incident: { app, id },
    acknowledgedAt,
    markedFalseAt,
  } = record;
  const [sources, revoked] = await Promise.all([
    countIncidentSources(db, app, id),
    listUndoableRevocations(db, app, id),
  ]);
  const acknowledge = actionForm(
    visit,
    `${pathOfIncident(id)}/acknowledge`,
    html`<button>Acknowledge</button>`,
  );
  return html`<div class="row">
    ${revokeButtons(visit, record, revoked.length)} ${!acknowledgedAt && !markedFalseAt && acknowledge}
    ${falseAlarmButton(visit, record, sources)}
  </div>`;
}
