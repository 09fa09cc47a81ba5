export const EVENT_TYPES = [
  'login',
  'logout',
  'verified',
  'password_changed',
  'email_changed',
  'mfa_changed',
  'credential_added',
  'signup',
  'password_reset_requested',
  'activity',
] as const;
export const FAILURE_REASONS = [
  'bad_password',
  'unknown_user',
  'mfa_failed',
  'mfa_required',
  'locked',
  'other',
] as const;

export type EventType = (typeof EVENT_TYPES)[number];
export type FailureReason = (typeof FAILURE_REASONS)[number];
export type Outcome = 'success' | 'failure';

/** Where and how to write to a user. */
export interface Contact {
  email?: string;
  name?: string;
  locale?: string;
  timeZone?: string;
}

/** A checked event. All its text is printable, well formed and of bounded length. */
export interface LoginEvent extends Contact {
  type: EventType;
  id?: string;
  timeMs: number;
  app: string;
  /** Always set on a login, unless it is only being assessed. */
  outcome?: Outcome;
  /** In its canonical spelling. Always set on a login, a reset request and an activity. */
  ip?: string;
  userId?: string;
  /** As typed. It may be a mistyped password, so it is stored only once it has signed in. */
  username?: string;
  reason?: FailureReason;
  userAgent?: string;
  /** By lower-case header name. */
  clientHints?: Record<string, string>;
  deviceId?: string;
  sessionId?: string;
  /** The member of staff who is signed in as the user. */
  actor?: string;
}

export interface NormaliseOptions {
  /** When the event arrived: its time if it has none. */
  arrivedAtMs: number;
  /** Live events more than five minutes in the future count as arriving now. */
  live: boolean;
  /** The app of an event that names none. */
  app?: string;
  /** The zone of a time that names none. */
  timeZone?: string;
  /** Addresses and CIDR ranges to skip in a list of forwarded addresses. */
  trustedProxies?: readonly string[];
  /** Lets a login go without an outcome, for `assess`. */
  outcomeOptional?: boolean;
  /** Called each time something was assumed, with the same text for the same assumption. */
  warn?: (message: string) => void;
}

/** What one record of input turned out to be. An error names the field and the cause. */
export type Reading =
  | { kind: 'event'; event: LoginEvent }
  | { kind: 'skipped'; why: string }
  | { kind: 'rejected'; error: string };

/** An event that has been given an id, if it came without one. */
export type IdentifiedEvent = LoginEvent & { id: string };
