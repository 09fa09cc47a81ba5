import type { EventType, FailureReason, JsonObject } from '#events';
import type { Fields } from '../draft.js';
import { at, firstAt, textAt, textOf } from '../paths.js';
import { complete, failure, inUtc, notALogin, SUCCESS, type Provider } from './provider.js';

// https://developer.okta.com/docs/reference/api/event-types/
const ACCOUNT_EVENTS = new Map<string, EventType>([
  ['user.session.end', 'logout'],
  ['user.account.update_password', 'password_changed'],
  ['user.account.update_primary_email', 'email_changed'],
  ['user.mfa.factor.activate', 'mfa_changed'],
  ['user.mfa.factor.deactivate', 'mfa_changed'],
]);
const REASONS = new Map<string, FailureReason>([
  ['INVALID_CREDENTIALS', 'bad_password'],
  ['UNKNOWN_USER', 'unknown_user'],
  ['LOCKED_OUT', 'locked'],
]);

/** Okta writes "unknown" for what it does not know. Taken as an id, that would merge all strangers into one. */
const known = (value: unknown): unknown => (value === 'unknown' || value === 'null' ? undefined : value);

function meaningOf(record: JsonObject): Fields | undefined {
  const result = textAt(record, 'outcome.result');
  const failed = result === 'FAILURE' || result === 'DENY';
  if (record.eventType === 'user.session.start') {
    if (result === '') return {};
    if (failed) return failure(REASONS.get(textAt(record, 'outcome.reason')) ?? 'other');
    return result === 'SUCCESS' || result === 'ALLOW' ? SUCCESS : undefined;
  }
  if (record.eventType === 'user.authentication.auth_via_mfa') {
    // A wrong password is counted by its `user.session.start`.
    const isPassword = textAt(record, 'debugContext.debugData.factor').includes('PASSWORD');
    return failed && !isPassword ? failure('mfa_failed') : undefined;
  }
  const type = ACCOUNT_EVENTS.get(textOf(record.eventType));
  return type && result === 'SUCCESS' ? { type } : undefined;
}

const clientOf = (record: JsonObject): Fields => ({
  ip: known(firstAt(record, 'client.ipAddress', 'request.ipChain.0.ip')),
  userAgent: at(record, 'client.userAgent.rawUserAgent'),
  deviceId: at(record, 'debugContext.debugData.dtHash'),
  sessionId: known(at(record, 'authenticationContext.externalSessionId')),
});

export const okta: Provider = {
  recognises: (record) =>
    typeof record.eventType === 'string' &&
    record.eventType.includes('.') &&
    ('actor' in record || 'published' in record || 'uuid' in record),

  translate(record) {
    const meaning = meaningOf(record);
    if (!meaning) return notALogin('Okta', textOf(record.eventType));
    const targets: unknown[] = meaning.type && Array.isArray(record.target) ? record.target : [];
    const user = targets.find((target) => at(target, 'type') === 'User') ?? record.actor;
    const login = known(at(user, 'alternateId'));
    const fields = {
      ...meaning,
      // An administrator's device and session are not the user's.
      ...(at(user, 'id') === at(record.actor, 'id') && clientOf(record)),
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
