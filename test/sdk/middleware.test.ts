import { randomUUID } from 'node:crypto';
import { createPorchlight } from '#sdk';
import { startPorchlight } from '../support/porchlight.js';
import { until } from '../support/until.js';
import { startExpress, startFastify } from './apps.js';
import { ACCEPTED, useStandIns } from './stand-in.js';
import { ABROAD, AT_HOME, FIREFOX, revokeDeviceOf, visitor } from './visitor.js';

const standIn = useStandIns();
const running = [];
let server;

beforeAll(async () => void (server = await startPorchlight()));
afterEach(() => Promise.all(running.splice(0).map((stop) => stop())));
afterAll(() => server?.stop());

const json = async (answer) => JSON.parse((await answer).text);

describe.each([
  ['Express', startExpress],
  ['Fastify', startFastify],
])('%s', (_, startApp) => {
  async function start({ trustProxy = true, url = server.url } = {}) {
    const errors = [];
    const options = { url, apiKey: server.apiKey, sessionCacheMs: 0, timeoutMs: 20_000 };
    const porchlight = createPorchlight({ ...options, onError: (error) => errors.push(error) });
    const app = await startApp(porchlight, trustProxy);
    running.push(app.close, () => porchlight.close(0));
    return { porchlight, errors, user: randomUUID(), open: (headers?) => visitor(app.url, headers) };
  }

  const statusOf = async (browser) => (await json(browser.get('/me'))).status;

  test('a revoked session is signed out, even after it was regenerated', async () => {
    const { open, user, errors } = await start();
    const browser = open();
    await browser.post('/login', { user });
    await until(async () => (await browser.get('/payment')).text === 'card');
    await browser.post('/renew');
    expect(await json(browser.get('/me'))).toMatchObject({ user, status: 'active' });

    await revokeDeviceOf(server, user);
    expect(await json(browser.get('/me'))).toEqual({ status: 'revoked' });
    expect(await json(browser.get('/me'))).toEqual({ status: 'unknown' });
    expect((await browser.get('/payment')).status).toBe(403);
    expect(errors).toEqual([]);
  });

  test("a stranger is challenged, and has limited rights until the app's own check", async () => {
    const { open, user } = await start();
    const [owner, stranger] = [open(), open(ABROAD)];
    await owner.post('/login', { user });
    await until(async () => (await statusOf(owner)) === 'active');
    for (let attempt = 0; attempt < 3; attempt++) await stranger.post('/fail', { user });
    await until(async () => (await json(stranger.post('/assess', { user }))).action === 'challenge');
    expect(await json(owner.post('/assess', { user }))).toMatchObject({ action: 'allow', failedOpen: false });

    await stranger.post('/login', { user });
    await until(async () => (await statusOf(stranger)) === 'unverified');
    expect(await json(stranger.get('/payment'))).toMatchObject({ status: 403, session: 'unverified' });
    await stranger.post('/report', { type: 'verified' });
    await until(async () => (await stranger.get('/payment')).text === 'card');
  });

  test('with Porchlight down, logins and pages work and sensitive routes are shut', async () => {
    const { open, user } = await start({ url: (await standIn(() => ({ status: 503 }))).url });
    const browser = open();
    expect(await json(browser.post('/assess', { user }))).toMatchObject({
      action: 'allow',
      failedOpen: true,
    });
    expect((await browser.post('/login', { user })).status).toBe(200);
    expect(await json(browser.get('/me'))).toMatchObject({ user, status: 'unknown' });
    expect(await json(browser.get('/payment'))).toMatchObject({ status: 403, session: 'unknown' });
  });

  test.each([
    [true, AT_HOME['x-forwarded-for']],
    [false, '127.0.0.1'],
  ])(
    'with trustProxy %s, events name %s, the device and a handle that is no secret',
    async (trustProxy, ip) => {
      const recorder = await standIn(({ url }) =>
        url === '/v1/events' ? ACCEPTED : { body: { status: 'active' } },
      );
      const { open, user, porchlight } = await start({ trustProxy, url: recorder.url });
      const browser = open();
      await browser.post('/login', { user });
      const { sessionId } = await json(browser.get('/me'));
      await browser.post('/report', { type: 'logout' });
      await porchlight.flush();

      const common = {
        ip,
        userId: user,
        userAgent: FIREFOX,
        sessionId,
        deviceId: browser.cookies.get('porchlight_device'),
      };
      expect(recorder.requests.flatMap((request) => request.json || [])).toMatchObject([
        { ...common, type: 'login', outcome: 'success' },
        { ...common, type: 'logout' },
      ]);
      expect([...browser.cookies.values()].join()).not.toContain(sessionId);
      expect(await json(browser.get('/me'))).not.toHaveProperty('sessionId');
    },
  );

  test("sets the device cookie and asks for hints, beside the app's own headers", async () => {
    const { open } = await start();
    const cookiesOf = ({ headers }) =>
      headers.getSetCookie().filter((line) => /^(theme|porchlight)/.test(line));
    const browser = open();
    const first = await browser.get('/me');
    expect(first.headers.get('accept-ch')).toMatch(/^dpr, .*sec-ch-ua-platform-version/);
    expect(cookiesOf(first)).toEqual([
      expect.stringMatching(/^theme=dark/),
      expect.stringMatching(
        /^porchlight_device=[\w-]{22}; Max-Age=34560000; Path=\/; HttpOnly; SameSite=Lax$/,
      ),
    ]);
    expect(cookiesOf(await browser.get('/me'))).toHaveLength(1);
    expect(cookiesOf(await open().get('/me', { cookie: 'porchlight_device=<b>' }))).toHaveLength(2);
    expect(cookiesOf(await open().get('/me', { 'x-forwarded-proto': 'https' }))[1]).toMatch(/; Secure$/);
    expect(cookiesOf(await open().get('/me', { 'sec-fetch-dest': 'image' }))).toHaveLength(1);
    expect(cookiesOf(await open().post('/me', {}, { 'sec-fetch-site': 'cross-site' }))).toHaveLength(1);
  });
});
