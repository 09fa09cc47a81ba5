import { counted, INCIDENT_NAMES, severityOf, summariseIncident } from '#alerts';
import { type Html, html } from '#presentation';
import { type IncidentRecord, listIncidentRecordsSince } from '#store';
import { trafficChart } from '../chart.js';
import { card, choices, fromNow, live } from '../parts.js';
import type { AddPage } from '../router.js';
import type { Visit } from '../visit.js';
import { attackModeCard } from './attack-mode.js';
import { healthCard } from './health.js';
import { incidentTable, noiseSummary, pathOfIncident } from './incidents.js';
import { heldMailBanner } from './mail-mode.js';
import { addNoticeActions, noticeBanners } from './notices.js';

const HOUR_MS = 3_600_000;
const RANGES = new Map([
  ['1h', HOUR_MS],
  ['6h', 6 * HOUR_MS],
  ['24h', 24 * HOUR_MS],
  ['7d', 7 * 24 * HOUR_MS],
]);
const INCIDENTS_SINCE_MS = 7 * 24 * HOUR_MS;
const MAX_INCIDENTS = 200;
const INCIDENTS_LISTED = 8;
const ALARMS_SHOWN = 3;

const needsAttention = ({ incident, unrevoked, markedFalseAt }: IncidentRecord): boolean =>
  !markedFalseAt && (incident.closedAtMs === null || unrevoked > 0);
const isCritical = ({ incident }: IncidentRecord): boolean => severityOf(incident) === 'critical';

function alarm({ link }: Visit, record: IncidentRecord): Html {
  const { incident, guessed, unrevoked } = record;
  const state =
    incident.closedAtMs === null
      ? `opened ${fromNow(incident.openedAtMs)}`
      : `ended ${fromNow(incident.closedAtMs)}`;
  return html`<div class="banner status ${isCritical(record) ? 'danger' : 'warning'}">
    <div>
      <strong
        >${INCIDENT_NAMES[incident.type]},
        ${state}${unrevoked > 0 && `: ${counted(unrevoked, 'compromised account')} to revoke`}</strong
      >
      ${summariseIncident(incident, guessed)}
    </div>
    <a class="button" href="${link(pathOfIncident(incident.id))}">View incident</a>
  </div>`;
}

function status(visit: Visit, records: IncidentRecord[], hasWarnings: boolean): Html | Html[] {
  const pressing = records
    .filter(needsAttention)
    .sort((a, b) => Number(isCritical(b)) - Number(isCritical(a)));
  if (pressing.length > 0) return pressing.slice(0, ALARMS_SHOWN).map((record) => alarm(visit, record));
  if (visit.apps.some(({ app }) => app === visit.app)) {
    // A green banner above the warnings would read as "all is well".
    if (hasWarnings) return [];
    return html`<div class="banner status success"><strong>No incident needs attention.</strong></div>`;
  }
  return html`<div class="banner status warning">
    <div>
      <strong>No login has arrived for this app.</strong> Send events to <code>POST /v1/events</code> or the
      Kafka topic.
    </div>
  </div>`;
}

export const addOverviewPage: AddPage = (router, context) => {
  const { db } = context;
  router.page('/', async (visit) => {
    const rangeMs = RANGES.get(visit.field('range') ?? '') ?? HOUR_MS;
    const untilMs = Date.now();
    const span = { fromMs: untilMs - rangeMs, untilMs };
    const records = await listIncidentRecordsSince(
      db,
      visit.app,
      new Date(untilMs - INCIDENTS_SINCE_MS),
      MAX_INCIDENTS,
    );
    const marked = records
      .map(({ incident }) => incident)
      .filter(({ closedAtMs, lastAttemptAtMs }) => closedAtMs === null || lastAttemptAtMs >= span.fromMs);
    const [chart, mode, health, notices, heldMail, noise] = await Promise.all([
      trafficChart(db, visit, span, marked),
      attackModeCard(context, visit),
      healthCard(context, visit),
      noticeBanners(db, visit),
      heldMailBanner(context, visit),
      noiseSummary(db, visit),
    ]);
    const ranges = choices(
      'Time range',
      [...RANGES].map(([range, lengthMs]) => [range, visit.link('', { range }), lengthMs === rangeMs]),
    );
    const recent = incidentTable(visit, records.slice(0, INCIDENTS_LISTED), 'None in the last 7 days.');
    return {
      section: '',
      title: 'Overview',
      body: html`${live('status', [status(visit, records, notices.length > 0 || heldMail !== false), notices, heldMail])}
      ${card('Logins', chart, ranges)}
      ${live('detail', [
        html`<div class="columns">${mode}${health}</div>`,
        card(
          'Recent incidents',
          [recent, noise],
          html`<a href="${visit.link('/incidents')}">All incidents</a>`,
        ),
      ])}`,
    };
  });

  addNoticeActions(router, context);
};
