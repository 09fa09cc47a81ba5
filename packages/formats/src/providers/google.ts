import type { JsonObject } from '#events';
import type { Fields } from '../draft.js';
import { at, firstAt, listAt, namedValues, textAt, textOf } from '../paths.js';
import { complete, failure, notALogin, SUCCESS, type Provider } from './provider.js';

// https://developers.google.com/workspace/admin/reports/v1/appendix/activity/login
// Of each pair of paths, the first is the Reports API's and the second is Cloud Logging's.
const PROVIDER = 'Google Workspace';
const MEANINGS = new Map<string, Fields>([
  ['login_success', SUCCESS],
  ['logout', { type: 'logout' }],
  ['password_edit', { type: 'password_changed' }],
  ['2sv_enroll', { type: 'mfa_changed' }],
  ['2sv_disable', { type: 'mfa_changed' }],
  ['passkey_removed', { type: 'mfa_changed' }],
  ['passkey_enrolled', { type: 'credential_added' }],
]);

const nameOf = (event: unknown): string => textAt(event, 'name', 'eventName');

function meaningOf(event: unknown): Fields | undefined {
  const name = nameOf(event);
  const parameters = namedValues(firstAt(event, 'parameters', 'parameter'));
  if (name === 'login_challenge' || name === 'login_verification') {
    if (!/fail|incorrect/i.test(textOf(parameters.get('login_challenge_status')))) return undefined;
    // A wrong password is counted by its `login_failure`.
    const methods = [parameters.get('login_challenge_method')].flat();
    return methods.every((method) => method === 'password') ? undefined : failure('mfa_failed');
  }
  if (name !== 'login_failure') return MEANINGS.get(name);
  const cause = textOf(parameters.get('login_failure_type'));
  if (cause.endsWith('account_disabled')) return failure('locked');
  return failure(cause.endsWith('invalid_password') ? 'bad_password' : 'other');
}

export const google: Provider = {
  recognises: (record: JsonObject) =>
    at(record.id, 'applicationName') !== undefined ||
    at(record.protoPayload, 'serviceName') === 'login.googleapis.com',

  translate(record) {
    const events = [...listAt(record, 'events'), ...listAt(record, 'protoPayload.metadata.event')];
    const application = textAt(record, 'id.applicationName') || 'login';
    if (application !== 'login' && application !== 'user_accounts') return notALogin(PROVIDER, application);
    // One activity may hold each step of a sign-in. How it ended is what counts.
    const meanings = events.map(meaningOf);
    const meaning = meanings.includes(SUCCESS) ? SUCCESS : meanings.find(Boolean);
    if (!meaning) return notALogin(PROVIDER, nameOf(events[0]));

    const time = firstAt(record, 'id.time', 'timestamp');
    const qualifier = textAt(record, 'id.uniqueQualifier', 'protoPayload.metadata.activityId.uniqQualifier');
    const login = firstAt(record, 'actor.email', 'protoPayload.authenticationInfo.principalEmail');
    const fields = {
      ...meaning,
      // The qualifier tells apart only activities of the same time, and an activity's events share it.
      id: qualifier && [time, qualifier, meaning.type ?? meaning.reason].map(textOf).join('/'),
      time,
      ip: firstAt(record, 'ipAddress', 'protoPayload.requestMetadata.callerIp'),
      userId: at(record, 'actor.profileId'),
      username: login,
      email: login,
    };
    return complete(PROVIDER, fields, { time: 'id.time', ip: 'ipAddress', userId: 'actor.email' });
  },
};
