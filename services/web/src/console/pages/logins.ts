import { loginFilterOf, loginSearch, sendLoginsCsv, sendLoginsOcsf } from '#accounts';
import { ACTIONS } from '#detection';
import { Problem } from '#host';
import { type Html, html } from '#presentation';
import { scanLogins, searchLogins } from '#store';
import { faultBanner, fieldGrid, hiddenFields, selectField, textField } from '../fields.js';
import { card, humanised, nextPage, PAGE_SIZE } from '../parts.js';
import type { Query } from '../request.js';
import type { AddPage } from '../router.js';
import type { Visit } from '../visit.js';
import { loginTable } from './login-table.js';

const LABELS = {
  ip: 'Address or prefix',
  asn: 'AS number',
  user: 'User id or username',
  email: 'Email',
  device: 'Device',
  rule: 'Rule',
  action: 'Verdict',
  outcome: 'Outcome',
  from: 'From (UTC)',
  to: 'To (UTC)',
};
type Name = keyof typeof LABELS;

function readSearch({ field }: Visit) {
  const query: Query = Object.fromEntries(Object.keys(LABELS).map((name) => [name, field(name)]));
  const { data: search, error } = loginSearch.safeParse(query);
  const issue = error?.issues[0];
  return { query, search, fault: issue && `${LABELS[issue.path[0] as Name]}: ${issue.message}.` };
}

function searchForm({ root, app, field, link }: Visit): Html {
  const named = (name: Name) => ({ name, label: LABELS[name], value: field(name) });
  const anyOf = (words: readonly string[]) => [
    ['', 'Any'] as const,
    ...words.map((word) => [word, humanised(word)] as const),
  ];
  return html`<form action="${root}/logins" role="search" class="card stack filters">
    ${hiddenFields({ app })}
    ${fieldGrid([
      (['ip', 'asn', 'user', 'email', 'device', 'rule'] as const).map((name) => textField(named(name))),
      selectField(named('action'), anyOf(ACTIONS)),
      selectField(named('outcome'), anyOf(['success', 'failure'])),
      (['from', 'to'] as const).map((name) => textField(named(name), 'datetime-local')),
    ])}
    <div class="row">
      <button class="primary">Search</button><a class="button" href="${link('/logins')}">Clear</a>
    </div>
  </form>`;
}

export const exportButton = ({ link }: Visit, query: Query): Html =>
  html`<div class="row">
    <a class="button small" href="${link('/logins.csv', query)}">Export CSV</a>
    <a class="button small" href="${link('/logins.ocsf', query)}">Export OCSF</a>
  </div>`;

export const addLoginPages: AddPage = (router, context) => {
  const { db } = context;
  router.page('/logins', async (visit) => {
    const { query, search, fault } = readSearch(visit);
    const page = { section: '/logins', title: 'Logins' } as const;
    if (!search) {
      visit.reply.code(400);
      return { ...page, body: html`${faultBanner(fault)}${searchForm(visit)}` };
    }
    const filter = await loginFilterOf(context, visit.app, search);
    const { items, next } = await searchLogins(db, visit.app, filter, {
      after: visit.field('after'),
      limit: PAGE_SIZE,
    });
    const list = [
      loginTable(visit, items, 'No stored login matches.'),
      nextPage(visit, '/logins', next, query),
    ];
    return {
      ...page,
      body: html`${searchForm(visit)}
      ${card('Newest first', list, items.length > 0 && exportButton(visit, query))}`,
    };
  });

  for (const [ending, send] of Object.entries({ csv: sendLoginsCsv, ocsf: sendLoginsOcsf })) {
    router.download(`/logins.${ending}`, async (visit) => {
      const { search, fault = '' } = readSearch(visit);
      if (!search) throw new Problem(400, fault);
      const filter = await loginFilterOf(context, visit.app, search);
      await visit.audit('logins_exported');
      return send(visit.reply, scanLogins(db, visit.app, filter), visit.app);
    });
  }
};
