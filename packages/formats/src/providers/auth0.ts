import { isObject, type JsonObject } from '#events';
import { typeOfWords } from '../columns/words.js';
import type { Fields } from '../draft.js';
import { at, firstAt, textOf } from '../paths.js';
import { complete, failure, inUtc, notALogin, SUCCESS, type Provider } from './provider.js';

// https://auth0.com/docs/deploy-monitor/logs/log-event-type-codes
// Silent authentication and token exchanges renew a session, and `scoa` is only a step on the way to `s`.
const MEANINGS = new Map<string, Fields>([
  ['s', SUCCESS],
  ['sepft', SUCCESS],
  ['sens', SUCCESS],
  ['f', failure('other')],
  ['fc', failure('other')],
  ['fcoa', failure('other')],
  ['fens', failure('other')],
  ['fepft', failure('other')],
  ['pwd_leak', failure('other')],
  ['fp', failure('bad_password')],
  ['fu', failure('unknown_user')],
  ['limit_wc', failure('locked')],
  ['limit_mu', failure('locked')],
  ['limit_sul', failure('locked')],
  ['gd_auth_failed', failure('mfa_failed')],
  ['gd_auth_rejected', failure('mfa_failed')],
  ['gd_recovery_failed', failure('mfa_failed')],
  ['slo', { type: 'logout' }],
  ['scp', { type: 'password_changed' }],
  ['sce', { type: 'email_changed' }],
  ['gd_enrollment_complete', { type: 'mfa_changed' }],
  ['gd_unenroll', { type: 'mfa_changed' }],
]);

/** A log stream wraps each entry in `data`; the Management API gives it bare. */
const entryOf = (record: JsonObject): JsonObject => (isObject(record.data) ? record.data : record);

export const auth0: Provider = {
  recognises(record) {
    const entry = entryOf(record);
    if (typeof entry.type !== 'string') return false;
    const hasId = 'log_id' in record || 'log_id' in entry;
    if (hasId && entry !== record) return true;
    if (MEANINGS.has(entry.type)) return hasId || 'date' in entry;
    const marks = ['client_id', 'tenant_name', 'connection_id', 'log_id', '_id'];
    return 'date' in entry && marks.some((mark) => mark in entry) && typeOfWords(entry.type) === undefined;
  },

  translate(record) {
    const entry = entryOf(record);
    const meaning = MEANINGS.get(textOf(entry.type));
    if (!meaning) return notALogin('Auth0', textOf(entry.type));
    const fields = {
      ...meaning,
      id: entry.log_id ?? record.log_id ?? entry._id,
      time: inUtc(entry.date),
      ip: entry.ip,
      userId: entry.user_id,
      username: entry.user_name,
      email: entry.user_name,
      userAgent: firstAt(entry, 'user_agent', 'details.request.userAgent'),
      sessionId: at(entry, 'details.session_id'),
    };
    return complete('Auth0', fields, { time: 'date', ip: 'ip', userId: 'user_id' });
  },
};
