import { isObject, type JsonObject } from '#events';
import { planFor } from './columns/json.js';
import { isListOfObjects, tryJson } from './paths.js';

/** Fields that hold the original record, beside which Microsoft and Splunk put a summary that lacks some of it. */
const ORIGINAL = /^(?:audit_?data|_raw)$/i;
const OPENS_JSON = /^\s*(?:\[\s*)?\{/;

export const isJsonText = (value: unknown): value is string =>
  typeof value === 'string' && OPENS_JSON.test(value);

/** Whether a record's names show it to be a login itself. Its other fields may then hold text that a visitor typed. */
export function readsAsLogin(record: JsonObject): boolean {
  const { ip, outcome, type, userId, username } = planFor(record).columns;
  return (ip === undefined ? outcome && (userId ?? username) : (outcome ?? type)) !== undefined;
}

export const hasOriginal = (record: JsonObject): boolean =>
  Object.keys(record).some((key) => ORIGINAL.test(key));

/** The objects and lists in a record's fields, whether nested or written as JSON text, that may be what it wraps. */
export function* contentsOf(record: JsonObject, onlyOriginal: boolean): Generator {
  const { columns } = planFor(record);
  const typed = [columns.username, columns.userAgent, columns.email, columns.name];
  for (const [key, value] of Object.entries(record)) {
    if (onlyOriginal ? !ORIGINAL.test(key) : typed.includes(key)) continue;
    const content = isJsonText(value) ? tryJson(value) : value;
    if (!(content instanceof Error) && (isObject(content) || isListOfObjects(content))) yield content;
  }
}
