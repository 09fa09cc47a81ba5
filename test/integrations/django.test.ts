import { launchBrowser } from '../support/browser.js';
import { HOSTILE_IP, stuffing } from '../support/logins.js';
import { until } from '../support/until.js';
import { createDjangoProject, PASSWORD, resetLinkIn } from './support/django-project.js';
import { Visitor } from './support/visitor.js';
import { startWatchedPorchlight, type WatchedPorchlight } from './support/watched-porchlight.js';

const SERVERS = {
  wsgi: 'gunicorn shop.wsgi --preload --workers 2 --bind 127.0.0.1:0 --no-control-socket',
  asgi: 'uvicorn shop.asgi:application --port 0 --no-proxy-headers',
};
const USERS = Object.keys(SERVERS).flatMap((kind) =>
  ['owner', 'victim', 'traveller', 'patient', 'guessed'].map((role) => `${role}-${kind}`),
);
const idOf = (name: string) => String(USERS.indexOf(name) + 1);
const NEW_PASSWORD = { new_password1: 'a fresh pass phrase', new_password2: 'a fresh pass phrase' };

let porchlight: WatchedPorchlight;
let project: Awaited<ReturnType<typeof createDjangoProject>>;
let django: Awaited<ReturnType<typeof project.serve>>;

beforeAll(async () => {
  porchlight = await startWatchedPorchlight('default');
  project = await createDjangoProject(USERS, porchlight.env);
}, 300_000);
afterEach(() => void (porchlight.outage.on = false));
afterAll(async () => {
  project?.remove();
  await porchlight?.stop();
});

const open = (visitor: Visitor, page: string) => visitor.open(`${django.url}/${page}/`);

async function signIn(visitor: Visitor, username: string, password = PASSWORD) {
  await open(visitor, 'accounts/login');
  return visitor.submit({ username, password });
}

async function strangerGetsIn(username: string) {
  await porchlight.giveHistory(username, idOf(username));
  const stranger = Visitor.stranger();
  expect((await signIn(stranger, username)).text).toBe(`Hello ${username}`);
  const { sessionId } = await porchlight.event({ username, outcome: 'success' });
  await porchlight.statusBecomes(sessionId, 'unverified');
  expect((await open(stranger, 'accounts/password_change')).status).toBe(403);
  return stranger;
}

describe.each(Object.entries(SERVERS))('under %s', (kind, command) => {
  beforeAll(async () => void (django = await project.serve(command)));
  afterAll(() => django?.stop());

  test('a failure, a login, a password change and a logout reach the security log', async () => {
    const [owner, username] = [Visitor.owner(), `owner-${kind}`];
    await signIn(owner, username, 'a typo');
    await signIn(owner, username);
    await open(owner, 'accounts/password_change');
    await owner.submit({ old_password: PASSWORD, ...NEW_PASSWORD });
    const csrf = new URLSearchParams({ csrfmiddlewaretoken: owner.cookies.get('csrftoken') });
    await owner.open(`${django.url}/accounts/logout/`, csrf);

    const userId = idOf(username);
    const { sessionId } = await porchlight.event({ userId, outcome: 'success', ip: '62.156.6.10' });
    await porchlight.event({
      userId,
      reason: 'bad_password',
      deviceId: owner.cookies.get('porchlight_device'),
    });
    await porchlight.event({ userId, type: 'password_changed', sessionId });
    await porchlight.event({ userId, type: 'logout', sessionId });
    await until(async () => {
      const types = (await porchlight.get(`users/${userId}/activity`)).items.map(({ type }) => type);
      return ['login', 'password_changed', 'logout'].every((type) => types.includes(type));
    });
    expect((await porchlight.get(`users/${userId}/devices`)).items).toMatchObject([
      { label: 'Chrome on Windows' },
    ]);
  });

  test('"No, it wasn\'t me" signs the intruder out, and the reset is reported without a session', async () => {
    const username = `victim-${kind}`;
    const intruder = await strangerGetsIn(username);
    await porchlight.answerMail(username, 'no');
    await until(async () => (await open(intruder, 'accounts/profile')).url.includes('/accounts/login/'));

    const owner = Visitor.owner();
    await open(owner, 'accounts/password_reset');
    await owner.submit({ email: `${username}@example.com` });
    await owner.open(await until(() => resetLinkIn(django.output(), `${username}@example.com`)));
    await owner.submit(NEW_PASSWORD);
    const reset = await porchlight.event({ userId: idOf(username), type: 'password_changed' });
    expect(reset.sessionId).toBeUndefined();
  });

  test("the app's own second check opens guarded views", async () => {
    const traveller = await strangerGetsIn(`traveller-${kind}`);
    await open(traveller, 'second-check');
    await until(async () => (await open(traveller, 'accounts/password_change')).status === 200);
    expect(traveller.page.text).toContain('old_password');
  });

  test('after failures a real browser solves the challenge, and is signed in', async () => {
    const username = `guessed-${kind}`;
    const headers = { ...Visitor.owner().headers, 'x-forwarded-for': '84.135.20.10' };
    await until(async () => (await signIn(new Visitor(headers), username, 'a guess')).status === 403);
    const browser = await launchBrowser();
    try {
      const page = await browser.newPage({ extraHTTPHeaders: headers });
      const statuses = [];
      page.on(
        'response',
        (response) => response.request().method() === 'POST' && statuses.push(response.status()),
      );
      await page.goto(`${django.url}/accounts/login/`);
      await page.fill('#id_username', username);
      await page.fill('#id_password', PASSWORD);
      await page.click('[type=submit]');
      await page.waitForURL('**/profile/', { timeout: 90_000 });
      expect(statuses).toEqual([403, 302]);
    } finally {
      await browser.close();
    }
  });

  test('a source that is stuffing credentials is refused', async () => {
    await porchlight.server.publish(stuffing(300));
    const attacker = new Visitor({ 'x-forwarded-for': HOSTILE_IP });
    await porchlight.server.settled();
    expect(JSON.parse((await signIn(attacker, 'anyone', 'a guess')).text).code).toBe('blocked');
    const form = {
      username: 'anyone',
      password: 'a guess',
      csrfmiddlewaretoken: attacker.cookies.get('csrftoken'),
    };
    expect((await attacker.open(`${django.url}/api/login/`, new URLSearchParams(form))).text).toContain(
      'blocked',
    );
  });

  test('in an outage logins go on, guarded views refuse, and no event is lost', async () => {
    const [owner, username] = [Visitor.owner(), `patient-${kind}`];
    porchlight.outage.on = true;
    expect((await signIn(owner, username)).text).toBe(`Hello ${username}`);
    expect((await open(owner, 'accounts/password_change')).status).toBe(403);
    await until(() => django.output().includes('will be sent again'));
    porchlight.outage.on = false;
    // Told to wait 30 s, the event can arrive this soon only by the flush at exit.
    await django.stop();
    expect(porchlight.events.filter((event) => event.username === username)).toHaveLength(1);
    expect(django.output()).not.toContain('Dropped');
  });
});
