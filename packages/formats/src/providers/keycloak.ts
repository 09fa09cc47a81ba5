import type { EventType, FailureReason, JsonObject } from '#events';
import { draft, type Fields, type Translation } from '../draft.js';
import { textAt, textOf } from '../paths.js';
import { complete, failure, notALogin, SUCCESS, type Provider } from './provider.js';

// The names are those of org.keycloak.events.EventType and org.keycloak.events.Errors.
const ACCOUNT_EVENTS = new Map<string, EventType>([
  ['LOGOUT', 'logout'],
  ['UPDATE_PASSWORD', 'password_changed'],
  ['UPDATE_EMAIL', 'email_changed'],
  ['UPDATE_TOTP', 'mfa_changed'],
  ['REMOVE_TOTP', 'mfa_changed'],
]);
const REASONS = new Map<string, FailureReason>([
  ['invalid_user_credentials', 'bad_password'],
  ['user_not_found', 'unknown_user'],
  ['user_disabled', 'locked'],
  ['user_temporarily_disabled', 'locked'],
]);

/** Webhook extensions put `access.` before the type. */
const typeOf = (record: JsonObject): string => textOf(record.type).replace(/^access\./, '');

function meaningOf(record: JsonObject, details: unknown): Fields | undefined {
  const name = typeOf(record);
  if (name === 'LOGIN') return SUCCESS;
  if (name === 'LOGIN_ERROR') return failure(REASONS.get(textOf(record.error)) ?? 'other');
  // For passwords and one-time codes, Keycloak sends this beside the older event.
  const isPasskey = name === 'UPDATE_CREDENTIAL' && textAt(details, 'credential_type').startsWith('webauthn');
  const type = isPasskey ? 'credential_added' : ACCOUNT_EVENTS.get(name);
  return type && { type };
}

function fieldsOf(record: JsonObject, details: unknown): Fields | undefined {
  const meaning = meaningOf(record, details);
  return (
    meaning && {
      ...meaning,
      ip: record.ipAddress,
      userId: record.userId,
      username: textAt(details, 'username'),
      email: textAt(details, 'updated_email', 'email', 'username'),
      userAgent: textAt(details, 'user_agent', 'userAgent'),
      sessionId: record.sessionId,
    }
  );
}

/** A log line holds the details among the other fields, and has a time only if its logger adds one. */
export function translateKeycloakPairs(pairs: JsonObject): Translation {
  const fields = fieldsOf(pairs, pairs);
  return fields ? draft(fields) : notALogin('Keycloak', typeOf(pairs) || 'admin event');
}

export const keycloak: Provider = {
  recognises: (record) =>
    ('realmId' in record || ('ipAddress' in record && ('clientId' in record || 'details' in record))) &&
    ('operationType' in record || (/^[A-Z\d_]+$/.test(typeOf(record)) && !('outcome' in record))),

  translate(record) {
    const fields = fieldsOf(record, record.details ?? record);
    if (!fields) return notALogin('Keycloak', typeOf(record) || 'admin event');
    const names = { time: 'time', ip: 'ipAddress', userId: 'userId' };
    return complete('Keycloak', { ...fields, id: record.id ?? record.uid, time: record.time }, names);
  },
};
