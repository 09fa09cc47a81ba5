import { betterAuth } from 'better-auth';
import { memoryAdapter } from 'better-auth/adapters/memory';
import { admin, bearer, magicLink, twoFactor } from 'better-auth/plugins';
import { createPorchlight } from '../../packages/sdk/src/adapters/better-auth/index.js';
import { useRecorder } from './recorder.js';
import { AT_HOME, visitor } from './visitor.js';

// The conformance suite tells the main story. These are Better Auth's other ways in, and its own plug-ins.

const recorder = useRecorder();
const ORIGIN = 'http://shop.example';
const ADA = { name: 'Ada', email: 'ada@example.com', password: 'otters juggle damp gravel' };

async function start({ plugins = [], passwords = {}, ...options } = {}) {
  const porchlight = await recorder();
  const plugin = createPorchlight(porchlight.options);
  const tables = { user: [], session: [], account: [], verification: [], twoFactor: [] };
  const password = { hash: async (text) => text, verify: async ({ hash, password }) => hash === password };
  const auth = betterAuth({
    baseURL: ORIGIN,
    secret: 'a secret that is long and varied enough: 0123456789',
    logger: { disabled: true },
    database: memoryAdapter(tables),
    emailAndPassword: { enabled: true, password, ...passwords },
    plugins: [...plugins, plugin],
    ...options,
  });
  const open = () =>
    visitor(`${ORIGIN}/api/auth`, AT_HOME, (url, init) => auth.handler(new Request(url, init)));
  const browser = open();
  await browser.postJson('/sign-up/email', ADA);
  const sent = () => porchlight.take(plugin);
  const [signup] = await sent();
  return { ...porchlight, tables, open, browser, sent, signup };
}

const json = async (answer) => JSON.parse((await answer).text);

test('with a second factor, the password alone is no login and a wrong code is mfa_failed', async () => {
  let code;
  const otpOptions = { sendOTP: ({ otp }) => void (code = otp) };
  const { browser, open, sent, signup } = await start({
    plugins: [twoFactor({ skipVerificationOnEnable: true, otpOptions })],
  });
  await browser.postJson('/two-factor/enable', ADA);
  // Better Auth replaces the session here, and the new one must be known too.
  expect((await sent()).map(({ type }) => type)).toEqual(['mfa_changed', 'login']);

  const phone = open();
  await phone.postJson('/sign-in/email', ADA);
  await phone.postJson('/two-factor/send-otp');
  expect(await sent()).toEqual([]);
  await phone.postJson('/two-factor/verify-otp', { code: 'wrong' });
  await phone.postJson('/two-factor/verify-otp', { code });
  await phone.postJson('/two-factor/send-otp');
  await phone.postJson('/two-factor/verify-otp', { code });
  const { userId } = signup;
  expect(await sent()).toMatchObject([
    { userId, outcome: 'failure', reason: 'mfa_failed' },
    { userId, outcome: 'success' },
    { userId, type: 'verified' },
  ]);
});

test('it must come after the second factor', async () => {
  const plugins = [createPorchlight((await recorder()).options), twoFactor()];
  await expect(betterAuth({ baseURL: ORIGIN, plugins }).$context).rejects.toThrow('after twoFactor()');
});

test('a bearer token has no more rights than its cookie', async () => {
  const { open, answers, tables } = await start({ plugins: [bearer()] });
  const headers = { authorization: `Bearer ${tables.session[0].token}` };
  expect((await open().get('/list-sessions', headers)).status).toBe(200);
  answers.session = () => ({ status: 'unverified' });
  expect(await json(open().get('/list-sessions', headers))).toMatchObject({ code: 'SESSION_UNVERIFIED' });
  expect(await json(open().get('/get-session', headers))).toMatchObject({
    porchlight: { status: 'unverified' },
  });
});

test('a revoked session is deleted, and a copy of its cookie cache is no use', async () => {
  const { browser, open, answers, tables } = await start({ session: { cookieCache: { enabled: true } } });
  const cookie = [...browser.cookies].map((pair) => pair.join('=')).join('; ');
  answers.session = () => ({ status: 'revoked' });
  expect(await json(browser.get('/get-session'))).toBeNull();
  expect([tables.session, [...browser.cookies.keys()]]).toEqual([[], ['porchlight_device']]);
  expect(await json(open().get('/get-session', { cookie }))).toBeNull();
  expect((await open().postJson('/update-user', { name: 'Mallory' }, { cookie })).status).toBe(401);
});

test('failures tell a wrong password from an unknown name, and a blocked login gets no session', async () => {
  const { open, sent, signup, answers, tables } = await start();
  await open().postJson('/sign-in/email', { email: 'ADA@example.com', password: 'wrong' });
  await open().postJson('/sign-in/email', { email: 'bo@example.com', password: 'wrong' });
  expect(await sent()).toMatchObject([
    { userId: signup.userId, reason: 'bad_password' },
    { reason: 'unknown_user' },
  ]);
  answers.verdict = { action: 'block' };
  expect(await json(open().postJson('/sign-in/email', ADA))).toMatchObject({ code: 'BLOCKED' });
  expect(tables.session).toHaveLength(1);
});

test('staff who sign in as a user are named, and a user whom they make has not signed up', async () => {
  const { browser, sent, signup, tables } = await start({ plugins: [admin()] });
  tables.user[0].role = 'admin';
  const { user } = await json(browser.postJson('/admin/create-user', { ...ADA, email: 'bo@example.com' }));
  await browser.postJson('/admin/impersonate-user', { userId: user.id });
  expect(await sent()).toMatchObject([{ type: 'login', userId: user.id, actor: signup.userId }]);
});

test('a change of address is reported with its session', async () => {
  const changeEmail = { enabled: true, updateEmailWithoutVerification: true };
  const { browser, sent, signup } = await start({ user: { changeEmail } });
  await browser.postJson('/update-user', { name: 'Ada L.' });
  await browser.postJson('/change-email', { newEmail: 'new@example.com' });
  expect(await sent()).toMatchObject([
    { type: 'email_changed', email: 'new@example.com', sessionId: signup.sessionId },
  ]);
});

describe('the forced reset locks no owner out', () => {
  const required = (status) => () => ({ status, passwordResetRequired: true });

  test('without a reset mail, an active session can still change the password', async () => {
    const { browser, answers } = await start();
    answers.session = required('unverified');
    expect(await json(browser.get('/get-session'))).toBeNull();
    answers.session = required('active');
    expect(await json(browser.get('/get-session'))).toMatchObject({
      porchlight: { passwordResetRequired: true },
    });
    const change = { currentPassword: ADA.password, newPassword: 'herons polish quiet teapots' };
    expect((await browser.postJson('/change-password', change)).status).toBe(200);
  });

  test('an account without a password is not held', async () => {
    let token;
    const { open, answers, sent } = await start({
      passwords: { sendResetPassword: () => undefined },
      plugins: [magicLink({ sendMagicLink: (link) => void (token = link.token) })],
    });
    answers.session = required('active');
    answers.verdict = { action: 'allow', passwordResetRequired: true };
    const browser = open();
    for (let login = 0; login < 2; login++) {
      await browser.postJson('/sign-in/magic-link', { email: 'bo@example.com' });
      await browser.get(`/magic-link/verify?token=${token}`);
    }
    expect((await sent()).map(({ type }) => type)).toEqual(['signup', 'login']);
    expect(await json(browser.get('/get-session'))).toMatchObject({ user: { email: 'bo@example.com' } });
    expect(await json(open().postJson('/sign-in/email', ADA))).toMatchObject({
      code: 'PASSWORD_RESET_REQUIRED',
    });
  });
});
