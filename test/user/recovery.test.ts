import { NO, press, YES } from '../support/answer.js';
import { ago, atHome, CHROME, FIREFOX, history } from '../support/logins.js';
import { type Porchlight, startPorchlight } from '../support/porchlight.js';
import { startSmtp, type TestSmtp } from '../support/smtp.js';
import { until } from '../support/until.js';

const SAFARI =
  'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.6 Safari/605.1.15';
const HOME = { ip: '62.156.6.10', userAgent: CHROME };
/** Another provider in the owner's country, so that a login from there is mailed but allowed. */
const LAIR = { ip: '77.20.1.10', userAgent: FIREFOX };
const ELSEWHERE = { ip: '77.180.1.10', userAgent: SAFARI };

let smtp: TestSmtp, node: Porchlight;
beforeAll(async () => {
  smtp = await startSmtp();
  node = await startPorchlight({ env: { SMTP_URL: smtp.url, PORCHLIGHT_APP_ENFORCES: 'sign-out,limits' } });
});
afterAll(() => Promise.all([node?.stop(), smtp.close()]));

/** Each test has an app of its own, so that the "No"s of one are no evidence in another. */
function scene(user: string) {
  const get = async (path: string) => (await node.api('GET', `/v1/${path}?app=${user}`)).body;
  const log = async () => (await get(`users/${user}/activity`)).items ?? [];
  const session = (name: string) => get(`sessions/${user}-${name}`);
  let sent = 0;
  async function send(...events: object[]) {
    await node.publish(events.map((event) => ({ ...event, app: user, id: `e${++sent}` })));
    await until(async () => (await log()).some(({ id }) => id === `e${sent}`));
  }
  const login = (name: string, client: object) => atHome(user, { ...client, sessionId: `${user}-${name}` });
  const linkIn = async (pattern: RegExp) =>
    (
      await smtp.waitFor(
        ({ to, subject, text }) => to[0] === `${user}@example.com` && pattern.test(subject + text),
      )
    ).links[0];
  return {
    send,
    log,
    login,
    linkIn,
    change: (type: string, more: object = {}) => ({ type, userId: user, ...more }),
    statuses: (...names: string[]) => Promise.all(names.map(async (name) => (await session(name)).status)),
    mustReset: async () => (await session('home-0')).passwordResetRequired,
    revocations: async () => (await get('revocations')).items,
    async takeOver(...more: object[]) {
      await send(...history(user), login('first', { ...LAIR, time: ago(5) }), ...more);
      expect((await session('first')).status).toBe('active');
    },
    sayNo: async () => (await press(await linkIn(/sign-in to your.*Firefox on Linux/s), NO)).text(),
  };
}

test('"No" leaves only the sessions of the owner’s established devices active', async () => {
  const { takeOver, login, sayNo, statuses, revocations, mustReset } = scene('ana');
  await takeOver(
    login('second', { ...LAIR, userAgent: SAFARI }),
    login('lookalike', { ...LAIR, userAgent: CHROME }),
    login('third', ELSEWHERE),
  );
  expect(await mustReset()).toBe(false);
  await sayNo();
  expect(await statuses('first', 'second', 'lookalike', 'third')).toEqual(Array(4).fill('revoked'));
  expect(await statuses('home-0', 'home-4')).toEqual(['active', 'active']);
  expect((await revocations()).flatMap(({ sessionIds }) => sessionIds)).toHaveLength(4);
  expect(await mustReset()).toBe(true);
});

test('the intruder’s password changes do not end the lockdown, and the owner’s ends his new session', async () => {
  const { takeOver, send, login, change, sayNo, mustReset, statuses, revocations } = scene('ben');
  await takeOver(login('second', { ...LAIR, userAgent: SAFARI }));
  await sayNo();
  await send(
    change('password_changed', { sessionId: 'ben-second' }),
    change('password_changed', LAIR),
    change('password_changed', { ip: LAIR.ip }),
    login('later', { ip: '62.156.6.77', userAgent: FIREFOX.replace('X11; Linux x86_64', 'Windows NT 10.0') }),
  );
  expect([await mustReset(), await statuses('later')]).toEqual([true, ['unverified']]);

  await send(change('password_changed', HOME));
  expect([await mustReset(), await statuses('later', 'home-0')]).toEqual([false, ['revoked', 'active']]);
  expect((await revocations()).at(-1)).toMatchObject({
    sessionIds: ['ben-later'],
    passwordResetRequired: false,
  });
});

test('the page and the revocation list what the intruder changed, also what arrives after the "No"', async () => {
  const { takeOver, send, change, sayNo, linkIn, revocations } = scene('cem');
  await takeOver(
    change('credential_added', { sessionId: 'cem-first' }),
    change('password_changed', { sessionId: 'cem-home-0' }),
    change('email_changed', { ...LAIR, email: 'thief@example.com' }),
  );
  const page = await sayNo();
  expect(page).toMatch(/New way to sign in added.*Email address changed/s);
  expect(page).not.toContain('Password changed');
  expect(page).toContain('See your devices');
  expect((await revocations())[0].changes).toMatchObject([
    { type: 'credential_added', sessionId: 'cem-first', eventId: 'e7', time: expect.any(String) },
    { type: 'email_changed', sessionId: null, ip: LAIR.ip },
  ]);

  await send(change('mfa_changed', { sessionId: 'cem-first' }));
  expect((await revocations())[1]).toMatchObject({
    sessionIds: ['cem-first'],
    changes: [{ type: 'mfa_changed' }],
  });
  expect(await (await fetch(await linkIn(/sign-in to your.*Firefox/s))).text()).toContain(
    'Two-step verification changed',
  );
});

test('an owner who has lost all her devices gets back in', async () => {
  const { takeOver, send, change, login, sayNo, linkIn, mustReset, statuses } = scene('dot');
  await takeOver();
  await sayNo();
  await send(change('password_changed', ELSEWHERE), login('new', ELSEWHERE));
  expect(await mustReset()).toBe(false);
  if ((await statuses('new'))[0] !== 'active') await press(await linkIn(/Confirm.*Safari/s), YES);
  expect(await statuses('new')).toEqual(['active']);
});

test('an owner who denied her own device ends the lockdown by confirming her new password', async () => {
  const { takeOver, send, change, login, sayNo, linkIn, mustReset, statuses } = scene('eva');
  await takeOver();
  await sayNo();
  await send(change('password_changed', LAIR));
  expect(await mustReset()).toBe(true);
  await press(await linkIn(/password was changed/), YES);
  expect(await mustReset()).toBe(false);
  await send(login('again', LAIR));
  await press(await linkIn(/Confirm it was you|We blocked/), YES);
  await send(login('back', LAIR));
  expect(await statuses('back')).toEqual(['active']);
});

test('after a rename, failures on the old name no longer count against her', async () => {
  const { send, login, log } = scene('fay');
  const failure = (username: string) => ({ outcome: 'failure', username, ...LAIR });
  await send(...history('fay'), login('by-email', { username: 'fay@example.com' }));
  await send(login('renamed', { username: 'fay-new' }));
  await send(failure('fay-name'), failure('fay@example.com'), failure('fay-new'));
  const failures = (await log()).filter(({ outcome }) => outcome === 'failure');
  expect(failures.map(({ id }) => id).sort()).toEqual(['e10', 'e9']);
  const reasonsFor = async (username: string) =>
    (await node.api('POST', '/v1/assess', { app: 'fay', username, ...LAIR })).body.reasons;
  expect(await reasonsFor('fay-new')).toContain('new_device');
  expect(await reasonsFor('fay-name')).toEqual(await reasonsFor('nobody'));
});
