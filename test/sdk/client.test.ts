import { randomBytes } from 'node:crypto';
import { Webhook } from 'standardwebhooks';
import { createPorchlight, verifyWebhook } from '#sdk';
import { ACCEPTED, useStandIns } from './stand-in.js';

const standIn = useStandIns();
const SUCCESS = { outcome: 'success', ip: '203.0.113.7', userId: 42 };
const FAILURE = { outcome: 'failure', ip: '203.0.113.7', username: 'ada' };

async function connect(answer, options = {}) {
  const { url, requests } = await standIn(answer);
  const errors = [];
  const onError = (error) => errors.push(error);
  const porchlight = createPorchlight({ url, apiKey: 'key', timeoutMs: 5000, onError, ...options });
  return { porchlight, requests, errors, sent: () => requests.flatMap(({ json }) => json) };
}

describe('publishing', () => {
  test('batches in order, each batch within what a proxy accepts', async () => {
    const { porchlight, requests, sent } = await connect(() => ACCEPTED, { app: 'shop' });
    const ids = Array.from({ length: 1200 }, (_, index) => String(index));
    for (const userId of ids) porchlight.publish({ ...SUCCESS, userId, userAgent: '🏡'.repeat(600) });
    expect(await porchlight.flush()).toBe(true);
    expect(sent().map(({ userId }) => userId)).toEqual(ids);
    expect(new Set(sent().map(({ id }) => id)).size).toBe(1200);
    expect(sent()[0].app).toBe('shop');
    expect(requests.length).toBeLessThan(10);
    for (const { body } of requests) expect(Buffer.byteLength(body)).toBeLessThan(1e6);
  });

  test.each([
    [503, 'unreachable'],
    [429, 'unreachable'],
    [401, 'misconfigured'],
    [200, 'unreachable'],
  ])('sends the same ids again after a %i that is not an acceptance', async (status, code) => {
    const { porchlight, requests, errors } = await connect((_, index) =>
      index ? ACCEPTED : { status, body: '<html>' },
    );
    porchlight.publish(SUCCESS);
    expect(await porchlight.flush()).toBe(true);
    expect(requests[1].body).toBe(requests[0].body);
    expect(errors).toMatchObject([{ code, dropped: 0 }]);
  });

  test('a full buffer drops failures before successes, and says how many', async () => {
    const { porchlight, errors, sent } = await connect(() => ACCEPTED, { maxBufferedEvents: 3 });
    porchlight.publish(SUCCESS);
    for (const username of 'abcde') porchlight.publish({ ...FAILURE, username });
    await porchlight.close();
    expect(sent().map((event) => event.userId ?? event.username)).toEqual(['42', 'd', 'e']);
    expect(errors).toMatchObject(Array(3).fill({ code: 'buffer_full', dropped: 1 }));
  });

  test('close reports what it could not deliver, and what comes later', async () => {
    const { porchlight, errors } = await connect(() => 'silence');
    porchlight.publish(SUCCESS);
    porchlight.publish(FAILURE);
    await porchlight.close(50);
    porchlight.publish(FAILURE);
    expect(errors).toMatchObject([
      { code: 'closed', dropped: 2 },
      { code: 'closed', dropped: 1 },
    ]);
  });

  test('facts that make no event are reported, not thrown', async () => {
    const { porchlight, errors } = await connect(() => ACCEPTED);
    for (const facts of [undefined, { ...SUCCESS, userId: 2 ** 53 }, { ...SUCCESS, time: new Date(NaN) }]) {
      porchlight.publish(facts);
    }
    expect(errors).toMatchObject(Array(3).fill({ code: 'invalid_event', dropped: 1 }));
  });

  test('a form that sends an object for a name still counts, and no unknown field leaves the app', async () => {
    const { porchlight, sent } = await connect(() => ACCEPTED);
    for (const username of [{ $ne: '' }, Object.create(null), { toString: 1 }, [{ toString: 1 }]]) {
      porchlight.publish({ ...FAILURE, username, password: 'secret' });
    }
    await porchlight.close();
    expect(sent().map((event) => Object.keys(event).sort().join())).toEqual(
      Array(4).fill('id,ip,outcome,time,type'),
    );
  });

  test('a missing setting stops the start, by name', () => {
    expect(() => createPorchlight({ url: 'localhost:8080', apiKey: 'key' })).toThrow('PORCHLIGHT_URL');
    expect(() => createPorchlight({ url: 'http://localhost:8080', apiKey: '' })).toThrow(
      'PORCHLIGHT_API_KEY',
    );
  });
});

describe('assess', () => {
  test('fails open, says so, and stops asking a server that keeps silent', async () => {
    const { porchlight, errors } = await connect(() => 'silence', { timeoutMs: 20 });
    for (let call = 0; call < 6; call++) {
      expect(await porchlight.assess(FAILURE)).toEqual({
        action: 'allow',
        risk: 0,
        reasons: [],
        failedOpen: true,
      });
    }
    expect(errors[4].message).toContain('no answer within 20 ms');
    expect(errors[5].message).toContain('not asked');
  });

  test('requests that the server refuses do not switch it off for others', async () => {
    const verdict = { action: 'challenge', risk: 50, reasons: ['after_failures'] };
    const { porchlight } = await connect(({ json }) =>
      json.ip ? { body: verdict } : { status: 400, body: {} },
    );
    for (let call = 0; call < 6; call++) await porchlight.assess({});
    expect(await porchlight.assess(FAILURE)).toEqual({ ...verdict, failedOpen: false });
  });
});

describe('session checks', () => {
  test.each([
    ['active', 1],
    ['revoked', 1],
    ['unverified', 2],
    ['unknown', 2],
  ])('two checks of a session that is %s make %i requests', async (status, count) => {
    const { porchlight, requests } = await connect(() => ({ body: { status } }), { sessionCacheMs: 60_000 });
    expect([await porchlight.sessionStatus('a/b'), await porchlight.sessionStatus('a/b')]).toEqual([
      status,
      status,
    ]);
    expect(requests.map(({ url }) => url)).toEqual(Array(count).fill('/v1/sessions/a%2Fb'));
  });

  test('a fresh check skips the cache and waits for the verdict', async () => {
    const statuses = ['active', 'unknown', 'unknown', 'revoked'];
    const { porchlight } = await connect((_, index) => ({ body: { status: statuses[index] } }));
    await porchlight.sessionStatus('s');
    expect(await porchlight.sessionStatus('s', { fresh: true })).toBe('revoked');
  });

  test.each([
    ['active', 'unknown'],
    ['revoked', 'revoked'],
  ])('in an outage, a session last seen %s is %s', async (status, expected) => {
    const { porchlight } = await connect((_, index) => (index ? { status: 503 } : { body: { status } }), {
      sessionCacheMs: 0,
    });
    await porchlight.sessionStatus('s');
    expect(await porchlight.sessionStatus('s')).toBe(expected);
  });
});

describe('verifyWebhook', () => {
  const secret = `whsec_${randomBytes(24).toString('base64')}`;
  const body = JSON.stringify({ type: 'device.revoked', data: { userId: 'Zoë' } });
  const signedAt = (time) => ({
    'Webhook-Id': 'm1',
    'Webhook-Timestamp': String(Math.floor(time / 1000)),
    'Webhook-Signature': new Webhook(secret).sign('m1', new Date(time), body),
  });

  test('returns what was signed', () => {
    expect(verifyWebhook(Buffer.from(body), signedAt(Date.now()), secret).data.userId).toBe('Zoë');
  });

  test.each([
    ['a changed body', [`${body} `, signedAt(Date.now()), secret], 'invalid_webhook'],
    ['an old message', [body, signedAt(Date.now() - 3_600_000), secret], 'invalid_webhook'],
    ['no signature', [body, {}, secret], 'invalid_webhook'],
    ['a parsed body', [JSON.parse(body), signedAt(Date.now()), secret], 'misconfigured'],
    ['an unset secret', [body, signedAt(Date.now()), undefined], 'misconfigured'],
  ])('refuses %s', (_, args, code) => {
    expect(() => verifyWebhook(...args)).toThrow(expect.objectContaining({ code }));
  });
});
