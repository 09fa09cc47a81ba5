import { solveChallenge } from '#sdk';
import { NO, press } from '../../support/answer.js';
import { startPorchlight } from '../../support/porchlight.js';
import { freePorts } from '../../support/servers/kafka-config.js';
import { startSmtp } from '../../support/smtp.js';
import { until } from '../../support/until.js';
import { ABROAD, AT_HOME, FAR_AWAY, visitor } from '../visitor.js';
import { type Actions, FORM_ACTIONS } from './actions.js';
import { startRelay } from './relay.js';

export interface Stack {
  /** Starts the app on `env.PORT`, with the `PORCHLIGHT_*` settings in `env`. It trusts `X-Forwarded-For`. */
  start(env: Record<string, string>): { printed(): string; stop(): unknown } | Promise<any>;
  actions?: Partial<Actions>;
}

const [PASSWORD, NEW_PASSWORD] = ['otters juggle damp gravel', 'herons polish quiet teapots'];
const START_TIMEOUT_MS = 180_000;

const challengeIn = ({ status, text }) => status === 403 && JSON.parse(text).challenge;
const isSignedIn = async (browser) => (await browser.get('/me')).status === 200;
const mayPay = async (browser) => (await browser.get('/payment')).status === 200;

/**
 * Drives each stack over HTTP through the same story, against one real Porchlight and mail server. An app that
 * gets no answer in time fails open, so whatever depends on a verdict is tried until it holds.
 */
export function describeConformance(stacks: Record<string, Stack>): void {
  let server, smtp;
  beforeAll(async () => {
    smtp = await startSmtp();
    const mail = { SMTP_URL: smtp.url, PORCHLIGHT_MAIL_FROM: 'porchlight@example.com' };
    server = await startPorchlight({ env: { ...mail, PORCHLIGHT_CHALLENGE_WORK: '4' } });
  }, START_TIMEOUT_MS);
  afterAll(async () => {
    await server?.stop();
    await smtp?.close();
  });

  describe.each(Object.entries(stacks))('%s', (name, stack) => {
    const id = name.toLowerCase().replace(/\W+/g, '-');
    const email = `ada-${id}@example.com`;
    const act = { ...FORM_ACTIONS, ...stack.actions };
    let relay, app, url, owner, intruder, secondTry;

    const mailsTo = (address) => smtp.messages.filter(({ to }) => to[0] === address);
    const eventsOf = (type) => relay.events.filter((event) => event.type === type);
    const newSolution = async () =>
      solveChallenge((await server.api('POST', `/v1/challenges?app=${id}`)).body);

    async function signUp(browser, address) {
      await browser.get('/me');
      await act.signUp(browser, address, PASSWORD);
      expect((await browser.get('/me')).text).toContain(address);
      await until(() => mayPay(browser));
    }

    beforeAll(async () => {
      relay = await startRelay(server, id);
      const [port] = await freePorts(1);
      url = `http://127.0.0.1:${port}`;
      app = await stack.start({
        PORT: String(port),
        PORCHLIGHT_URL: relay.url,
        PORCHLIGHT_API_KEY: server.apiKey,
        PORCHLIGHT_APP: id,
        SESSION_SECRET: 'a session secret that is long enough',
      });
      await until(() => fetch(`${url}/me`), START_TIMEOUT_MS);
      [owner, intruder, secondTry] = [visitor(url), visitor(url, ABROAD), visitor(url, FAR_AWAY)];
    }, START_TIMEOUT_MS);
    afterAll(async () => {
      await app?.stop();
      relay?.close();
    });

    test('the owner signs up, out and in again, and is known by her cookie', async () => {
      await signUp(owner, email);
      await act.signOut(owner);
      expect(await isSignedIn(owner)).toBe(false);
      await act.signIn(owner, email, PASSWORD);
      await until(() => mayPay(owner));

      const origin = { ip: AT_HOME['x-forwarded-for'], userAgent: AT_HOME['user-agent'] };
      const login = eventsOf('login').at(-1);
      expect(eventsOf('signup')).toMatchObject([{ ...origin, email, userId: login.userId }]);
      expect(login).toMatchObject({ ...origin, outcome: 'success', deviceId: expect.any(String) });
      expect(login.deviceId).toBe(owner.cookies.get('porchlight_device'));
      await until(() => eventsOf('logout').length === 1);
      expect(JSON.stringify(relay.events)).not.toContain(PASSWORD);
    });

    test('a guesser is challenged before the password, and a solution works once', async () => {
      const guess = (solution?) => act.signIn(intruder, email, 'a wrong guess at it', solution);
      const failures = () => eventsOf('login').filter(({ outcome }) => outcome === 'failure').length;
      for (let attempt = 0; attempt < 3; attempt++) await guess();
      await until(() => failures() > 0);
      await server.settled();
      const solution = await solveChallenge(await until(async () => challengeIn(await guess())));
      expect(challengeIn(await guess(solution))).toBeFalsy();
      await until(async () => challengeIn(await guess(solution)));
      expect(await isSignedIn(intruder)).toBe(false);

      expect(challengeIn(await act.signIn(owner, email, PASSWORD))).toBeFalsy();
      await until(() => mayPay(owner));
      expect(mailsTo(email)).toEqual([]);
    });

    test('with the right password he gets limited rights, and the owner is asked', async () => {
      await act.signIn(intruder, email, PASSWORD, await newSolution());
      expect(await isSignedIn(intruder)).toBe(true);
      await until(() => mailsTo(email).length === 1);
      expect(await mayPay(intruder)).toBe(false);
      expect((await act.changePassword(intruder, PASSWORD, 'what only he would know')).status).toBe(403);
    });

    test('her "No" throws him out, and the password opens nothing until it is reset', async () => {
      await press(mailsTo(email)[0].links[0], NO);
      expect(await mayPay(intruder)).toBe(false);
      await until(async () => !(await isSignedIn(intruder)));
      await act.signIn(secondTry, email, PASSWORD, await newSolution());
      expect(await mayPay(secondTry)).toBe(false);
      await until(async () => !(await isSignedIn(secondTry)));
      // A sensitive route renews what the app has cached about her, which saves waiting for that to expire.
      await mayPay(owner);
      await until(async () => !(await isSignedIn(owner)));
    });

    test('the reset lets her back in, and not him', async () => {
      expect((await act.resetPassword(owner, email, NEW_PASSWORD, app)).status).toBeLessThan(400);
      await until(() => eventsOf('password_changed').length === 1);
      expect(eventsOf('password_reset_requested')).toMatchObject([{ username: email }]);
      await server.settled();
      await act.signIn(owner, email, NEW_PASSWORD);
      await until(async () => (await isSignedIn(owner)) && mayPay(owner));
      for (const browser of [intruder, secondTry]) await until(async () => !(await isSignedIn(browser)));

      await until(async () => (await act.changePassword(owner, NEW_PASSWORD, PASSWORD)).status < 400);
      await until(() => eventsOf('password_changed')[1]?.sessionId);
    });

    test('a stolen session is reported once, and loses its rights', async () => {
      const [victim, thief] = [visitor(url), visitor(url, FAR_AWAY)];
      await signUp(victim, `bo-${id}@example.com`);
      for (const pair of victim.cookies) thief.cookies.set(...pair);
      const { userId } = eventsOf('signup').at(-1);
      for (let request = 0; request < 3; request++) await thief.get('/me');
      await until(async () => !(await mayPay(thief)));
      await until(() => mailsTo(`bo-${id}@example.com`).length === 1);
      expect(eventsOf('activity').filter((event) => event.userId === userId)).toMatchObject([
        { ip: FAR_AWAY['x-forwarded-for'], userAgent: FAR_AWAY['user-agent'] },
      ]);
    });

    test('with Porchlight down, logins go on, sensitive routes are shut, and no event is lost', async () => {
      const logins = eventsOf('login').length;
      await act.signOut(owner);
      relay.isDown = true;
      await act.signIn(owner, email, PASSWORD);
      expect(await isSignedIn(owner)).toBe(true);
      expect(await mayPay(owner)).toBe(false);
      relay.isDown = false;
      await until(() => mayPay(owner));
      await until(() => eventsOf('login').length === logins + 1);
    });
  });
}
