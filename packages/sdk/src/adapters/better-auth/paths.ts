import type { AccountEventType } from '../../event.js';

// What each of Better Auth's endpoints, and those of its own plug-ins, means to Porchlight.

/** Where a secret can be guessed. The value names the field, of the body and of the user, that tells the account. */
export const SIGN_INS = new Map([
  ['/sign-in/email', 'email'],
  ['/sign-in/email-otp', 'email'],
  ['/sign-in/username', 'username'],
  ['/sign-in/phone-number', 'phoneNumber'],
]);

export const RESET_REQUESTS = new Map([
  ['/request-password-reset', 'email'],
  ['/email-otp/request-password-reset', 'email'],
  ['/forget-password/email-otp', 'email'],
  ['/phone-number/request-password-reset', 'phoneNumber'],
]);

/** Resets by a code. The reset by a link names no account, only its token. */
export const RESETS = new Map([
  ['/email-otp/reset-password', 'email'],
  ['/phone-number/reset-password', 'phoneNumber'],
]);

export const CHANGES = new Map<string, AccountEventType>([
  ['/change-password', 'password_changed'],
  ['/two-factor/enable', 'mfa_changed'],
  ['/two-factor/disable', 'mfa_changed'],
  ['/two-factor/generate-backup-codes', 'mfa_changed'],
  ['/passkey/verify-registration', 'credential_added'],
  ['/api-key/create', 'credential_added'],
]);

export const EMAIL_CHANGES = [
  '/change-email',
  '/verify-email',
  '/email-otp/change-email',
  '/admin/update-user',
];

/** These need no session, so they must work for a browser that still holds a bad one. */
export const OPEN = [
  '/sign-in/',
  '/sign-up/',
  '/sign-out',
  '/callback/',
  '/reset-password',
  '/verify-email',
  '/magic-link/verify',
  '/one-tap/callback',
  '/passkey/generate-authenticate-options',
  '/passkey/verify-authentication',
  '/ok',
  '/error',
  ...RESET_REQUESTS.keys(),
  ...RESETS.keys(),
];

/** Whatever would let an intruder stay, or act through another session: the list of sessions holds their tokens. */
export const SENSITIVE = [
  ...CHANGES.keys(),
  '/change-email',
  '/email-otp/request-email-change',
  '/email-otp/change-email',
  '/phone-number/verify',
  '/delete-user',
  '/link-social',
  '/unlink-account',
  '/get-access-token',
  '/refresh-token',
  '/list-sessions',
  '/revoke-',
  '/two-factor/get-totp-uri',
  '/passkey/generate-register-options',
  '/passkey/delete-passkey',
  '/one-time-token/generate',
  '/device/approve',
  '/admin/',
];

export const isAmong = (path: string, starts: string[]): boolean =>
  starts.some((start) => path.startsWith(start));
