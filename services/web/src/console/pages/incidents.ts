import { INCIDENT_NAMES, nameUsers, severityOf } from '#alerts';
import { type Html, html } from '#presentation';
import { type IncidentRecord, listIncidentRecords } from '#store';
import { badge, live, nextPage, number, PAGE_SIZE, table, time } from '../parts.js';
import type { AddPage } from '../router.js';
import type { Visit } from '../visit.js';

export const pathOfIncident = (id: string): string => `/incidents/${encodeURIComponent(id)}`;

export function incidentBadges({ incident, acknowledgedAt, markedFalseAt, unrevoked }: IncidentRecord): Html {
  if (markedFalseAt) return badge('False alarm');
  const open =
    severityOf(incident) === 'critical'
      ? badge('Open · critical', 'danger')
      : badge('Open · warning', 'warning');
  return html`<span class="badges">
    ${incident.closedAtMs === null ? open : badge('Closed')}
    ${unrevoked > 0 && badge(`${number(unrevoked)} to revoke`, 'danger')}
    ${acknowledgedAt && badge('Acknowledged')}
  </span>`;
}

export const incidentTable = ({ link }: Visit, records: IncidentRecord[], whenEmpty: string): Html =>
  table(
    records,
    [
      [
        'Incident',
        ({ incident, guessed }) =>
          html`<a href="${link(pathOfIncident(incident.id))}">${INCIDENT_NAMES[incident.type]}</a>
            ${guessed.length > 0 && html`<div class="muted small">on ${nameUsers(guessed)}</div>`}`,
      ],
      ['Status', incidentBadges],
      ['Opened', ({ incident }) => time(incident.openedAtMs)],
      ['Attempts', ({ incident }) => number(incident.attempts), 'figure'],
      ['Accounts', ({ incident }) => number(incident.accounts), 'figure'],
      ['Sources', ({ incident }) => number(incident.sourceCount), 'figure'],
      ['Entered', ({ entered }) => number(entered), 'figure'],
    ],
    whenEmpty,
  );

export const addIncidentsPage: AddPage = (router, { db }) => {
  router.page('/incidents', async (visit) => {
    const { items, next } = await listIncidentRecords(db, visit.app, {
      after: visit.field('after'),
      limit: PAGE_SIZE,
    });
    const list = incidentTable(visit, items, 'Porchlight has found no attack on this app.');
    const body = live(
      'incidents',
      html`<div class="card">${list}${nextPage(visit, '/incidents', next)}</div>`,
    );
    return { section: '/incidents', title: 'Incidents', body };
  });
};
