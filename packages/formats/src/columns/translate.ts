import { cleanText, isAbsent, isObject, quote } from '#events';
import type { EventField, JsonObject } from '#events';
import { draft, reject, skip, type Fields, type Refusal, type Translation } from '../draft.js';
import type { InputOptions } from '../options.js';
import { at, textOf } from '../paths.js';

import type { Plan } from './plan.js';
import { outcomeOfWords, reasonOfWords, typeOfWords } from './words.js';

const ROUNDED_NUMBER = /^-?\d(?:[.,]\d+)?E\+\d\d$/i;
const TIME_OF_DAY = /^\d{1,2}:\d\d(?:[:.,\d]*)\s*[a-z.]{0,4}(?:\s*[+-][\d:]+)?$/i;

// In a table of logins, a column called "type" often says how, and not what.
const WAY_OF_LOGGING_IN =
  /^(?:password|passkey|sso|saml|oidc|oauth2?|ldap|local|social|interactive|web|mobile|desktop|api)$/i;

const isRounded = (value: unknown): boolean => typeof value === 'string' && ROUNDED_NUMBER.test(value);

/** Spreadsheets show a long number as 4.32E+18, and save what they show. */
function checkRounding(fields: Fields, options: InputOptions): Refusal | undefined {
  const cause =
    'was rounded by a spreadsheet into scientific notation; export it again with the column as text';
  if (isRounded(fields.time)) return reject(`time: ${quote(fields.time)} ${cause}`);
  const account = isAbsent(fields.userId) ? 'username' : 'userId';
  if (isRounded(fields[account]) && !options.keepRoundedIds) {
    const flags = `, name another with --map ${account}=COLUMN, or let accounts merge with --keep-rounded-ids`;
    const shown = account === 'userId' ? `${quote(fields.userId)} ` : '';
    return reject(`${account}: ${shown}${cause}${options.live ? '' : flags}`);
  }
  for (const field of ['id', 'sessionId', 'deviceId'] as const) {
    if (!isRounded(fields[field])) continue;
    options.warn?.(`The ${field} is left out where it ${cause}.`);
    fields[field] = undefined;
  }
  return undefined;
}

function readTime(record: JsonObject, plan: Plan, fields: Fields): void {
  if (plan.dateColumn !== undefined && (isAbsent(fields.time) || TIME_OF_DAY.test(textOf(fields.time)))) {
    fields.time = `${textOf(at(record, plan.dateColumn))} ${textOf(fields.time)}`;
  }
  if (plan.inUtc && /:\d\d(?:[.,]\d+)?(?: ?[ap]m)?$/i.test(textOf(fields.time))) {
    fields.time = `${textOf(fields.time)} UTC`;
  }
}

/** Turns the words for what happened, such as `LOGIN_FAILED` or `True`, into the contract's. */
function readMeaning(fields: Fields, plan: Plan, { mapping }: InputOptions): Refusal | undefined {
  const kind = textOf(fields.type).trim();
  const said = textOf(fields.outcome).trim();
  const listed = [mapping?.success, mapping?.failure].some((words) => words?.includes(kind.toLowerCase()));
  const type =
    kind === '' || listed || (said !== '' && WAY_OF_LOGGING_IN.test(kind)) ? 'login' : typeOfWords(kind);
  // A column of events may hold nothing but their outcomes.
  const onlyOutcome = said === '' && !/[ ._-]/.test(kind) && outcomeOfWords(kind) !== undefined;
  if (!type && !onlyOutcome)
    return skip(`record whose ${cleanText(plan.columns.type ?? 'type', 40)} is ${quote(kind)}`);
  fields.type = type;
  if (type && type !== 'login') {
    fields.outcome = outcomeOfWords(said, mapping, plan.meansFailure);
    return undefined;
  }
  // An entry that says "login" and has no column for the outcome is one that happened.
  const implied = kind !== '' && plan.columns.outcome === undefined && !/attempt/i.test(kind);
  fields.outcome =
    outcomeOfWords(said || kind, mapping, plan.meansFailure) ?? (implied ? 'success' : undefined);
  if (fields.outcome === undefined && said !== '') {
    if (/^interrupted$/i.test(said)) return skip('interrupted login');
    return reject(`outcome: ${quote(said)} is not "success" or "failure"; map it, as in success=OK|200`);
  }
  if (fields.outcome === 'failure') {
    const implicit = reasonOfWords(said);
    fields.reason = reasonOfWords(textOf(fields.reason)) ?? (implicit === 'other' ? undefined : implicit);
  }
  return undefined;
}

function objectIn(value: unknown): unknown {
  if (isObject(value) || typeof value !== 'string') return value;
  try {
    return JSON.parse(value);
  } catch {
    return undefined;
  }
}

/** Reads a row, or JSON of no known form, by the plan for its columns. */
export function translateColumns(record: JsonObject, plan: Plan, options: InputOptions): Translation {
  const fields: Fields = { ...options.mapping?.constants };
  for (const [field, column] of Object.entries(plan.columns))
    fields[field as EventField] = at(record, column);
  if (!isAbsent(fields.clientHints)) fields.clientHints = objectIn(fields.clientHints);
  readTime(record, plan, fields);
  return readMeaning(fields, plan, options) ?? checkRounding(fields, options) ?? draft(fields);
}
