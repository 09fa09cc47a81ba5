import { ACTIONS } from '#detection';
import { Problem } from '#host';
import { html } from '#presentation';
import {
  compileText,
  entriesOf,
  FACT_NAMES,
  type Rule,
  ruleNamed,
  RulesError,
  timeMsOf,
  toYaml,
  withList,
  withoutList,
  withoutRule,
  withRule,
  withTrust,
} from '#rules';
import { checkbox, fieldGrid, hiddenFields, selectField, textArea, textField } from '../../fields.js';
import { humanised } from '../../parts.js';
import type { Edit } from './edit.js';

const EXAMPLE = 'network.kind == "hosting" && !device.known';
const CONDITION_HINT = html`In CEL. It can read ${FACT_NAMES.join(', ')}, and call
  <code>inList(ip, "name")</code>, <code>inNetwork(ip, "192.0.2.0/24")</code> and
  <code>userAgent.matches("…")</code>.`;

const trimmed = (text: string | undefined): string | undefined =>
  text?.trim() ? text.trim().replaceAll('\r\n', '\n') : undefined;

/** As a browser's time field takes it. */
const fieldTime = (time: string): string => new Date(timeMsOf(time)).toISOString().slice(0, 19);

export const rule: Edit = {
  title: 'Write a rule',
  verb: 'Save',
  fields: ['replaces', 'name', 'when', 'action', 'notify', 'mode', 'until', 'note', 'position'],
  defaults({ replaces = '' }, document) {
    const old = ruleNamed(document, replaces);
    if (!old) return { mode: 'watch', position: String(document.rules.length) };
    const position = String(document.rules.indexOf(old));
    const until = old.until && fieldTime(old.until);
    return { ...old, mode: old.mode ?? 'enforce', notify: old.notify?.toString(), until, position };
  },
  form({ replaces, name, when, action, notify, mode, until, note, position }, { rules }) {
    const others = rules.filter((other) => other.name !== replaces);
    return [
      hiddenFields({ replaces }),
      fieldGrid([
        textField({ name: 'name', label: 'Name', value: name, required: true }),
        textField({ name: 'note', label: 'Why (optional)', value: note }),
      ]),
      textArea(
        {
          name: 'when',
          label: 'Condition',
          value: when,
          placeholder: EXAMPLE,
          hint: CONDITION_HINT,
          required: true,
        },
        3,
      ),
      fieldGrid([
        selectField({ name: 'action', label: 'Action', value: action }, [
          ['', 'As Porchlight decides'],
          ...ACTIONS.map((each) => [each, humanised(each)] as const),
        ]),
        selectField(
          {
            name: 'notify',
            label: 'Mail to the user',
            value: notify,
            hint: 'With Verify, send it, unless the app has its own second check.',
          },
          [
            ['', 'As Porchlight decides'],
            ['true', 'Send'],
            ['false', 'Do not send'],
          ],
        ),
        selectField({ name: 'mode', label: 'Mode', value: mode }, [
          ['watch', 'Watch only'],
          ['enforce', 'Enforce'],
        ]),
        textField({ name: 'until', label: 'Until (UTC, optional)', value: until }, 'datetime-local'),
        selectField(
          {
            name: 'position',
            label: 'Order',
            value: position,
            hint: 'The first enforced rule that matches decides.',
          },
          [
            ['0', 'First'],
            ...others.map((other, index) => [String(index + 1), `After “${other.name}”`] as const),
          ],
        ),
      ]),
    ];
  },
  apply({ replaces, name, when, action, notify, mode, until, note, position }, document) {
    // Reading the document checks what the form sent.
    const written = {
      name: trimmed(name),
      when: trimmed(when),
      action,
      notify: notify === undefined ? undefined : notify === 'true',
      mode: mode === 'enforce' ? undefined : mode,
      until: until?.replace(/T\d\d:\d\d$/, '$&:00').replace(/\d$/, '$&Z'),
      note: trimmed(note),
    } as Rule;
    const place = { replaces, position: position === undefined ? undefined : Number(position) };
    return { document: withRule(document, written, place) };
  },
};

export const removeRule: Edit = {
  title: 'Remove a rule',
  verb: 'Remove it',
  fields: ['name'],
  apply: ({ name = '' }, document) => ({ document: withoutRule(document, name) }),
};

export const list: Edit = {
  title: 'Write a list',
  verb: 'Save',
  fields: ['existing', 'name', 'entries', 'trusted'],
  defaults: ({ existing = '' }, document) => ({
    entries: entriesOf(document, existing)?.join('\n'),
    trusted: document.trusted?.includes(existing) ? 'on' : undefined,
  }),
  form: ({ existing, name, entries, trusted }) => [
    hiddenFields({ existing }),
    existing === undefined && textField({ name: 'name', label: 'Name', value: name, required: true }),
    textArea(
      {
        name: 'entries',
        label: existing === undefined ? 'Entries' : `Entries of “${existing}”`,
        value: entries,
        hint: 'One a line: an address, a prefix, an AS number, a user or a device.',
      },
      12,
    ),
    checkbox(
      'trusted',
      'Trust its networks: they are never hostile, and always familiar',
      trusted !== undefined,
    ),
  ],
  apply({ existing, name = '', entries = '', trusted }, document) {
    const listName = existing ?? name.trim();
    if (existing === undefined && entriesOf(document, listName))
      throw new RulesError('Another list has this name');
    const lines = entries.split('\n').flatMap((line) => trimmed(line) ?? []);
    return { document: withTrust(withList(document, listName, lines), listName, trusted !== undefined) };
  },
};

export const removeList: Edit = {
  title: 'Remove a list',
  verb: 'Remove it',
  fields: ['name'],
  apply: ({ name = '' }, document) => ({ document: withoutList(document, name) }),
};

export const text: Edit = {
  title: 'The rules as text',
  verb: 'Save',
  fields: ['text'],
  defaults: (_values, document) => ({ text: toYaml(document) }),
  form: (values) =>
    textArea(
      {
        name: 'text',
        label: 'YAML or JSON',
        value: values.text,
        hint: 'Comments are not kept. Give a rule a note instead.',
        required: true,
      },
      24,
    ),
  apply: async (values, _document, { rules }) => ({
    document: compileText(values.text ?? '', await rules.currentLists()).document,
  }),
};

export const restore: Edit = {
  title: 'Roll back',
  verb: 'Roll back',
  fields: ['to'],
  async apply({ to = '' }, _document, { rules }, app) {
    const stored = /^\d{1,9}$/.test(to) ? await rules.readVersion(app, Number(to)) : undefined;
    if (!stored) throw new Problem(404, 'There is no such version. The last 100 are kept.');
    return { document: stored.document, restores: stored.version };
  },
};
