import type { ServiceContext } from '#host';
import { type Html, html, type HtmlValue } from '#presentation';
import { backtestRules } from '#rulebook';
import { describeDifference, LIMITS, readDocument, type RulesDocument, RulesError } from '#rules';
import type { StoredRules } from '#store';
import { faultBanner, hiddenFields } from '../../fields.js';
import type { Page } from '../../layout.js';
import { actionForm, card } from '../../parts.js';
import type { AddPage } from '../../router.js';
import type { Visit } from '../../visit.js';
import { list, removeList, removeRule, restore, rule, text } from './document-edits.js';
import type { Edit, Values } from './edit.js';
import { block, exempt } from './network-edits.js';
import { accountsCard, previewOf } from './preview.js';

const EDITS = {
  exempt,
  block,
  rule,
  'remove-rule': removeRule,
  list,
  'remove-list': removeList,
  text,
  restore,
};
type EditName = keyof typeof EDITS;

const valuesOf = ({ field }: Visit, { fields }: Edit): Values =>
  Object.fromEntries(fields.map((name) => [name, field(name)]));

export function editForm(
  visit: Visit,
  name: EditName,
  values: Values,
  document: RulesDocument,
  button = 'Preview',
): HtmlValue {
  const controls = EDITS[name].form?.(values, document);
  const form = html`<div class="stack">
    ${controls}
    <div><button>${button}</button></div>
  </div>`;
  return controls && actionForm(visit, `/rules/${name}`, form);
}

/** It sends the values that were previewed, whatever has been typed into the form since. */
function saveForm(
  { rules }: ServiceContext,
  visit: Visit,
  name: EditName,
  values: Values,
  version: number,
): Html {
  if (rules.file)
    return html`<p>To put this in force, change the file that <code>PORCHLIGHT_RULES_FILE</code> names.</p>`;
  const controls = html`${hiddenFields({ ...values, version })}
    <div class="row">
      <button class="primary">${EDITS[name].verb}</button
      ><a class="button" href="${visit.link('/rules')}">Cancel</a>
    </div>`;
  return actionForm(visit, `/rules/${name}/save`, controls);
}

async function preview(
  context: ServiceContext,
  visit: Visit,
  name: EditName,
  values: Values,
  stored: StoredRules,
): Promise<{ result: Html; accounts?: HtmlValue }> {
  const draft = await EDITS[name].apply(values, stored.document, context, visit.app);
  const document = readDocument(draft.document);
  if (describeDifference(stored.document, document).length === 0)
    return {
      result: html`<p class="banner" role="status">
        The rules say this already, so there is nothing to save.
      </p>`,
    };
  const backtest = await backtestRules(context, visit.app, document, draft.scope);
  const network = draft.scope && (draft.scope.ip ?? `AS${draft.scope.asn ?? 0}`);
  const body = html`<div class="stack">
    ${previewOf(stored.document, document, backtest, network)}
    ${saveForm(context, visit, name, values, stored.version)}
  </div>`;
  return { result: card('Preview: nothing is saved yet', body), accounts: accountsCard(visit, backtest) };
}

async function editPage(
  context: ServiceContext,
  visit: Visit,
  name: EditName,
  isSent: boolean,
): Promise<Page> {
  const edit = EDITS[name];
  const stored = await context.rules.read(visit.app);
  const given = valuesOf(visit, edit);
  const values = isSent ? given : { ...given, ...edit.defaults?.(given, stored.document) };
  let result: HtmlValue, accounts: HtmlValue;
  try {
    if (isSent || !edit.form) ({ result, accounts } = await preview(context, visit, name, values, stored));
  } catch (error) {
    if (!(error instanceof RulesError)) throw error;
    visit.reply.code(400);
    result = faultBanner(`${error.message.charAt(0).toUpperCase()}${error.message.slice(1)}.`);
  }
  const form = editForm(visit, name, values, stored.document, isSent ? 'Preview again' : 'Preview');
  return {
    section: '/rules',
    title: edit.title,
    body: html`${result} ${form && html`<div class="card">${form}</div>`} ${accounts}`,
  };
}

export const addRuleChangePages: AddPage = (router, context) => {
  for (const name of Object.keys(EDITS) as EditName[]) {
    const edit = EDITS[name];
    const options = name === 'list' || name === 'text' ? { bodyLimit: LIMITS.documentBytes } : {};
    router.page(`/rules/${name}`, (visit) => editPage(context, visit, name, false));
    router.form(`/rules/${name}`, (visit) => editPage(context, visit, name, true), options);
    router.action(
      `/rules/${name}/save`,
      async (visit) => {
        const { app, operator, field } = visit;
        const stored = await context.rules.read(app);
        const { document, restores } = await edit.apply(valuesOf(visit, edit), stored.document, context, app);
        await context.rules.save(app, document, {
          actor: operator.actor,
          basedOn: Number(field('version')),
          restores,
        });
        return visit.link('/rules', { done: 'rules_saved' });
      },
      options,
    );
  }
};
