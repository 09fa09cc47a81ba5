import { foldName, isSessionEvent } from './account.js';
import { clientAddress } from './address.js';
import { copyClient } from './client.js';
import { copyContact } from './contact.js';
import { EVENT_TYPES, FAILURE_REASONS } from './event.js';
import type { EventType, LoginEvent, NormaliseOptions, Reading } from './event.js';
import { brokenLimit, isObject, type JsonObject } from './json.js';
import { isNothing, isPlaceholder, namesNoAccount } from './placeholders.js';
import { cleanId, cleanUsername, quote } from './text.js';
import { parseTimeMs } from './time.js';

const OUTCOMES = ['success', 'failure'] as const;
const MAX_CLOCK_SKEW_MS = 5 * 60_000;
const LAST_TIME_MS = Date.UTC(9999, 11, 31);
const NEEDS_IP: Partial<Record<EventType, string>> = {
  login: 'a login',
  password_reset_requested: 'a reset request',
  activity: 'an activity event',
};
const NEEDS_SESSION: Partial<Record<EventType, string>> = {
  verified: 'a verified event names the session that passed the check',
  activity: 'an activity event names the session that made the request',
};

export const isAbsent = (value: unknown): boolean =>
  value === undefined || value === null || (typeof value === 'string' && value.trim() === '');

export const rejected = (error: string): Reading => ({ kind: 'rejected', error });

const either = (camel: unknown, snake: unknown): unknown => (isAbsent(camel) ? snake : camel);

function wordOf<Word extends string>(value: unknown, words: readonly Word[]): Word | undefined {
  if (typeof value !== 'string') return undefined;
  const folded = value.trim().toLowerCase();
  return words.find((word) => word === folded);
}

function idOf(value: unknown, clean = cleanId): string | undefined {
  if (typeof value === 'string') return isAbsent(value) ? undefined : clean(value);
  // A larger number has already lost digits, and might be taken for someone else's id.
  return typeof value === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER ? String(value) : undefined;
}

const notAnId = (field: string, value: unknown): string =>
  typeof value === 'number'
    ? `${field}: is a number too large to be exact; write all its digits, or send a string`
    : `${field}: must be a string or a number`;

// Each step fills in its part of the event, and returns an error if it cannot.

function readOutcome(input: JsonObject, event: LoginEvent, options: NormaliseOptions): string | undefined {
  if (event.type !== 'login') return undefined;
  if (isAbsent(input.outcome)) {
    return options.outcomeOptional ? undefined : 'outcome: is missing; a login needs "success" or "failure"';
  }
  event.outcome = wordOf(input.outcome, OUTCOMES);
  if (!event.outcome) return `outcome: ${quote(input.outcome)} is not "success" or "failure"`;
  if (event.outcome === 'failure' && !isAbsent(input.reason)) {
    event.reason = wordOf(input.reason, FAILURE_REASONS) ?? 'other';
  }
  return undefined;
}

function readAddress(input: JsonObject, event: LoginEvent, options: NormaliseOptions): string | undefined {
  const ip = clientAddress(input.ip, options.trustedProxies);
  if (ip !== undefined) event.ip = ip;
  const needs = NEEDS_IP[event.type];
  if (ip !== undefined || needs === undefined) return undefined;
  if (isAbsent(input.ip)) return `ip: is missing; ${needs} needs the client's address`;
  return `ip: ${quote(input.ip)} is not an IP address`;
}

function readTime(input: JsonObject, event: LoginEvent, options: NormaliseOptions): string | undefined {
  if (isAbsent(input.time)) return undefined;
  const timeMs = parseTimeMs(input.time, options);
  if (Number.isNaN(timeMs)) {
    return `time: ${quote(input.time)} is not an RFC 3339 time, or Unix seconds or milliseconds`;
  }
  if (options.live && timeMs > options.arrivedAtMs + MAX_CLOCK_SKEW_MS) {
    options.warn?.(
      "An event more than 5 minutes in the future counts as arriving now. Check the app's clock.",
    );
    return undefined;
  }
  if (timeMs < 0 || timeMs > LAST_TIME_MS) return `time: ${quote(input.time)} is not between 1970 and 9999`;
  event.timeMs = timeMs;
  return undefined;
}

function readIds(input: JsonObject, event: LoginEvent, options: NormaliseOptions): string | undefined {
  function isReal(field: string, id: string | undefined, isFake = isPlaceholder): id is string {
    if (id === undefined || !isFake(id)) return id !== undefined;
    options.warn?.(`A ${field} that is a placeholder, such as "undefined", is ignored.`);
    return false;
  }
  const id = idOf(input.id);
  if (isReal('value of id', id, isNothing)) event.id = id;
  const sessionId = idOf(either(input.sessionId, input.session_id));
  if (isReal('sessionId', sessionId)) event.sessionId = sessionId;
  const deviceId = idOf(either(input.deviceId, input.device_id));
  if (isReal('deviceId', deviceId)) event.deviceId = deviceId;
  const why = NEEDS_SESSION[event.type];
  return why === undefined || event.sessionId !== undefined ? undefined : `sessionId: is missing; ${why}`;
}

function readAccount(input: JsonObject, event: LoginEvent): string | undefined {
  const givenId = either(input.userId, input.user_id);
  const givenName = either(input.username, input.user_name);
  const userId = idOf(givenId);
  const username = idOf(givenName, cleanUsername);
  if (username !== undefined) event.username = username;
  if (userId !== undefined && !namesNoAccount(event, userId)) event.userId = userId;

  // Whatever an attacker sent in place of a name, the attempt counts against its source.
  if (event.type === 'login' && event.outcome !== 'success') return undefined;
  // Falling back on the name would file the event under another account.
  if (userId === undefined && !isAbsent(givenId)) return notAnId('userId', givenId);
  if (event.userId !== undefined || username !== undefined) return undefined;
  if (userId !== undefined) {
    const needsNoUser =
      event.type === 'password_reset_requested' || (isSessionEvent(event) && event.sessionId !== undefined);
    return needsNoUser
      ? undefined
      : `userId: ${quote(userId)} is a placeholder; send the account's own id, or its username`;
  }
  if (!isAbsent(givenName)) return notAnId('username', givenName);
  if (isSessionEvent(event)) {
    if (event.sessionId !== undefined) return undefined;
    return 'userId: is missing; a logout needs a userId, a username or a sessionId';
  }
  return `userId: is missing; ${event.type === 'login' ? 'a success' : event.type} needs a userId or a username`;
}

/** Many logs have an `actor` that is an object, or the user herself. Neither is a member of staff. */
function copyActor(input: JsonObject, event: LoginEvent, options: NormaliseOptions): void {
  if (isAbsent(input.actor)) return;
  const actor = idOf(input.actor);
  if (actor === undefined) {
    options.warn?.('An actor that is not a string or a number is ignored.');
    return;
  }
  const ownNames = [event.userId, event.username, event.email];
  if (!ownNames.some((name) => name !== undefined && foldName(name) === foldName(actor))) event.actor = actor;
}

/** Checks one event in the contract's form, and keeps only its known fields. Never throws. */
export function normaliseEvent(input: unknown, options: NormaliseOptions): Reading {
  if (!isObject(input)) return rejected('event: must be a JSON object');
  const overLimit = brokenLimit(input);
  if (overLimit) return rejected(overLimit);

  const type = isAbsent(input.type) ? 'login' : wordOf(input.type, EVENT_TYPES);
  if (!type) return rejected(`type: ${quote(input.type)} is not one of ${EVENT_TYPES.join(', ')}`);
  // A second check that failed must not confirm a session, nor a refused password change clear an alarm.
  if (type !== 'login' && !isAbsent(input.outcome)) {
    const outcome = wordOf(input.outcome, OUTCOMES);
    if (!outcome) return rejected(`outcome: ${quote(input.outcome)} is not "success" or "failure"`);
    // A reset that was refused, as for an unknown name, was still asked for.
    if (outcome === 'failure' && type !== 'password_reset_requested')
      return { kind: 'skipped', why: `${type} that failed` };
  }
  const app = isAbsent(input.app) ? (idOf(options.app) ?? 'default') : idOf(input.app);
  if (app === undefined) return rejected(notAnId('app', input.app));

  const event: LoginEvent = { type, timeMs: options.arrivedAtMs, app };
  const error =
    readOutcome(input, event, options) ??
    readAddress(input, event, options) ??
    readIds(input, event, options) ??
    readAccount(input, event) ??
    readTime(input, event, options);
  if (error) return rejected(error);
  copyClient(input, event);
  if (event.outcome !== 'failure' && type !== 'password_reset_requested') copyContact(input, event);
  copyActor(input, event, options);
  return { kind: 'event', event };
}

/** The event as the contract writes it. Normalising that gives the same event again. */
export function toWire({ timeMs, ...fields }: LoginEvent): JsonObject {
  return { time: new Date(timeMs).toISOString(), ...fields };
}
