import { Auth, skipCSRFCheck } from '@auth/core';
import Credentials from '@auth/core/providers/credentials';
import { createPorchlight } from '../../packages/sdk/src/adapters/authjs/index.js';
import { useRecorder } from './recorder.js';
import { AT_HOME, visitor } from './visitor.js';

// The conformance suite tells the main story, with a password and a token.

const recorder = useRecorder();
const ORIGIN = 'http://shop.example/auth';

async function start(given: object) {
  const porchlight = await recorder();
  const plugin = createPorchlight(porchlight.options);
  const logger = { error: () => undefined, warn: () => undefined };
  const config = { secret: 'secret', basePath: '/auth', trustHost: true, skipCSRFCheck, logger, ...given };
  const handle = plugin.handler((request) => Auth(request, plugin.config(config, request)));
  const browser = visitor(ORIGIN, AT_HOME, (url, init) => handle(new Request(url, init)));
  const session = async () => JSON.parse((await browser.get('/session')).text);
  return { ...porchlight, plugin, browser, session, sent: () => porchlight.take(plugin) };
}

const providers = [Credentials({ authorize: () => ({ id: '1' }) })];

test("the app's own callbacks run, and cannot lose the mark", async () => {
  const callbacks = { jwt: () => ({ role: 'reader' }), session: ({ token }) => ({ role: token.role }) };
  const { browser, session, answers } = await start({ providers, callbacks });
  await browser.post('/callback/credentials', { email: 'ada' });
  expect(await session()).toMatchObject({ role: 'reader', porchlight: { status: 'active' } });
  answers.session = () => ({ status: 'revoked' });
  expect(await session()).toBeNull();
});

test("Auth.js's own client gets the challenge as an error code", async () => {
  const { browser, answers } = await start({ providers });
  answers.verdict = { action: 'challenge' };
  const { text } = await browser.post('/callback/credentials', {}, { 'x-auth-return-redirect': '1' });
  expect(JSON.parse(text).url).toContain('code=challenge_required');
});

function memoryAdapter() {
  const [users, sessions, tokens] = [new Map(), new Map(), new Map()];
  const adapter = {
    createUser: (user) => users.set(user.id, user).get(user.id),
    updateUser: ({ id }) => users.get(id),
    getUser: (id) => users.get(id),
    getUserByEmail: (email) => [...users.values()].find((user) => user.email === email),
    getUserByAccount: () => null,
    linkAccount: () => undefined,
    createSession: (session) => sessions.set(session.sessionToken, session).get(session.sessionToken),
    updateSession: () => undefined,
    getSessionAndUser: (token) =>
      sessions.has(token) && { session: sessions.get(token), user: users.get(sessions.get(token).userId) },
    deleteSession: (token) => [sessions.get(token), sessions.delete(token)][0],
    createVerificationToken: (row) => tokens.set(row.token, row),
    useVerificationToken: ({ token }) => tokens.get(token),
  };
  return { adapter, sessions };
}

// Last, because Auth.js demands an adapter of every configuration once it has seen a provider of this kind.
test('database sessions are reported without their secret, and deleted once revoked', async () => {
  let link;
  const { adapter, sessions } = memoryAdapter();
  const mail = { id: 'mail', type: 'email', sendVerificationRequest: ({ url }) => void (link = url) };
  const { browser, session, sent, answers, plugin } = await start({ adapter, providers: [mail] });
  async function signIn() {
    await browser.post('/signin/mail', { email: 'ada@example.com' });
    await browser.get(link.slice(ORIGIN.length));
  }
  await signIn();
  await browser.post('/signout');
  await signIn();
  const events = await sent();
  expect(events).toMatchObject([
    { type: 'signup' },
    { type: 'logout', sessionId: events[0].sessionId },
    { outcome: 'success' },
  ]);
  const shown = await session();
  expect(shown.porchlight).toMatchObject({ status: 'active', sessionId: events[2].sessionId });
  expect(JSON.stringify([events, shown])).not.toContain([...sessions.keys()][0]);
  expect(await plugin.isVerified(shown)).toBe(true);

  answers.session = () => ({ status: 'revoked' });
  expect([await session(), sessions.size]).toEqual([null, 0]);
});
