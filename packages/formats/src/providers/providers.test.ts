import { readFileSync } from 'node:fs';
import { toWire } from '#events';
import { readPayload } from '../index.js';

const time = '2026-09-09T05:40:05.149Z';
const ip = '62.156.6.10';
const email = 'ana@example.com';

// Berlin, to show that a provider's time without a zone is still UTC.
const options = { arrivedAtMs: Date.UTC(2026, 8, 10), live: true, timeZone: 'Europe/Berlin' };
const read = (body) =>
  readPayload(Buffer.from(JSON.stringify(body)), options).map((reading: any) =>
    reading.event ? toWire(reading.event) : reading,
  );

const auth0 = (type, more = {}) => ({
  log_id: 'e1',
  data: { type, date: '2026-09-09 05:40:05.149000000', ip, user_id: 'u1', user_name: email, ...more },
});
const okta = (eventType, result, more = {}) => ({
  uuid: 'e1',
  published: time,
  eventType,
  outcome: { result, reason: 'INVALID_CREDENTIALS' },
  actor: { id: 'u1', type: 'User', alternateId: email },
  client: { ipAddress: ip },
  ...more,
});
const graph = (errorCode, more = {}) => ({
  id: 'e1',
  createdDateTime: time,
  userId: 'u1',
  userPrincipalName: email,
  ipAddress: ip,
  status: { errorCode },
  ...more,
});
const monitor = (category, properties) => ({ operationName: 'Sign-in activity', category, properties });
const chrome = 'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 Chrome/140.0.0.0 Safari/537.36';
const factor = (name) => ({ debugContext: { debugData: { factor: name } } });
const inSession = { authenticationContext: { externalSessionId: 's1' } };
const audit = (Operation, more = {}) => ({
  Id: 'e1',
  CreationTime: time.replace('Z', ''),
  Operation,
  ResultStatus: 'Success',
  UserId: email,
  ClientIP: ip,
  ...more,
});
const requestOf = (type) => ({
  ExtendedProperties: [
    { Name: 'UserAgent', Value: chrome },
    { Name: 'RequestType', Value: type },
  ],
});
const google = (name, parameters = {}) => ({
  kind: 'admin#reports#activity',
  id: { time, uniqueQualifier: '-7', applicationName: 'login' },
  actor: { email, profileId: 'u1' },
  ipAddress: ip,
  events: [{ name, parameters: Object.entries(parameters).map(([key, value]) => ({ name: key, value })) }],
});
const keycloak = (type, more = {}) => ({
  id: 'e1',
  time: Date.parse(time),
  type,
  realmId: 'r',
  userId: 'u1',
  ipAddress: ip,
  details: { username: email },
  ...more,
});
const ecs = (event) => ({
  '@timestamp': time,
  event: { id: 'e1', category: ['authentication'], ...event },
  'source.ip': ip,
  user: { id: 'u1', email },
});
const ocsf = (more) => ({
  class_uid: 3002,
  activity_id: 1,
  time: Date.parse(time),
  metadata: { uid: 'e1' },
  user: { uid: 'u1', email_addr: email },
  src_endpoint: { ip },
  ...more,
});
const cloudEvent = (more) => ({
  specversion: '1.0',
  id: 'e1',
  source: '/a',
  type: 'com.example.login',
  time,
  ...more,
});
const own = { outcome: 'success', ip, userId: 'u1', email };

test.each([
  ['an Auth0 stream', [auth0('s')]],
  ['an Auth0 JSON object stream', { logs: [auth0('sepft')] }],
  ...['seotpft', 'seoobft', 'sercft', 'sepotpft'].map((type) => [`Auth0's ${type}`, auth0(type)]),
  ["Auth0's Management API", [{ ...auth0('s').data, log_id: 'e1' }]],
  ['Auth0 through EventBridge', { 'detail-type': 'Auth0 log', detail: auth0('s') }],
  ["Okta's System Log", [okta('user.session.start', 'SUCCESS')]],
  [
    'an Okta hook',
    { eventType: 'com.okta.event_hook', data: { events: [okta('user.session.start', 'SUCCESS')] } },
  ],
  ['Microsoft Graph', { '@odata.context': 'x', value: [graph(0)] }],
  ['Azure Monitor', { records: [monitor('SignInLogs', graph(0))] }],
  [
    'Log Analytics',
    { Id: 'e1', TimeGenerated: time, ResultType: '0', UserId: 'u1', UserPrincipalName: email, IPAddress: ip },
  ],
  ['Keycloak', keycloak('LOGIN')],
  ['ECS', ecs({ outcome: 'success' })],
  ['an Elasticsearch answer', { hits: { hits: [{ _source: ecs({ outcome: 'success' }) }] } }],
  ['OCSF', ocsf({ status_id: 1 })],
  ['a CloudEvent', cloudEvent({ data: own })],
  ['a CloudEvent in base64', cloudEvent({ data_base64: btoa(JSON.stringify(own)) })],
  ['a CloudEvent around Keycloak', [cloudEvent({ id: 'other', data: keycloak('LOGIN') })]],
])('reads a success from %s', (_, body) => {
  expect(read(body)).toMatchObject([{ ...own, id: 'e1', time }]);
});

test.each([
  ['bad_password', auth0('fp')],
  ['unknown_user', auth0('fu')],
  ['locked', auth0('limit_wc')],
  ['bad_password', okta('user.session.start', 'FAILURE')],
  ['mfa_failed', okta('user.authentication.auth_via_mfa', 'FAILURE')],
  ['bad_password', graph(50126, { isInteractive: false })],
  ['mfa_failed', graph(500121)],
  ['mfa_failed', graph(53003, { userAgent: chrome })],
  ['mfa_failed', graph(50076, { userAgent: 'python-requests/2.32' })],
  ['mfa_failed', graph(50079, { deviceDetail: { browser: 'Python Requests 2.32' } })],
  ['mfa_failed', graph(50076, { userAgent: chrome, isInteractive: false, authenticationProtocol: 'ropc' })],
  ['mfa_failed', graph(50055, { isInteractive: false, clientAppUsed: 'IMAP4' })],
  ['other', graph(50105)],
  ['bad_password', audit('UserLoginFailed', { ErrorNumber: '50126' })],
  ['locked', audit('UserLoginFailed', { LogonError: 'IdsLocked' })],
  ['bad_password', audit('UserLoggedIn', { LogonError: 'InvalidUserNameOrPassword' })],
  ['other', audit('UserLoginFailed')],
  ['mfa_failed', audit('UserLoginFailed', { ErrorNumber: '50076', ...requestOf('OAuth2:Token') })],
  ['bad_password', google('login_failure', { login_failure_type: 'login_failure_invalid_password' })],
  ['locked', google('login_failure', { login_failure_type: 'login_failure_account_disabled' })],
  ['mfa_failed', google('login_verification', { login_challenge_status: 'incorrect_answer_entered' })],
  ['mfa_failed', google('login_challenge', { login_challenge_status: 'Challenge Failed.' })],
  ['mfa_failed', auth0('feotpft')],
  ['mfa_failed', auth0('feoobft')],
  ['other', auth0('fepotpft')],
  ['bad_password', auth0('fepft', { description: 'Wrong email or password.' })],
  ['mfa_failed', okta('user.mfa.okta_verify.deny_push', 'FAILURE')],
  ['other', okta('user.authentication.auth_via_mfa', 'FAILURE', factor('EMAIL_FACTOR'))],
  ['locked', keycloak('LOGIN_ERROR', { error: 'user_temporarily_disabled' })],
  ['bad_password', ecs({ outcome: 'failure', reason: 'Wrong password' })],
  ['unknown_user', ocsf({ status_id: 2, status_detail: 'USER_DOES_NOT_EXIST' })],
])('reads a failure for %s (%#)', (reason, body) => {
  expect(read(body)).toMatchObject([{ outcome: 'failure', reason, ip, time }]);
});

test.each([
  ['password_changed', auth0('scp')],
  ['logout', okta('user.session.end', 'SUCCESS')],
  ['signup', auth0('ss', { user_agent: chrome })],
  ['password_reset_requested', auth0('scpr')],
  ['activity', auth0('ssa', { details: { session_id: 's1' } })],
  ['password_changed', okta('user.account.reset_password', 'SUCCESS')],
  ['mfa_changed', okta('user.mfa.factor.reset_all', 'SUCCESS')],
  ['signup', okta('user.lifecycle.create', 'SUCCESS')],
  ['password_reset_requested', okta('system.email.password_reset.sent_message', 'SUCCESS')],
  ['activity', okta('user.session.context.change', 'SUCCESS', inSession)],
  ['password_changed', google('password_edit')],
  ['mfa_changed', google('2sv_disable')],
  // As versions before 26 write it.
  ['password_changed', keycloak('UPDATE_PASSWORD')],
  ['logout', ecs({ type: ['end'], outcome: 'success' })],
  ['logout', ocsf({ activity_id: 2 })],
])('reads %s (%#)', (type, body) => {
  expect(read(body)).toMatchObject([{ type, userId: 'u1' }]);
});

test.each([
  auth0('seacft'),
  { type: 'sapi', date: time, client_id: 'c', ip },
  okta('user.authentication.sso', 'SUCCESS'),
  okta('user.account.update_password', 'FAILURE'),
  graph(50140),
  graph(50076, { isInteractive: false, userAgent: 'python-requests/2.32' }),
  graph(53003, { isInteractive: false }),
  audit('UserLoggedIn', { ErrorNumber: '50140' }),
  audit('MailItemsAccessed'),
  google('login_verification', { login_challenge_status: 'passed' }),
  { ...google('login_success'), id: { time, applicationName: 'drive' } },
  auth0('ssa'),
  auth0('ss', { user_agent: 'node-fetch/1.0' }),
  auth0('feoobft', { description: 'Authorization pending: please repeat the request in a few seconds.' }),
  okta('user.authentication.auth_via_mfa', 'FAILURE', factor('PASSWORD_AS_FACTOR')),
  okta('user.lifecycle.create', 'SUCCESS', { target: [{ type: 'User', id: 'u2' }] }),
  monitor('NonInteractiveUserSignInLogs', graph(0)),
  monitor('ServicePrincipalSignInLogs', graph(0)),
  monitor('AuditLogs', {}),
  keycloak('CODE_TO_TOKEN'),
  { realmId: 'r', operationType: 'UPDATE' },
  ecs({ category: ['network'], outcome: 'success' }),
  ocsf({ class_uid: 4001 }),
  cloudEvent({ type: 'com.example.order', data: { total: 3 } }),
])('skips what is no login (%#)', (body) => {
  expect(read(body)).toMatchObject([{ kind: 'skipped' }]);
});

test.each([
  [auth0('s', { ip: undefined }), /^ip: is missing/],
  [okta('user.session.start', 'SUCCESS', { published: undefined }), /^time: .* published/],
  [okta('user.session.start', undefined), /^outcome: .* outcome\.result/],
  [graph(undefined), /^outcome: .* status\.errorCode/],
  [ocsf({ status_id: 1, user: {} }), /^userId: .* user\.uid/],
])('names what a partial record lacks (%#)', (body, error) => {
  expect(read(body)[0].error).toMatch(error);
});

test('strangers whom Okta calls "unknown" are not one account', () => {
  const [event] = read(okta('user.session.start', 'FAILURE', { actor: { id: 'unknown', alternateId: 'x' } }));
  expect([event.userId, event.username]).toEqual([undefined, 'x']);
});

test("an administrator's change belongs to its target, without the administrator's address", () => {
  const [event] = read(
    okta('user.mfa.factor.deactivate', 'SUCCESS', { target: [{ type: 'User', id: 'u2' }] }),
  );
  expect([event.userId, event.ip]).toEqual(['u2', undefined]);
});

test.each([
  graph(50074, { userAgent: chrome }),
  graph(50076, { userAgent: chrome }),
  audit('UserLoginFailed', { ErrorNumber: '50074', ...requestOf('Login:login') }),
  auth0('fepft', { description: 'Multifactor authentication required' }),
])("an owner's prompt for the second factor is not a failed one (%#)", (body) => {
  expect(read(body)).toMatchObject([{ reason: 'mfa_required' }]);
});

test("Auth0's changed address is the new one", () => {
  const [event] = read(auth0('sce', { details: { newEmail: 'new@example.com' } }));
  expect(event).toMatchObject({ type: 'email_changed', email: 'new@example.com' });
});

test('a reset at Okta has no session, and a change has', () => {
  const sessionOf = (type) => read(okta(type, 'SUCCESS', inSession))[0].sessionId;
  expect(['user.account.reset_password', 'user.account.update_password'].map(sessionOf)).toEqual([
    undefined,
    's1',
  ]);
});

test("an impersonation at Okta is its target's login, by an actor", () => {
  const [event] = read(
    okta('user.session.impersonation.initiate', 'SUCCESS', { target: [{ type: 'User', id: 'u2' }] }),
  );
  expect(event).toMatchObject({ outcome: 'success', userId: 'u2', actor: email, ip });
});

describe('Microsoft 365', () => {
  const objectId = '62c77c61-11d0-47cc-9e86-a2f33c69037a';

  test("names an account by Entra's id where it has that", () => {
    const DeviceProperties = [{ Name: 'SessionId', Value: 's1' }];
    expect(
      read(audit('UserLoggedIn', { UserKey: objectId, DeviceProperties, ...requestOf('Login:login') })),
    ).toMatchObject([
      { outcome: 'success', userId: objectId, email, time, userAgent: chrome, sessionId: 's1' },
    ]);
    expect(read(audit('UserLoggedIn', { UserKey: 'Not Available' }))[0].userId).toBeUndefined();
  });

  test('files a reset under the user, not the administrator', () => {
    const [event] = read(audit('Reset user password.', { ObjectId: 'ben@example.com' }));
    expect([event.type, event.username, event.ip]).toEqual([
      'password_changed',
      'ben@example.com',
      undefined,
    ]);
  });
});

describe('Google Workspace', () => {
  const success = { outcome: 'success', email, ip, time };

  test('is read from the Reports API, whose last page may be empty', () => {
    const page = { kind: 'admin#reports#activities' };
    expect(read({ ...page, items: [google('login_success')] })).toMatchObject([success]);
    expect(read(page)).toEqual([]);
  });

  test('is read from Cloud Logging', () => {
    const protoPayload = {
      serviceName: 'login.googleapis.com',
      authenticationInfo: { principalEmail: email },
      requestMetadata: { callerIp: ip },
      metadata: { event: [{ eventName: 'login_success' }] },
    };
    expect(read({ timestamp: time, protoPayload })).toMatchObject([success]);
  });

  test('counts an activity of several steps by how it ended', () => {
    const activity = google('login_verification', { login_challenge_status: 'failed' });
    activity.events.push({ name: 'login_success', parameters: [] });
    expect(read(activity)).toMatchObject([success]);
  });
});

describe('Keycloak is read as its listener reads it', () => {
  const vectors = JSON.parse(
    readFileSync(new URL('../../../../test/vectors/keycloak.json', import.meta.url), 'utf8'),
  );

  test.each<any>(vectors)('$type $error $details', ({ type, error, details, becomes }) => {
    const pairs = { type, realmId: 'r', userId: 'u1', ipAddress: ip, error, ...details };
    const quoted = Object.entries<string>(pairs).flatMap(([key, value]) =>
      value ? `${key}="${value}"` : [],
    );
    const line = `${time} INFO  [org.keycloak.events] (t-1) ${quoted.join(', ')}`;
    const readings = [
      ...readPayload(Buffer.from(line), options).map((one: any) => one.event ?? one),
      ...read(keycloak(type, { error, details })),
    ];
    const expected = becomes ?? { kind: 'skipped' };
    expect(readings).toMatchObject([expected, expected]);
  });
});
