import { LRUCache } from 'lru-cache';
import { EVENT_FIELDS, EVENT_TYPES, isAbsent, isObject } from '#events';
import type { EventField, FieldMap, JsonObject } from '#events';
import { draft, type Translation } from '../draft.js';
import type { InputOptions } from '../options.js';
import { at } from '../paths.js';
import { planOf, type Plan } from './plan.js';
import { translateColumns } from './translate.js';

const MAX_PATHS = 500;
const MAX_PATH_DEPTH = 4;
const NO_MAP: FieldMap = { columns: {}, constants: {} };
const plansByMap = new WeakMap<FieldMap, LRUCache<string, Plan>>();

function collectPaths(record: JsonObject, prefix: string, depth: number, paths: string[]): void {
  for (const [key, value] of Object.entries(record)) {
    if (paths.length >= MAX_PATHS) return;
    if (!isObject(value) || /^client_?hints$/i.test(key)) paths.push(prefix + key);
    else if (depth < MAX_PATH_DEPTH) collectPaths(value, `${prefix}${key}.`, depth + 1, paths);
  }
}

export function planFor(record: JsonObject, map = NO_MAP): Plan {
  // A mapped path may go deeper than the search for usual names does, or into a list.
  const paths = Object.values(map.columns).filter((path) => at(record, path) !== undefined);
  collectPaths(record, '', 1, paths);
  const plans =
    plansByMap.get(map) ??
    new LRUCache({ max: 200, maxSize: 1_000_000, sizeCalculation: (_: Plan, key: string) => key.length + 1 });
  plansByMap.set(map, plans);
  const shape = JSON.stringify(paths);
  const plan = plans.get(shape) ?? planOf(paths, map);
  plans.set(shape, plan);
  return plan;
}

const hasOwnType = (record: JsonObject): boolean => EVENT_TYPES.some((type) => type === record.type);

/** As the api queues an event and the SDKs send one. Mapping that again would garble it. */
const isFinished = (record: JsonObject): boolean =>
  hasOwnType(record) && Object.keys(record).every((key) => EVENT_FIELDS.some((field) => field === key));

/** A mapping is for the records that have one of its columns; others may come the same way. */
export function isMapped(record: JsonObject, { mapping: map, live }: InputOptions): boolean {
  if (!map || (live && isFinished(record))) return false;
  const named = Object.values(map.columns).filter(Boolean).length;
  return named === 0 || planFor(record, map).missing.length < named;
}

/** The usual case, told without a plan: all that matters is under the contract's own names. */
export function isPlainEvent(record: JsonObject, { live, outcomeOptional }: InputOptions): boolean {
  const isLogin = (typeof record.outcome === 'string' || outcomeOptional === true) && record.ip !== undefined;
  return (
    (isLogin || (record.type !== 'login' && hasOwnType(record))) &&
    !isAbsent(record.userId ?? record.username ?? record.user_id) &&
    (live || record.time !== undefined)
  );
}

function usesOwnNames(record: JsonObject, { columns }: Plan, live: boolean): boolean {
  const essentials: EventField[] = ['outcome', 'ip'];
  if (record.outcome === undefined) essentials.push('type');
  if (!live) essentials.push('time');
  const account = columns.userId ?? columns.username;
  const ownAccount = account === undefined || /^(?:userId|user_id|username|user_name)$/.test(account);
  // The contract never makes an account of `email` or `name`.
  const onlyContact =
    (account === 'email' || account === 'name') && record.outcome !== undefined && record.ip !== undefined;
  return (ownAccount || onlyContact) && essentials.every((field) => (columns[field] ?? field) === field);
}

/** JSON that no provider claims: the contract's event, read strictly, or some app's own, read by its names. */
export function translateOtherJson(record: JsonObject, options: InputOptions, mapped: boolean): Translation {
  const mapping = mapped ? options.mapping : undefined;
  const plan = planFor(record, mapping ?? NO_MAP);
  if (!mapped && usesOwnNames(record, plan, options.live)) return draft(record);
  return translateColumns(record, plan, mapping === options.mapping ? options : { ...options, mapping });
}
