import { isObject, type JsonObject } from '#events';
import { isScript } from '#fingerprint';
import { typeOfWords } from '../columns/words.js';
import type { Fields } from '../draft.js';
import { at, firstAt, textAt, textOf } from '../paths.js';
import { complete, failure, inUtc, notALogin, SUCCESS, type Provider } from './provider.js';

// https://auth0.com/docs/deploy-monitor/logs/log-event-type-codes
// Other token exchanges renew a session, often from the app's server, and `scoa` is only a step on the way to `s`.
const MEANINGS = new Map<string, Fields>([
  ['s', SUCCESS],
  ['sepft', SUCCESS],
  ['sens', SUCCESS],
  ['seotpft', SUCCESS],
  ['seoobft', SUCCESS],
  ['sercft', SUCCESS],
  ['sepotpft', SUCCESS],
  ['f', failure('other')],
  ['fc', failure('other')],
  ['fcoa', failure('other')],
  ['fens', failure('other')],
  ['fepft', failure('other')],
  // A passwordless code is no second factor: whoever fails it has shown no password.
  ['fepotpft', failure('other')],
  ['pwd_leak', failure('other')],
  ['fp', failure('bad_password')],
  ['fu', failure('unknown_user')],
  ['limit_wc', failure('locked')],
  ['limit_mu', failure('locked')],
  ['limit_sul', failure('locked')],
  ['feotpft', failure('mfa_failed')],
  ['feoobft', failure('mfa_failed')],
  ['fercft', failure('mfa_failed')],
  ['mfar', failure('mfa_required')],
  ['gd_auth_failed', failure('mfa_failed')],
  ['gd_auth_rejected', failure('mfa_failed')],
  ['gd_recovery_failed', failure('mfa_failed')],
  ['ss', { type: 'signup' }],
  ['ssa', { type: 'activity' }],
  ['scpr', { type: 'password_reset_requested' }],
  ['slo', { type: 'logout' }],
  ['scp', { type: 'password_changed' }],
  ['sce', { type: 'email_changed' }],
  ['gd_enrollment_complete', { type: 'mfa_changed' }],
  ['gd_unenroll', { type: 'mfa_changed' }],
]);

/** A log stream wraps each entry in `data`; the Management API gives it bare. */
const entryOf = (record: JsonObject): JsonObject => (isObject(record.data) ? record.data : record);

// Auth0 logs a failure when it asks for the second factor, and each time an app polls for the answer to a push.
const PROMPT = /^Multifactor authentication required/i;
const POLL = /^(?:Authorization pending|You are polling faster)/i;

function meaningOf(entry: JsonObject, userAgent: string): Fields | undefined {
  const meaning = MEANINGS.get(textOf(entry.type));
  const description = textOf(entry.description);
  if (meaning?.outcome === 'failure' && POLL.test(description)) return undefined;
  if (meaning?.outcome === 'failure' && PROMPT.test(description)) return failure('mfa_required');
  if (meaning?.reason === 'other' && /^Wrong .*password/i.test(description)) return failure('bad_password');
  // An account that the app's server made says nothing of its owner's devices.
  return meaning?.type === 'signup' && (isScript(userAgent) || userAgent.startsWith('Other '))
    ? undefined
    : meaning;
}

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
    const userAgent = textAt(entry, 'user_agent', 'details.request.userAgent');
    const meaning = meaningOf(entry, userAgent);
    if (!meaning) return notALogin('Auth0', textOf(entry.type));
    const newEmail =
      entry.type === 'sce' ? firstAt(entry, 'details.newEmail', 'details.body.newEmail') : undefined;
    const fields = {
      ...meaning,
      id: entry.log_id ?? record.log_id ?? entry._id,
      time: inUtc(entry.date),
      ip: entry.ip,
      userId: entry.user_id,
      username: entry.user_name,
      email: newEmail ?? entry.user_name,
      userAgent,
      sessionId: at(entry, 'details.session_id'),
    };
    return complete('Auth0', fields, { time: 'date', ip: 'ip', userId: 'user_id' });
  },
};
