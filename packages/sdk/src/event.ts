import { forwardedAddress } from './address.js';
import { type AnyHeaders, headerReader } from './headers.js';

type Text = string | null | undefined;

/** Whose account it is, and how to write to them. */
export interface Identity {
  /** Pass a 64-bit id as a string or a bigint. */
  userId?: string | number | bigint | null | undefined;
  /** As it was typed. */
  username?: Text;
  email?: Text;
  name?: Text;
  locale?: Text;
  timeZone?: Text;
  /** The member of staff who signs in as this user. */
  actor?: Text;
}

export type AccountEventType =
  | 'logout'
  | 'verified'
  | 'password_reset_requested'
  | 'password_changed'
  | 'email_changed'
  | 'mfa_changed'
  | 'credential_added';

export interface EventFacts extends Identity {
  /** `login` by default. */
  type?: 'login' | 'signup' | 'activity' | AccountEventType | undefined;
  outcome?: 'success' | 'failure' | undefined;
  reason?: 'bad_password' | 'unknown_user' | 'mfa_failed' | 'locked' | 'other' | undefined;
  ip?: Text;
  /** The request's headers. Only the user agent and the client hints are taken. */
  headers?: AnyHeaders | undefined;
  /** A Fetch `Request`, in place of `headers`. Without `ip`, the address comes from its forwarding headers. */
  request?: { headers: AnyHeaders } | undefined;
  userAgent?: Text;
  deviceId?: Text;
  /** A handle for the session, never its secret. */
  sessionId?: Text;
  /** Random by default. */
  id?: Text;
  /** Now by default. */
  time?: Date | undefined;
}

/** The fields that the SDK itself reads back. */
export type WireEvent = Partial<Record<'outcome' | 'userId' | 'username' | 'ip', string>>;

/** Browsers send these only when asked. */
export const HINTS_TO_ASK_FOR = [
  'sec-ch-ua-platform-version',
  'sec-ch-ua-model',
  'sec-ch-ua-full-version-list',
];
const CLIENT_HINTS = ['sec-ch-ua', 'sec-ch-ua-mobile', 'sec-ch-ua-platform', ...HINTS_TO_ASK_FOR];

const FIELDS = [
  'outcome',
  'reason',
  'ip',
  'userId',
  'username',
  'userAgent',
  'deviceId',
  'sessionId',
  'actor',
  'id',
];
const CONTACT_FIELDS = ['email', 'name', 'locale', 'timeZone'];

// An attacker must not be able to hide a login by making its event too large to be accepted.
const MAX_CODE_POINTS = 512;

/** Takes anything: a parsed form may hold an object where a name was expected, and an id may be an ObjectId. */
export function textOf(value: unknown): string | undefined {
  const { toString } = Object(value) as { toString?: unknown };
  if (typeof toString !== 'function') return undefined;
  const text = Array.isArray(value)
    ? value.filter((part) => typeof part === 'string').join()
    : (toString.call(value) as string);
  if (value === null || value === undefined || text === '' || text === '[object Object]') return undefined;
  return Array.from(text.slice(0, 2 * MAX_CODE_POINTS))
    .slice(0, MAX_CODE_POINTS)
    .join('')
    .toWellFormed();
}

function pickText(source: object, names: string[]): Record<string, string> {
  const picked: Record<string, string> = {};
  for (const name of names) {
    const text = textOf((source as Record<string, unknown>)[name]);
    if (text !== undefined) picked[name] = text;
  }
  return picked;
}

/** Copies only known fields, so a user record that was spread into the facts leaks no password hash. */
export function toEvent(facts: EventFacts, app: string | undefined): WireEvent {
  if (typeof facts.userId === 'number' && !Number.isSafeInteger(facts.userId)) {
    throw new Error('userId is a number that may have been rounded: pass a string or a bigint');
  }
  const type = facts.type ?? 'login';
  const header = headerReader(facts.headers ?? facts.request?.headers);
  const clientHints = pickText(
    Object.fromEntries(CLIENT_HINTS.map((name) => [name, header(name)])),
    CLIENT_HINTS,
  );
  const event = {
    id: crypto.randomUUID(),
    time: (facts.time ?? new Date()).toISOString(),
    app,
    type,
    ip: facts.request && forwardedAddress(header, {}),
    userAgent: textOf(header('user-agent')),
    clientHints: Object.keys(clientHints).length > 0 ? clientHints : undefined,
  };
  const signedIn = type === 'login' ? facts.outcome === 'success' : type !== 'password_reset_requested';
  return Object.assign(event, pickText(facts, signedIn ? [...FIELDS, ...CONTACT_FIELDS] : FIELDS));
}
