import type { Entry, Rule, RulesDocument } from './document.js';
import { entriesOf } from './edits.js';
import { describeCount } from './error.js';

const ENTRIES_NAMED = 3;
const FIELDS = ['when', 'action', 'notify', 'mode', 'until', 'note'] as const;

export const ruleNamed = ({ rules }: RulesDocument, name: string): Rule | undefined =>
  rules.find((rule) => rule.name === name);

export const changedFields = (before: Rule, after: Rule): string[] =>
  FIELDS.filter((field) => before[field] !== after[field]);

/** With `named` it quotes a few entries. History must not, because erasing a user would miss them there. */
function entryChanges(what: string, before: Entry[], after: Entry[], named: boolean): string[] {
  const only = (these: Entry[], others: Entry[]): string => {
    const kept = new Set(others.map(String));
    const entries = these.map(String).filter((entry) => !kept.has(entry));
    if (entries.length === 0) return '';
    if (named && entries.length <= ENTRIES_NAMED) return entries.join(', ');
    return `${describeCount(entries.length)} ${entries.length === 1 ? 'entry' : 'entries'}`;
  };
  const [added, removed] = [only(after, before), only(before, after)];
  return [added && `Add ${added} to ${what}`, removed && `Remove ${removed} from ${what}`].filter(Boolean);
}

/** What turns one document into another, one sentence a change. It is empty if they say the same. */
export function describeDifference(
  before: RulesDocument,
  after: RulesDocument,
  { nameEntries = false } = {},
): string[] {
  const rules = after.rules.flatMap((rule) => {
    const old = ruleNamed(before, rule.name);
    if (!old) return [`Add the rule “${rule.name}”`];
    const fields = changedFields(old, rule);
    return fields.length === 0 ? [] : [`Change the rule “${rule.name}”: ${fields.join(', ')}`];
  });
  const removed = before.rules
    .filter(({ name }) => !ruleNamed(after, name))
    .map(({ name }) => `Remove the rule “${name}”`);
  const orderIn = (one: RulesDocument, other: RulesDocument): string =>
    one.rules.flatMap(({ name }) => (ruleNamed(other, name) ? [name] : [])).join('\n');
  const lists = Object.keys({ ...before.lists, ...after.lists }).flatMap((name) => {
    const [old, entries] = [entriesOf(before, name), entriesOf(after, name)];
    if (!entries) return [`Remove the list “${name}”`];
    if (!old && entries.length === 0) return [`Add the empty list “${name}”`];
    return entryChanges(`the list “${name}”`, old ?? [], entries, nameEntries);
  });
  return [
    ...lists,
    ...entryChanges('the trusted networks', before.trusted ?? [], after.trusted ?? [], true),
    ...rules,
    ...removed,
    ...(orderIn(before, after) === orderIn(after, before) ? [] : ['Change the order of the rules']),
  ];
}
