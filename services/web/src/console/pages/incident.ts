import { adviseOn, summariseIncident, titleOfIncident } from '#alerts';
import type { Incident, Tally } from '#detection';
import { placeLabel } from '#fingerprint';
import { type Html, html, type HtmlValue } from '#presentation';
import {
  type GuessedAccount,
  type IncidentAccount,
  type IncidentRecord,
  listGuessedAccounts,
  listIncidentAccounts,
  type Page,
} from '#store';
import { MINUTE_MS, type Span, trafficChart } from '../chart.js';
import { asnLink, deviceLink, ipLink } from '../links.js';
import { badge, card, fromNow, humanised, live, nextPage, number, PAGE_SIZE, table, time } from '../parts.js';
import type { AddPage } from '../router.js';
import type { Visit } from '../visit.js';
import { attackModeCard } from './attack-mode.js';
import { signOutCaveat } from './enforcement.js';
import { incidentOf, statusOf } from './incident-actions.js';
import { incidentButtons } from './incident-buttons.js';
import { incidentTimeline } from './incident-timeline.js';
import { incidentBadges, pathOfIncident } from './incidents.js';

const TALLIES_SHOWN = 8;
const MIN_MARGIN_MS = 30 * MINUTE_MS;

/** The attack, with enough ordinary traffic around it to compare with. */
function spanAround({ firstAttemptAtMs, lastAttemptAtMs }: Incident): Span {
  const marginMs = Math.max(MIN_MARGIN_MS, (lastAttemptAtMs - firstAttemptAtMs) / 4);
  const untilMs = Math.max(lastAttemptAtMs, Math.min(Date.now(), lastAttemptAtMs + marginMs));
  return { fromMs: firstAttemptAtMs - marginMs, untilMs };
}

function summary(record: IncidentRecord, buttons: Html, caveat: HtmlValue): Html {
  const { incident, guessed, unrevoked, markedFalseAt } = record;
  const steps = markedFalseAt ? [] : adviseOn(incident, unrevoked);
  return html`<section class="card stack">
    <div>${incidentBadges(record)}</div>
    <p class="lead">
      ${summariseIncident(incident, guessed)} The last was ${fromNow(incident.lastAttemptAtMs)}.
    </p>
    ${
      steps.length > 0 &&
      html`<ul>
        ${steps.map((step) => html`<li>${step}</li>`)}
      </ul>`
    }
    ${unrevoked > 0 && caveat} ${buttons}
  </section>`;
}

function guessedCard({ link }: Visit, { type }: Incident, accounts: GuessedAccount[]): Html | false {
  if (type !== 'brute_force' && accounts.length === 0) return false;
  const links = accounts.map(
    ({ user, account }) => html`<li><a href="${link('/accounts', { account })}">${user}</a></li>`,
  );
  const none = 'The name that was tried matches no account that has signed in, or its user was erased.';
  return card(
    `Guessed accounts (${number(accounts.length)})`,
    links.length > 0
      ? html`<ul>
          ${links}
        </ul>`
      : html`<p class="muted empty">${none}</p>`,
  );
}

function compromisedCard(
  visit: Visit,
  { incident, entered }: IncidentRecord,
  { items, next }: Page<IncidentAccount>,
): Html {
  const path = pathOfIncident(incident.id);
  const tones = {
    not_revoked: 'danger',
    revoked: 'success',
    revoked_by_owner: 'success',
    confirmed_by_owner: 'plain',
  } as const;
  const list = table(
    items,
    [
      ['Account', ({ user, account }) => html`<a href="${visit.link('/accounts', { account })}">${user}</a>`],
      ['Signed in', ({ login }) => time(login.timeMs)],
      ['Address', ({ login }) => ipLink(visit, login.ip)],
      ['Place', ({ login }) => login.place?.label],
      ['Device', ({ login }) => deviceLink(visit, login.cookie ?? login.deviceId, login.deviceLabel)],
      ['Status', (hit) => badge(humanised(statusOf(hit)), tones[statusOf(hit)])],
    ],
    'No account is known to have been compromised.',
  );
  const csv = html`<a class="button small" href="${visit.link(`${path}/accounts.csv`)}">Export CSV</a>`;
  return card(`Compromised accounts (${number(entered)})`, [list, nextPage(visit, path, next)], csv);
}

const tallyTable = (heading: string, tallies: Tally[], show: (name: string) => HtmlValue = String): Html =>
  table(
    tallies.slice(0, TALLIES_SHOWN),
    [
      [heading, ({ name }) => show(name)],
      ['Attempts', ({ count }) => number(count), 'figure'],
    ],
    `No ${heading.toLowerCase()} is known.`,
  );

/** An incident names a network as "Example (AS64500)". */
function networkLink(visit: Visit, name: string): HtmlValue {
  const asn = /\bAS(\d+)\)?$/.exec(name)?.[1];
  return asn === undefined ? name : asnLink(visit, Number(asn), name);
}

function originsCard(visit: Visit, { id, sources, networks, countries }: Incident): Html {
  const tables = [
    tallyTable('Source', sources, (source) => ipLink(visit, source)),
    tallyTable('Network', networks, (name) => networkLink(visit, name)),
    tallyTable(
      'Country',
      countries.map(({ name, count }) => ({ name: placeLabel({ country: name }), count })),
    ),
  ];
  const csv = html`<a class="button small" href="${visit.link(`${pathOfIncident(id)}/sources.csv`)}"
    >Export sources</a
  >`;
  return card('Busiest origins', html`<div class="origins">${tables}</div>`, csv);
}

export const addIncidentPage: AddPage = (router, context) => {
  const { db } = context;
  router.page('/incidents/:id', async (visit) => {
    const record = await incidentOf(db, visit);
    const { incident } = record;
    const [chart, timeline, guessed, accounts, mode, buttons, caveat] = await Promise.all([
      trafficChart(db, visit, spanAround(incident), [incident]),
      incidentTimeline(db, incident),
      listGuessedAccounts(db, incident.id),
      listIncidentAccounts(db, incident.id, { after: visit.field('after'), limit: PAGE_SIZE }),
      incident.closedAtMs === null && attackModeCard(context, visit),
      incidentButtons(db, visit, record),
      signOutCaveat(context, incident.app),
    ]);
    const evidence = html`<ul>
      ${incident.evidence.map((sentence) => html`<li>${sentence}</li>`)}
    </ul>`;
    return {
      section: '/incidents',
      title: titleOfIncident(incident, String),
      body: html`${live('summary', summary(record, buttons, caveat))} ${card('Logins', chart)}
      ${live('detail', [
        guessedCard(visit, incident, guessed),
        compromisedCard(visit, record, accounts),
        html`<div class="columns">
          <div class="stack">${card('Evidence', evidence)}${mode}</div>
          ${card('Timeline', timeline)}
        </div>`,
        originsCard(visit, incident),
      ])}`,
    };
  });
};
