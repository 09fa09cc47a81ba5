import { jest } from '@jest/globals';
import { createPorchlight } from '#sdk';
import { useRecorder } from './recorder.js';
import { ABROAD, AT_HOME, FIREFOX } from './visitor.js';

const recorder = useRecorder();
const requestFrom = (headers, path = '/') => new Request(`https://shop.example${path}`, { headers });

async function start() {
  const porchlight = await recorder();
  const client = createPorchlight(porchlight.options);
  const mark = client.guard(requestFrom(AT_HOME)).success({ userId: 1 });
  await porchlight.take(client);
  const guard = (headers, options = {}, path?) =>
    client.guard(requestFrom(headers, path), { mark, ...options });
  return { ...porchlight, client, guard, sent: () => porchlight.take(client) };
}

afterEach(() => {
  jest.restoreAllMocks();
  delete process.env.VERCEL;
});

test('a Fetch request gives the browser and the address', async () => {
  const { client, sent } = await start();
  const request = requestFrom({ ...AT_HOME, 'sec-ch-ua-model': '"Pixel 8"' });
  client.publish({ outcome: 'success', userId: 1, actor: 'support', request });
  client.publish({ type: 'password_reset_requested', username: 'ada', email: 'x@example.com', request });
  const [login, reset] = await sent();
  expect(login).toMatchObject({
    ip: AT_HOME['x-forwarded-for'],
    userAgent: FIREFOX,
    clientHints: { 'sec-ch-ua-model': '"Pixel 8"' },
    actor: 'support',
  });
  expect(reset).not.toHaveProperty('email');
});

test.each([
  ['203.0.113.7, 10.0.0.1', { peer: '::ffff:127.0.0.1' }, '203.0.113.7'],
  ['192.0.2.1', { peer: '203.0.113.7' }, '192.0.2.1, 203.0.113.7'],
  ['[2001:db8::1]:443', {}, '2001:db8::1'],
  [`${'x'.repeat(2000)}, 203.0.113.7:5000`, {}, '203.0.113.7'],
  ['1.2.3', { peer: '10.0.0.1' }, '10.0.0.1'],
  ['192.0.2.1', { ipHeader: 'X-Real-IP' }, '198.51.100.1'],
  ['nonsense', {}, '127.0.0.1'],
])('X-Forwarded-For %.30s with %j gives %s', async (forwarded, options, ip) => {
  const { guard, sent, errors } = await start();
  guard({ 'x-forwarded-for': forwarded, 'x-real-ip': '198.51.100.1' }, options).failure();
  expect(await sent()).toMatchObject([{ ip }]);
  expect(errors).toHaveLength(ip === '127.0.0.1' ? 1 : 0);
});

describe('a session that moves', () => {
  test('is reported for each change, but not for each request', async () => {
    const { guard, sent } = await start();
    for (const headers of [AT_HOME, {}, ABROAD, ABROAD, AT_HOME, ABROAD, AT_HOME])
      await guard(headers).check();
    expect((await sent()).map(({ type, ip }) => [type, ip])).toEqual([
      ['activity', ABROAD['x-forwarded-for']],
      ['activity', AT_HOME['x-forwarded-for']],
    ]);
  });

  test('with every request is reported four times a minute', async () => {
    const { guard, sent } = await start();
    const now = jest.spyOn(Date, 'now');
    for (let host = 1; host <= 20; host++) {
      now.mockReturnValue(host <= 10 ? 1e12 : 1e12 + 60_000);
      await guard({ ...AT_HOME, 'x-forwarded-for': `203.0.113.${host}` }).check();
    }
    expect(await sent()).toHaveLength(8);
  });

  test('does not pass a sensitive route on the verdict from before', async () => {
    const { guard, answers } = await start();
    jest.spyOn(Date, 'now').mockReturnValue(1e12);
    const statuses = ['active', 'active', 'unverified'];
    answers.session = () => ({ status: statuses.shift() });
    expect(await (await guard(ABROAD).requireVerified()).json()).toMatchObject({
      code: 'session_unverified',
    });
  });
});

describe('the forced reset', () => {
  test.each([
    ['/account', '/reset', 303],
    ['/resetting', '/reset', 303],
    ['/reset/token', '/reset', undefined],
    ['/logout', '/reset', undefined],
    ['/account', undefined, undefined],
  ])('%s with resetPath %s gives %s', async (path, resetPath, status) => {
    const { guard, answers } = await start();
    answers.session = () => ({ status: 'active', passwordResetRequired: true });
    const refusal = await guard({ ...AT_HOME, accept: 'text/html' }, { resetPath }, path).check();
    expect([refusal?.status, refusal?.headers.get('location')]).toEqual([status, status && resetPath]);
  });

  test('is not asked for again while the change is on its way', async () => {
    const { guard, answers } = await start();
    jest.spyOn(Date, 'now').mockReturnValue(1e12);
    guard(AT_HOME).report('password_changed');
    const required = [true, false];
    answers.session = () => ({ status: 'active', passwordResetRequired: required.shift() });
    expect(await guard(AT_HOME, { resetPath: '/reset' }).check()).toBeUndefined();
  });
});

describe('screening', () => {
  test('is recorded, and refuses a block or a form with two names', async () => {
    const { guard, answers, requests } = await start();
    expect((await guard(ABROAD).screen(new URLSearchParams('username=a&username=b'))).status).toBe(403);
    expect(await guard(ABROAD).screen({ username: 'ada' })).toBeUndefined();
    expect(requests).toMatchObject([{ url: '/v1/assess?record=true', json: { username: 'ada' } }]);
    answers.verdict = { action: 'block' };
    expect(await (await guard(ABROAD).screen({ username: 'ada' })).json()).toMatchObject({ code: 'blocked' });
  });

  test.each([
    [{ origin: 'http://shop.example', host: 'shop.example' }, true],
    [{ origin: 'http://evil.example', host: 'shop.example' }, false],
    [{ 'sec-fetch-site': 'same-site' }, false],
    [{}, false],
  ])('with %j, the form is posted again: %s', async (headers, isPostedAgain) => {
    const { guard, answers } = await start();
    answers.verdict = { action: 'challenge' };
    const refusal = await guard({ ...ABROAD, ...headers, accept: 'text/html' }).screen({
      user: { password: '"<' },
    });
    expect((await refusal.text()).includes('name="user[password]" value="&#34;&#60;"')).toBe(isPostedAgain);
  });
});

test('Porchlight is told that rights are limited only once a route has asked for that', async () => {
  const { guard, requests } = await start();
  await guard(AT_HOME).check();
  await guard(AT_HOME).requireVerified();
  await guard(AT_HOME).check();
  expect(requests.map(({ headers }) => headers['porchlight-enforces'])).toEqual([
    'sign-out',
    undefined,
    undefined,
  ]);
});

test('on a platform that freezes, waitUntil holds until the event is sent, and its lack is reported', async () => {
  const { options, requests, errors } = await recorder();
  process.env.VERCEL = '1';
  const client = createPorchlight(options);
  await new Promise((waitUntil) => client.guard(requestFrom(AT_HOME), { waitUntil }).failure());
  expect([requests.length, errors]).toEqual([1, []]);
  await client.guard(requestFrom(AT_HOME)).failure();
  expect(errors).toMatchObject([{ code: 'misconfigured', message: expect.stringContaining('waitUntil') }]);
  await client.close();
});
