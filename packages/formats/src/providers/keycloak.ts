import type { EventType, JsonObject } from '#events';
import { draft, type Fields, type Translation } from '../draft.js';
import { at, textAt, textOf } from '../paths.js';
import { complete, failure, notALogin, SUCCESS, type Provider } from './provider.js';

// The names are those of org.keycloak.events.EventType and org.keycloak.events.Errors. The listener in
// packages/keycloak must read them the same way, so both are tested on test/vectors/keycloak.json.
const PASSKEY = 'webauthn-passwordless';
const ACCOUNT_EVENTS = new Map<string, EventType>([
  ['LOGOUT', 'logout'],
  ['REGISTER', 'signup'],
  ['SEND_RESET_PASSWORD', 'password_reset_requested'],
  ['REMOVE_CREDENTIAL', 'mfa_changed'],
  ['FEDERATED_IDENTITY_LINK', 'credential_added'],
]);
/** Since version 26, each of these names its credential and repeats an UPDATE_ or REMOVE_CREDENTIAL. */
const OLDER_EVENTS = new Map<string, EventType>([
  ['UPDATE_PASSWORD', 'password_changed'],
  ['UPDATE_TOTP', 'mfa_changed'],
  ['REMOVE_TOTP', 'mfa_changed'],
]);

/** Webhook extensions put `access.` before the type. */
const typeOf = (record: JsonObject): string => textOf(record.type).replace(/^access\./, '');

/** Nothing for errors that are no attempt at a password, such as an expired page or a wrong redirect. */
function failureOf(error: string, details: unknown): Fields | undefined {
  if (error === 'user_not_found') return failure('unknown_user');
  if (error === 'user_disabled' || error === 'user_temporarily_disabled') return failure('locked');
  if (error !== 'invalid_user_credentials') return undefined;
  const credential = textAt(details, 'credential_type');
  // A passkey stands in for the password, so its failure does not show that the password is known.
  if (credential === PASSKEY) return failure('other');
  const isSecondFactor = credential
    ? credential !== 'password'
    : textAt(details, 'selected_credential_id') !== '';
  return failure(isSecondFactor ? 'mfa_failed' : 'bad_password');
}

function changeOf(name: string, details: unknown): EventType | undefined {
  const credential = textAt(details, 'credential_type');
  if (name === 'UPDATE_CREDENTIAL') {
    if (credential === 'password') return 'password_changed';
    return credential === PASSKEY ? 'credential_added' : 'mfa_changed';
  }
  if (name === 'UPDATE_EMAIL' || name === 'UPDATE_PROFILE') {
    const updated = textAt(details, 'updated_email').toLowerCase();
    return updated && updated !== textAt(details, 'previous_email').toLowerCase()
      ? 'email_changed'
      : undefined;
  }
  return ACCOUNT_EVENTS.get(name) ?? (credential ? undefined : OLDER_EVENTS.get(name));
}

function meaningOf(record: JsonObject, details: unknown): Fields | undefined {
  const name = typeOf(record);
  if (name === 'LOGIN') return SUCCESS;
  if (name === 'LOGIN_ERROR') return failureOf(textOf(record.error), details);
  if (name === 'IMPERSONATE') return { ...SUCCESS, actor: at(details, 'impersonator') ?? 'administrator' };
  const asksReset = name === 'RESET_PASSWORD_ERROR' && record.error === 'user_not_found';
  const type = asksReset ? 'password_reset_requested' : changeOf(name, details);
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
