import type { Contact } from '#events';
import type { Place } from '#fingerprint';
import type { Verdict } from './verdict.js';

/** When, where and on what something happened, as a person is told it. */
export interface Sighting {
  timeMs: number;
  deviceLabel: string;
  ip?: string;
  place?: Pick<Place, 'country' | 'city' | 'label' | 'timeZone'>;
}

/** All that is needed to describe a successful login, and later to confirm or deny it. */
export interface LoginRef extends Sighting {
  eventId: string;
  /** The id of the profile's device that it was filed under. */
  deviceId: string;
  /** The prefix of its address. */
  block: string;
  /** The hash of its `deviceId`, if it had one. */
  cookie?: string;
  /** The cookie is one of the owner's, and may have been stolen. */
  copiedCookie?: true;
  sessionId?: string;
}

export type CredentialChange = 'password_changed' | 'email_changed' | 'mfa_changed' | 'credential_added';

export type Notice =
  | { kind: 'new_login' | 'confirm_login'; login: LoginRef; verdict: Verdict }
  | { kind: 'account_entered'; login: LoginRef; incidentId: string }
  | { kind: 'second_factor_failed' | 'push_bombing'; login: LoginRef; count: number }
  | { kind: 'failed_attempts'; count: number; sinceMs: number; last: Sighting }
  | { kind: CredentialChange; sighting: Sighting; newEmail?: string; login?: LoginRef }
  | { kind: 'device_signed_out'; sighting: Sighting; devices: number; by: 'user' | 'app' | 'operator' };

/** Something a user should be told. It cannot be mailed if `to` has no address. */
export interface AddressedNotice {
  to: Contact;
  notice: Notice;
}
