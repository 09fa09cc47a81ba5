import { z } from 'zod';
import { ACTIONS } from '#detection';
import { cleanText, parseTimeMs, quote } from '#events';
import { describeCount, type Path, RulesError } from './error.js';
import { LIMITS } from './limits.js';

export const MODES = ['enforce', 'watch'] as const;
export const LIST_NAME = /^[A-Za-z][\w-]{0,63}$/;

/** A time without a zone is UTC. */
export const timeMsOf = (text: string): number => parseTimeMs(text, { arrivedAtMs: 0, live: false });

const text = (maxLength: number) =>
  z
    .string({ error: ({ input }) => (input === undefined ? 'it is missing' : 'it must be text') })
    .max(maxLength, { error: `it may have at most ${describeCount(maxLength)} characters`, abort: true })
    .regex(/\S/, { error: 'it is empty', abort: true });

const line = (maxLength: number) =>
  text(maxLength).refine((given) => cleanText(given, maxLength) === given, {
    error: 'it must be one line, with no space at either end',
  });

const oneOf = <const Words extends readonly string[]>(words: Words) =>
  z.enum(words, { error: ({ input }) => `${quote(input)} is not one of ${words.join(', ')}` });

const mapOf = <Shape extends z.ZodRawShape>(shape: Shape) =>
  z.strictObject(shape, {
    error: (issue) =>
      `${issue.code === 'unrecognized_keys' ? `${quote(issue.keys[0])} is not known` : 'it must be a map'}. The keys are ${Object.keys(shape).join(', ')}`,
  });

const entries = z.array(
  z.union([line(LIMITS.entryLength), z.int()], { error: 'it must be text or a whole number' }),
  { error: 'it must be a list' },
);

const rule = mapOf({
  name: line(LIMITS.nameLength),
  when: text(LIMITS.conditionLength)
    .regex(/^[^\0\p{Cs}]*$/u, { error: 'it holds a character that is no text' })
    .describe('A condition in CEL.'),
  action: oneOf(ACTIONS).optional().describe('Without it, the verdict keeps its own.'),
  notify: z
    .boolean({ error: 'it must be true or false' })
    .optional()
    .describe('Whether to mail the user. Without it, the verdict decides.'),
  mode: oneOf(MODES).optional().describe('`watch` only records the match. The default is `enforce`.'),
  until: line(LIMITS.nameLength)
    .refine((given) => /^\d{4}-/.test(given) && !Number.isNaN(new Date(timeMsOf(given)).getTime()), {
      error: 'it must be a time, such as 2027-01-31T00:00:00Z',
    })
    .optional()
    .describe('The rule applies to events before this time.'),
  note: line(LIMITS.noteLength).optional().describe('Why the rule exists.'),
});

export const rulesDocument = mapOf({
  lists: z
    .record(z.string().regex(LIST_NAME), entries, {
      error: ({ code }) =>
        code === 'invalid_key'
          ? 'a name must start with a letter, and have at most 64 letters, digits, - and _'
          : 'it must be a map of names to lists',
    })
    .default({})
    .describe('Addresses, prefixes, AS numbers, users or devices, by the name of their list.'),
  trusted: entries
    .optional()
    .describe('Networks that are never hostile and always familiar: addresses, prefixes or names of lists.'),
  rules: z
    .array(rule, { error: 'it must be a list' })
    .max(LIMITS.rules, { error: `there may be at most ${LIMITS.rules}` })
    .default([]),
});

export type RulesDocument = z.infer<typeof rulesDocument>;
export type Rule = RulesDocument['rules'][number];
export type Entry = string | number;

export const EMPTY_DOCUMENT: RulesDocument = { lists: {}, rules: [] };

/** An error that names its place as a person would: a rule by its name, and an entry by its number. */
export function errorAt(document: unknown, path: Path, cause: string): RulesError {
  const [section, key, ...rest] = path;
  const step = (part: PropertyKey): string => (typeof part === 'number' ? `entry ${part + 1}` : String(part));
  let parts = path.map(step);
  if (section === 'lists' && key !== undefined) parts = [`list ${quote(key)}`, ...rest.map(step)];
  if (section === 'rules' && typeof key === 'number') {
    const name = (document as { rules: ({ name?: unknown } | null)[] }).rules[key]?.name;
    const isNamed = typeof name === 'string' && name !== '';
    parts = [`rule ${isNamed ? `"${cleanText(name, LIMITS.nameLength)}"` : key + 1}`, ...rest.map(step)];
  }
  return new RulesError(`${parts.join(', ') || 'the document'}: ${cause}`, path);
}

/** Checks a document's shape and size. Compiling it checks the rest. */
export function readDocument(given: unknown): RulesDocument {
  const { data: document, error } = rulesDocument.safeParse(given);
  if (!document) throw errorAt(given, error.issues[0]?.path ?? [], error.issues[0]?.message ?? '');

  const lists = Object.values(document.lists);
  if (lists.length > LIMITS.lists) throw errorAt(given, ['lists'], `there may be at most ${LIMITS.lists}`);
  if (lists.reduce((sum, list) => sum + list.length, document.trusted?.length ?? 0) > LIMITS.entries)
    throw errorAt(
      given,
      ['lists'],
      `together they may have at most ${describeCount(LIMITS.entries)} entries`,
    );
  const names = document.rules.map(({ name }) => name);
  const repeated = names.findIndex((name, index) => names.indexOf(name) !== index);
  if (repeated >= 0) throw errorAt(given, ['rules', repeated, 'name'], 'another rule has this name');
  return document;
}
