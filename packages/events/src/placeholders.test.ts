import { normaliseEvent } from './normalise.js';

const read = (fields: object): any =>
  normaliseEvent(
    { outcome: 'success', ip: '192.0.2.1', userId: '42', ...fields },
    { arrivedAtMs: 0, live: false },
  );

test.each([
  'undefined',
  'NULL',
  'None',
  '<nil>',
  '[object Object]',
  '${deviceId}',
  '{{ device }}',
  '-',
  0,
  'unknown',
  '"null"',
  '00000000-0000-0000-0000-000000000000',
])('%p is no device and no session', (id) => {
  const { event } = read({ deviceId: id, sessionId: id });
  expect([event.deviceId, event.sessionId]).toEqual([undefined, undefined]);
});

test.each(['d1', '10', 'nullable', '{3f2504e0-4f89-11d3-9a0c-0305e82c3301}'])('%p is a real id', (id) => {
  expect(read({ id, deviceId: id, sessionId: id, userId: id }).event).toMatchObject({
    id,
    deviceId: id,
    sessionId: id,
    userId: id,
  });
});

test('an event id that every event would share is dropped, but a counter may start at 0', () => {
  expect([read({ id: 'undefined' }).event.id, read({ id: 0 }).event.id]).toEqual([undefined, '0']);
});

test.each([
  [{ userId: 0, username: 'ana' }, undefined],
  [{ userId: -1 }, undefined],
  [{ userId: 'AnonymousUser', username: 'ana', reason: 'bad_password' }, undefined],
  [{ userId: 999999, username: 'ana', reason: 'unknown_user' }, undefined],
  [{ userId: 999999, username: 'ana' }, '999999'],
  [{ userId: 0, reason: 'bad_password' }, '0'],
])('the failure %j has the user id %p', (fields, userId) => {
  expect(read({ outcome: 'failure', ...fields }).event.userId).toBe(userId);
});

test('a success keeps an id that could be real, and needs a name in place of one that cannot', () => {
  expect(read({ userId: 0 }).event.userId).toBe('0');
  expect(read({ userId: 'null', username: 'Null' }).event.userId).toBe('null');
  expect(read({ userId: 'undefined', username: 'ana' }).event).not.toHaveProperty('userId');
  expect(read({ userId: 'undefined' }).error).toMatch(/^userId: "undefined" is a placeholder/);
});
