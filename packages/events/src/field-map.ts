import { EVENT_FIELDS, type EventField } from './schema.js';
import { quote } from './text.js';

/** How to find an event's fields in some other JSON or CSV. */
export interface FieldMap {
  /** A column or a dotted path for each field. An empty one leaves the field out. */
  columns: Partial<Record<EventField, string>>;
  constants: Partial<Record<EventField, string>>;
  /** What the outcome's column holds, in lower case. If only one is given, all else is the other. */
  success?: string[];
  failure?: string[];
}

const ENTRY = /^\s*(\w+)\s*(:?=)(.*)$/s;
// A comma may be part of a column's name, so only one that starts another entry counts.
const BETWEEN_ENTRIES = /,(?=\s*\w+\s*:?=)/;

/**
 * Reads entries such as `ip=client.address,outcome=Status,success=OK|200,app:=shop`.
 * Throws a `SyntaxError` whose message follows the name of the flag or setting.
 */
export function parseFieldMap(text: string): FieldMap {
  const map: FieldMap = { columns: {}, constants: {} };
  for (const entry of text.split(BETWEEN_ENTRIES)) {
    const [, name, operator, rest = ''] = ENTRY.exec(entry) ?? [];
    if (name === undefined) throw new SyntaxError('must be entries of the form field=column');
    const key = name.replaceAll('_', '').toLowerCase();
    const value = rest.trim();
    const field = EVENT_FIELDS.find((known) => known.toLowerCase() === key);
    if (field) map[operator === '=' ? 'columns' : 'constants'][field] = value;
    else if (key === 'success' || key === 'failure') map[key] = value.toLowerCase().split(/\s*\|\s*/);
    else throw new SyntaxError(`has ${quote(name)} before "=", which is none of ${EVENT_FIELDS.join(', ')}`);
  }
  return map;
}
