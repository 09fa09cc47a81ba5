import type { FailureReason } from '#events';
import { isScript } from '#fingerprint';
import type { Fields } from '../draft.js';
import { failure, SUCCESS } from './provider.js';

// Entra's sign-in log and Microsoft 365's audit log share these codes.
// https://learn.microsoft.com/entra/identity-platform/reference-error-codes

const codes = (...numbers: number[]): Set<string> => new Set(numbers.map(String));

const REASONS = new Map<string, FailureReason>([
  ['50126', 'bad_password'],
  ['50064', 'bad_password'],
  ['50034', 'unknown_user'],
  ['50053', 'locked'],
  ['50057', 'locked'],
  ['500121', 'mfa_failed'],
]);
/** The password was right, and Conditional Access or the security defaults then refused the sign-in. */
const REFUSED = codes(50131, 53000, 53001, 53002, 53003, 53004, 53010, 53011, 530032, 530035);
/** The password was right, and Entra asks for more: a second factor, its set-up, or a new password. */
const PROMPTS = codes(50055, 50072, 50074, 50076, 50079, 50135, 50144, 50158);
/** Steps that show nothing about a password: consent, "stay signed in?", or a session that has run out. */
const STEPS = codes(
  ...[16000, 50058, 50078, 50089, 50097, 50125, 50127, 50129, 50132, 50133, 50140, 50173, 50199, 65001],
  ...[70043, 70044, 81010, 81012],
);

/** Older audit records give only the error's name. */
export const CODE_OF_NAME = new Map([
  ['InvalidUserNameOrPassword', '50126'],
  ['UserAccountNotFound', '50034'],
  ['IdsLocked', '50053'],
  ['UserDisabled', '50057'],
  ['InvalidPasswordExpiredPassword', '50055'],
  ['UserInformationNotProvided', '50058'],
  ['UserStrongAuthEnrollmentRequiredInterrupt', '50072'],
  ['UserStrongAuthClientAuthNRequiredInterrupt', '50074'],
  ['UserStrongAuthClientAuthNRequired', '50076'],
  ['UserStrongAuthExpired', '50078'],
  ['UserStrongAuthEnrollmentRequired', '50079'],
  ['DeviceAuthenticationRequired', '50097'],
  ['PasswordResetRegistrationRequiredInterrupt', '50125'],
  ['SsoArtifactRevoked', '50133'],
  ['KmsiInterrupt', '50140'],
  ['ExternalSecurityChallenge', '50158'],
  ['CmsiInterrupt', '50199'],
  ['DeviceNotCompliant', '53000'],
  ['BlockedByConditionalAccess', '53003'],
  ['DelegationDoesNotExist', '65001'],
]);

export const isAboutCredentials = (code: string): boolean => REASONS.has(code);

interface Client {
  userAgent: string;
  /** It posted the password itself, without Entra's sign-in page. */
  sentPassword: boolean;
}

/** What a code says of a sign-in, or nothing for a step of one that goes on. */
export function meaningOfCode(code: string, { userAgent, sentPassword }: Client): Fields | undefined {
  if (/^(?:0|success)$/i.test(code)) return SUCCESS;
  if (STEPS.has(code)) return undefined;
  if (REFUSED.has(code)) return failure('mfa_failed');
  if (!PROMPTS.has(code)) return failure(REASONS.get(code) ?? 'other');
  // A program cannot answer the prompt. In a browser it may be the owner, which only detection can tell.
  return failure(sentPassword || isScript(userAgent) ? 'mfa_failed' : 'mfa_required');
}
