import { counted, INCIDENT_NAMES, nameUsers, severityOf } from '#alerts';
import { type Html, html } from '#presentation';
import { type IncidentRecord, listIncidentRecords, type Queryable, sumNoiseSince } from '#store';
import { badge, choices, live, nextPage, number, PAGE_SIZE, table, time } from '../parts.js';
import type { AddPage } from '../router.js';
import type { Visit } from '../visit.js';

export const pathOfIncident = (id: string): string => `/incidents/${encodeURIComponent(id)}`;

const TONES = { critical: 'danger', warning: 'warning', info: 'plain' } as const;
const NOISE_SUMMED_MS = 24 * 3_600_000;

export function incidentBadges({ incident, acknowledgedAt, markedFalseAt, unrevoked }: IncidentRecord): Html {
  if (markedFalseAt) return badge('False alarm');
  const severity = severityOf(incident);
  const open = badge(`Open · ${severity}`, TONES[severity]);
  return html`<span class="badges">
    ${incident.closedAtMs === null ? open : badge(`Closed · ${severity}`)}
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
      ['Compromised', ({ entered }) => number(entered), 'figure'],
    ],
    whenEmpty,
  );

/** One sentence in place of dozens of rows. Nothing if there was no noise. */
export async function noiseSummary(db: Queryable, { app, link }: Visit): Promise<Html | false> {
  const { incidents, open, attempts } = await sumNoiseSince(db, app, new Date(Date.now() - NOISE_SUMMED_MS));
  if (incidents === 0) return false;
  return html`<p class="muted">
    Background noise in the last 24 hours:
    <a href="${link('/incidents', { show: 'noise' })}">${counted(incidents, 'small scan')}</a> with
    ${counted(attempts, 'attempt')}${open > 0 && `, ${number(open)} still open`}. No account was compromised
    by them.
  </p>`;
}

export const addIncidentsPage: AddPage = (router, { db }) => {
  router.page('/incidents', async (visit) => {
    const isNoise = visit.field('show') === 'noise';
    const [{ items, next }, noise] = await Promise.all([
      listIncidentRecords(db, visit.app, { after: visit.field('after'), limit: PAGE_SIZE }, isNoise),
      noiseSummary(db, visit),
    ]);
    const tabs = choices('Severity', [
      ['Warning and critical', visit.link('/incidents'), !isNoise],
      ['Background noise', visit.link('/incidents', { show: 'noise' }), isNoise],
    ]);
    const none = isNoise
      ? 'Porchlight has seen no small scan of this app.'
      : 'Porchlight has found no attack on this app.';
    const more = nextPage(visit, '/incidents', next, isNoise ? { show: 'noise' } : {});
    const body = live(
      'incidents',
      html`<div class="card stack">
        <div class="heading">${tabs}</div>
        ${incidentTable(visit, items, none)}${more}${noise}
      </div>`,
    );
    return { section: '/incidents', title: 'Incidents', body };
  });
};
