import { HOSTILE_IP, stuffing } from '../support/logins.js';
import { until } from '../support/until.js';
import { createDjangoProject, PASSWORD } from './support/django-project.js';
import { Visitor } from './support/visitor.js';
import { startWatchedPorchlight, type WatchedPorchlight } from './support/watched-porchlight.js';

const SERVERS = {
  wsgi: 'gunicorn shop.wsgi --preload --workers 2 --bind 127.0.0.1:0 --no-control-socket',
  asgi: 'uvicorn shop.asgi:application --port 0 --no-proxy-headers',
};
const USERS = Object.keys(SERVERS).flatMap((kind) =>
  ['owner', 'victim', 'traveller', 'patient'].map((role) => `${role}-${kind}`),
);
const idOf = (name: string) => String(USERS.indexOf(name) + 1);
const NEW_PASSWORD = { new_password1: 'a fresh pass phrase', new_password2: 'a fresh pass phrase' };

let porchlight: WatchedPorchlight;
let project: Awaited<ReturnType<typeof createDjangoProject>>;
let django: Awaited<ReturnType<typeof project.serve>>;

beforeAll(async () => {
  porchlight = await startWatchedPorchlight('default');
  project = await createDjangoProject(USERS, porchlight.smtp.port, porchlight.env);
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
    const mail = await porchlight.smtp.waitFor(({ links }) => links[0]?.startsWith(django.url));
    await owner.open(mail.links[0]);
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

  test('a source that is stuffing credentials is refused', async () => {
    await porchlight.server.publish(stuffing(300));
    const attacker = new Visitor({ 'x-forwarded-for': HOSTILE_IP });
    await porchlight.server.settled();
    expect((await signIn(attacker, 'anyone', 'a guess')).status).toBe(429);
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
