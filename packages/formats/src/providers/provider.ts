import { cleanText, isAbsent } from '#events';
import type { FailureReason, JsonObject } from '#events';
import { draft, reject, skip } from '../draft.js';
import type { Fields, Refusal, Translation } from '../draft.js';

const MAX_KIND_LENGTH = 60;

/** One vendor's or standard's way of writing an event. */
export interface Provider {
  recognises(record: JsonObject): boolean;
  translate(record: JsonObject): Translation;
}

export const SUCCESS: Fields = { outcome: 'success' };
export const failure = (reason: FailureReason): Fields => ({ outcome: 'failure', reason });

export const notALogin = (provider: string, kind: string): Refusal =>
  skip(`${provider} ${cleanText(kind, MAX_KIND_LENGTH) || 'record'}`);

/** Warehouses often drop the Z from the times of providers that only ever write UTC. */
export const inUtc = (time: unknown): unknown =>
  typeof time === 'string' && /^\d{4}-\d\d-\d\d[T ][\d:.]+$/.test(time) ? `${time}Z` : time;

/** These say nothing without the user's own client, which is absent where an administrator or a job acted. */
const ABOUT_A_CLIENT: unknown[] = ['signup', 'password_reset_requested', 'activity'];

/** What the provider calls the fields that its records must have. */
type Names = Record<'time' | 'ip' | 'userId', string> & { outcome?: string };

/** A draft, or a rejection that names the missing field in both the contract's words and the provider's. */
export function complete(provider: string, fields: Fields, names: Names): Translation {
  if (ABOUT_A_CLIENT.includes(fields.type) && isAbsent(fields.ip))
    return notALogin(provider, 'event of no client');
  if (fields.type === 'activity' && isAbsent(fields.sessionId))
    return notALogin(provider, 'event of no session');
  const isLogin = fields.type === undefined;
  const lacksAccount = isAbsent(fields.userId) && isAbsent(fields.username);
  let missing: keyof Names | undefined;
  if (isLogin && isAbsent(fields.outcome)) missing = 'outcome';
  else if (isLogin && isAbsent(fields.ip)) missing = 'ip';
  else if (isAbsent(fields.time)) missing = 'time';
  else if (fields.outcome === 'success' && lacksAccount) missing = 'userId';
  if (missing) return reject(`${missing}: is missing; ${provider} gives it as ${names[missing] ?? missing}`);
  return !isLogin && lacksAccount && isAbsent(fields.sessionId)
    ? notALogin(provider, 'event of no user')
    : draft(fields);
}
