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
  ['other', graph(53003)],
  ['locked', keycloak('LOGIN_ERROR', { error: 'user_temporarily_disabled' })],
  ['bad_password', ecs({ outcome: 'failure', reason: 'Wrong password' })],
  ['unknown_user', ocsf({ status_id: 2, status_detail: 'USER_DOES_NOT_EXIST' })],
])('reads a failure for %s (%#)', (reason, body) => {
  expect(read(body)).toMatchObject([{ outcome: 'failure', reason, ip, time }]);
});

test.each([
  ['password_changed', auth0('scp')],
  ['logout', okta('user.session.end', 'SUCCESS')],
  ['credential_added', keycloak('UPDATE_CREDENTIAL', { details: { credential_type: 'webauthn' } })],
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
