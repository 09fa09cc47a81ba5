import { EVENT_TYPES } from '#events';
import type { EventType, FailureReason, FieldMap, Outcome } from '#events';

const MAX_WORDS_LENGTH = 200;

/** `LoginFailed`, `user.login.failed` and `LOGIN_FAILED` all become plain lower-case words. */
const plain = (text: string): string =>
  text
    .slice(0, MAX_WORDS_LENGTH)
    .normalize('NFKC')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();

const YES = /^(?:true|t|yes|y|1|wahr|ja|vrai|oui|verdadero|sí|200|204)$/;
const NO = /^(?:false|f|no|n|0|falsch|nein|faux|non|falso|401|403|423|429)$/;
const FAILED =
  /\b(?:fail\w*|error|denied|deny|invalid|reject\w*|blocked|locked|wrong|bad|incorrect|unsuccessful|unauthori[sz]ed|not?)\b/;
const SUCCEEDED =
  /\b(?:succe\w+|ok|accept\w*|allow\w*|granted|pass|passed|authenticated|(?:logged|signed) [io]n)\b/;
const LOGIN =
  /^(?:\w+ )?(?:\w+ )?(?:(?:log(?:ged)?|sign(?:ed)?) ?[io]n|auth|authenticat\w+)(?: (?:attempt\w*|succe\w+|ok|fail\w*|error|denied|rejected|blocked))?$/;
const LOGOUT = /\b(?:log(?:ged)?|sign(?:ed)?) ?o(?:ut|ff)$/;

const REASONS: [RegExp, FailureReason][] = [
  [/\b(?:mfa|2fa|t?otp|factor)\b/, 'mfa_failed'],
  [/\b(?:lock|disabled|suspended)/, 'locked'],
  [/password|credential/, 'bad_password'],
  [/(?:unknown|no such|invalid) (?:user|account)|not (?:found|exist)/, 'unknown_user'],
];

/** `meansFailure` is for a column such as "failed", where true is bad news. */
export function outcomeOfWords(text: string, map?: FieldMap, meansFailure = false): Outcome | undefined {
  const { success, failure } = map ?? {};
  const value = text.trim().toLowerCase();
  if (success?.includes(value)) return 'success';
  if (failure?.includes(value)) return 'failure';
  if (value === 'success' || value === 'failure') return value;
  if (success ?? failure) {
    if (value === '' || (success && failure)) return undefined;
    return success ? 'failure' : 'success';
  }
  const number = value === '' ? NaN : Number(value.replace(',', '.'));
  const words = Number.isNaN(number) ? plain(text) : String(number);
  if (YES.test(words)) return meansFailure ? 'failure' : 'success';
  if (NO.test(words)) return meansFailure ? 'success' : 'failure';
  if (FAILED.test(words)) return 'failure';
  return SUCCEEDED.test(words) ? 'success' : undefined;
}

export function typeOfWords(text: string): EventType | undefined {
  const words = plain(text);
  if (LOGIN.test(words)) return 'login';
  if (LOGOUT.test(words)) return 'logout';
  return EVENT_TYPES.find((type) => type === words.replaceAll(' ', '_'));
}

export function reasonOfWords(text: string): FailureReason | undefined {
  const words = plain(text);
  return words === '' ? undefined : (REASONS.find(([pattern]) => pattern.test(words))?.[1] ?? 'other');
}
