import { counted } from '#alerts';
import { type Html, html, type HtmlValue } from '#presentation';
import { type Rule, type RulesDocument, timeMsOf, toYaml } from '#rules';
import {
  type FollowedListState,
  listFollowedLists,
  listRuleVersions,
  readRuleMatches,
  type RuleMatches,
  type RuleVersion,
} from '#store';
import { faultBanner } from '../../fields.js';
import { badge, card, fromNow, number, table, time } from '../../parts.js';
import type { Query } from '../../request.js';
import type { AddPage } from '../../router.js';
import type { Visit } from '../../visit.js';
import { actionBadge } from '../login-table.js';
import { editForm } from './change.js';

const ENTRIES_SHOWN = 5;
const VERSIONS_SHOWN = 10;

/** Makes a link to an edit, or nothing where the rules cannot be changed. `about` tells like links apart. */
type EditLink = (text: string, edit: string, query?: Query, about?: string) => HtmlValue;

function state({ mode, until }: Rule): Html {
  const untilMs = until === undefined ? Infinity : timeMsOf(until);
  if (untilMs <= Date.now())
    return html`${badge('Expired')}
      <div class="muted small">${fromNow(untilMs)}</div>`;
  return html`${mode === 'watch' ? badge('Watching') : badge('Enforced', 'success')}
  ${until !== undefined && html`<div class="muted small">until ${time(untilMs)}</div>`}`;
}

function effect({ action, notify }: Rule): Html {
  const mail =
    notify !== undefined && html`<div class="muted small">${notify ? 'Sends mail' : 'No mail'}</div>`;
  return html`${action ? actionBadge(action) : 'Keeps the verdict'} ${mail}`;
}

function rulesCard(
  { link }: Visit,
  { rules }: RulesDocument,
  matches: Map<string, RuleMatches>,
  edit: EditLink,
): Html {
  function matchesOf({ name }: Rule): HtmlValue {
    const found = matches.get(name);
    if (!found) return 'None';
    return html`<a href="${link('/logins', { rule: name })}">${counted(found.matches, 'login')}</a>
      <div class="muted small">last ${fromNow(found.lastAt)}</div>`;
  }
  const list = table(
    rules,
    [
      [
        'Rule',
        ({ name, when, note }) =>
          html`<strong>${name}</strong>
            <div><code>${when}</code></div>
            ${note && html`<div class="muted small">${note}</div>`}`,
      ],
      ['Does', effect],
      ['State', state],
      ['Matches', matchesOf],
      [
        'Change',
        ({ name }) =>
          html`<div class="row">
            ${edit('Edit', 'rule', { replaces: name }, `the rule ${name}`)}
            ${edit('Remove', 'remove-rule', { name }, `the rule ${name}`)}
          </div>`,
        'control',
      ],
    ],
    'There is no rule, so every verdict is Porchlight’s own.',
  );
  const order =
    rules.length > 1 && html`<p class="more muted small">The first enforced rule that matches decides.</p>`;
  return html`<div id="rules">${card('Rules', [list, order], edit('New rule', 'rule'))}</div>`;
}

function listsCard({ lists, trusted = [] }: RulesDocument, edit: EditLink): Html {
  const sample = (entries: (string | number)[]): string =>
    entries.slice(0, ENTRIES_SHOWN).join(', ') +
    (entries.length > ENTRIES_SHOWN ? ` and ${number(entries.length - ENTRIES_SHOWN)} more` : '');
  const list = table(
    Object.entries(lists),
    [
      [
        'List',
        ([name]) => html`<strong>${name}</strong> ${trusted.includes(name) && badge('Trusted', 'success')}`,
      ],
      ['Entries', ([, entries]) => sample(entries) || 'None'],
      [
        'Change',
        ([name]) =>
          html`<div class="row">
            ${edit('Edit', 'list', { existing: name }, `the list ${name}`)}
            ${edit('Remove', 'remove-list', { name }, `the list ${name}`)}
          </div>`,
        'control',
      ],
    ],
    'There is no list.',
  );
  const others = trusted.filter((entry) => !Object.hasOwn(lists, entry));
  return card(
    'Lists',
    [list, others.length > 0 && html`<p class="more">Also trusted: ${sample(others)}</p>`],
    edit('New list', 'list'),
  );
}

function age({ readAt, lastError }: FollowedListState): Html {
  const copy = readAt ? `Read ${fromNow(readAt)}` : 'Not read yet';
  if (lastError === null) return html`${copy}`;
  return html`${badge(copy, 'warning')}
    <div class="small">
      The last try failed: ${lastError}. ${readAt && 'The last good copy stays in force.'}
    </div>`;
}

const followedCard = (lists: FollowedListState[]): HtmlValue =>
  lists.length > 0 &&
  card(
    'Lists that follow a file or a URL',
    table(
      lists,
      [
        ['List', ({ name }) => html`<strong>${name}</strong>`],
        ['Age', age],
        ['Entries', ({ entries }) => number(entries), 'figure'],
      ],
      '',
    ),
  );

function historyCard({ link, field }: Visit, versions: RuleVersion[], edit: EditLink): Html {
  const shown = field('history') === 'all' ? versions : versions.slice(0, VERSIONS_SHOWN);
  const list = table(
    shown,
    [
      ['Version', ({ version }) => version],
      ['Change', ({ summary }) => summary],
      ['By', ({ savedBy }) => savedBy],
      ['Time', ({ savedAt }) => time(savedAt)],
      [
        'Roll back',
        ({ version }) =>
          version === versions[0]?.version
            ? badge('In force')
            : edit('Roll back', 'restore', { to: version }, `to version ${version}`),
        'control',
      ],
    ],
    'Nothing has been changed yet.',
  );
  return card(
    'History',
    list,
    shown.length < versions.length && html`<a href="${link('/rules', { history: 'all' })}">All versions</a>`,
  );
}

export const addRulesPage: AddPage = (router, { db, rules }) => {
  router.page('/rules', async (visit) => {
    const { app, link } = visit;
    const [{ document, faults }, matches, followed, versions] = await Promise.all([
      rules.inForce(app),
      readRuleMatches(db, app),
      listFollowedLists(db, rules.followedNames),
      listRuleVersions(db, app),
    ]);
    const mayChange = !rules.file;
    const edit: EditLink = (text, name, query, about) =>
      mayChange &&
      html`<a class="button small" href="${link(`/rules/${name}`, query)}"
        >${text}${about && html`<span class="visually-hidden"> ${about}</span>`}</a
      >`;
    const quickForms = html`<div class="columns">
      ${card('Exempt an office', editForm(visit, 'exempt', {}, document))}
      ${card('Block a network', editForm(visit, 'block', {}, document))}
    </div>`;
    const fileFault = rules.file?.fault;
    return {
      section: '/rules',
      title: 'Rules',
      aside: html`<div class="row">
        <a class="button small" href="${link('/rules/text')}"
          >${mayChange ? 'Edit as text' : 'Try a change'}</a
        >
        <a class="button small" href="${link('/rules/download')}">Download</a>
      </div>`,
      body: html`${rules.file && html`<p class="banner">These rules come from <code>PORCHLIGHT_RULES_FILE</code>, and hold for every app. Change them there.</p>`}
      ${faultBanner(fileFault && `The file has a fault, so the rules from before it stay in force: ${fileFault}.`)}
      ${faults.map((fault) => faultBanner(`This is not in force: ${fault}.`))} ${mayChange && quickForms}
      ${rulesCard(visit, document, matches, edit)} ${listsCard(document, edit)} ${followedCard(followed)}
      ${!rules.file && historyCard(visit, versions, edit)}`,
    };
  });

  router.download('/rules/download', async ({ app, reply }) =>
    reply
      .type('application/yaml; charset=utf-8')
      .header('content-disposition', 'attachment; filename="rules.yaml"')
      .send(toYaml((await rules.read(app)).document)),
  );
};
