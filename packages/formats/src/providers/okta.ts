import type { EventType, FailureReason, JsonObject } from '#events';
import type { Fields } from '../draft.js';
import { at, firstAt, listAt, textAt, textOf, tryJson } from '../paths.js';
import { complete, failure, inUtc, notALogin, SUCCESS, type Provider } from './provider.js';

// https://developer.okta.com/docs/reference/api/event-types/
const RESET = 'user.account.reset_password';
const IMPERSONATION = 'user.session.impersonation.initiate';
const ACCOUNT_EVENTS = new Map<string, EventType>([
  ['user.session.end', 'logout'],
  ['user.session.context.change', 'activity'],
  ['user.lifecycle.create', 'signup'],
  ['user.account.update_password', 'password_changed'],
  [RESET, 'password_changed'],
  ['system.email.password_reset.sent_message', 'password_reset_requested'],
  ['system.sms.send_password_reset_message', 'password_reset_requested'],
  ['system.voice.send_password_reset_call', 'password_reset_requested'],
  ['user.account.update_primary_email', 'email_changed'],
  ['user.mfa.factor.activate', 'mfa_changed'],
  ['user.mfa.factor.deactivate', 'mfa_changed'],
  ['user.mfa.factor.reset_all', 'mfa_changed'],
]);
const REASONS = new Map<string, FailureReason>([
  ['INVALID_CREDENTIALS', 'bad_password'],
  ['UNKNOWN_USER', 'unknown_user'],
  ['LOCKED_OUT', 'locked'],
]);
/** Identity Engine offers these in place of a password, so failing one does not show that it is known. */
const FIRST_FACTOR = /EMAIL|SIGNED_NONCE|WEBAUTHN/;

/** Okta writes "unknown" for what it does not know. Taken as an id, that would merge all strangers into one. */
const known = (value: unknown): unknown => (value === 'unknown' || value === 'null' ? undefined : value);

function failedFactor(record: JsonObject): Fields | undefined {
  const factor = textAt(record, 'debugContext.debugData.factor');
  // A wrong password is counted by its `user.session.start`.
  if (factor.includes('PASSWORD')) return undefined;
  return failure(FIRST_FACTOR.test(factor) ? 'other' : 'mfa_failed');
}

function meaningOf(record: JsonObject): Fields | undefined {
  const result = textAt(record, 'outcome.result');
  const failed = result === 'FAILURE' || result === 'DENY';
  switch (record.eventType) {
    case 'user.session.start':
      if (result === '') return {};
      if (failed) return failure(REASONS.get(textAt(record, 'outcome.reason')) ?? 'other');
      return result === 'SUCCESS' || result === 'ALLOW' ? SUCCESS : undefined;
    case 'user.authentication.auth_via_mfa':
      return failed ? failedFactor(record) : undefined;
    case 'user.mfa.okta_verify.deny_push':
      return failure('mfa_failed');
    case IMPERSONATION:
      return result === 'SUCCESS'
        ? { ...SUCCESS, actor: textAt(record, 'actor.alternateId', 'actor.id') }
        : undefined;
    default: {
      const type = ACCOUNT_EVENTS.get(textOf(record.eventType));
      return type && result === 'SUCCESS' ? { type } : undefined;
    }
  }
}

const clientOf = (record: JsonObject): Fields => ({
  ip: known(firstAt(record, 'client.ipAddress', 'request.ipChain.0.ip')),
  userAgent: at(record, 'client.userAgent.rawUserAgent'),
  deviceId: at(record, 'debugContext.debugData.dtHash'),
  // A reset is proved by its link or code, and Porchlight knows it by its lack of a session.
  sessionId:
    record.eventType === RESET ? undefined : known(at(record, 'authenticationContext.externalSessionId')),
});

export const okta: Provider = {
  recognises: (record) =>
    typeof record.eventType === 'string' &&
    record.eventType.includes('.') &&
    ('actor' in record || 'published' in record || 'uuid' in record),

  translate(record) {
    const meaning = meaningOf(record);
    const impersonates = record.eventType === IMPERSONATION;
    const targets = meaning?.type !== undefined || impersonates ? listAt(record, 'target') : [];
    const target = targets.find((candidate) => at(candidate, 'type') === 'User');
    if (!meaning || (impersonates && !target)) return notALogin('Okta', textOf(record.eventType));
    const user = target ?? record.actor;
    const login = known(at(user, 'alternateId'));
    // An administrator's device and session are not the user's. Okta itself acts for a visitor who is signed out.
    const isOwnClient =
      at(user, 'id') === at(record.actor, 'id') ||
      (meaning.type === 'password_reset_requested' && at(record.actor, 'type') === 'SystemPrincipal');
    const fields = {
      ...meaning,
      ...((isOwnClient || impersonates) && clientOf(record)),
      id: record.uuid,
      time: inUtc(record.published),
      userId: known(at(user, 'id')),
      username: login,
      email: login,
      name: known(at(user, 'displayName')),
    };
    const names = {
      outcome: 'outcome.result',
      time: 'published',
      ip: 'client.ipAddress',
      userId: 'actor.id',
    };
    return complete('Okta', fields, names);
  },
};

/** Okta takes only 200 or 204 as the answer to an event hook. */
export function isOktaHook(body: Buffer): boolean {
  const type = 'com.okta.event_hook';
  return body.includes(type) && at(tryJson(body.toString()), 'eventType') === type;
}
