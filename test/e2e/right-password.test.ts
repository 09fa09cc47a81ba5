// Attackers who already have the password, the cookie or the session, on the live server.
import { NO, press, YES } from '../support/answer.js';
import { ago, atHome, CHROME, FIREFOX, history, intruder, strangerFailure } from '../support/logins.js';
import { type Porchlight, startPorchlight } from '../support/porchlight.js';
import { startSmtp, type TestSmtp } from '../support/smtp.js';

const VPN = '179.61.161.203';
let node: Porchlight;
let smtp: TestSmtp;
beforeAll(async () => {
  smtp = await startSmtp();
  node = await startPorchlight({ env: { SMTP_URL: smtp.url } });
  await node.publish(['ana', 'ben', 'cleo', 'dan'].flatMap(history));
  await node.settled();
});
afterAll(() => Promise.all([node.stop(), smtp.close()]));

const mailTo = (user) => smtp.waitFor(({ to }) => to[0] === `${user}@example.com`);
const verdictOf = async (login) => (await node.api('POST', '/v1/assess', login)).body;
const activityOf = async (user) => (await node.api('GET', `/v1/users/${user}/activity`)).body.items;
const request = (sessionId, ip, userAgent) => ({ type: 'activity', sessionId, ip, userAgent });

test('a session in two far places is held, and "No" ends it without distrusting the owner', async () => {
  await node.publish([
    request('ana-home-0', '62.156.7.10', CHROME),
    request('ana-home-0', '113.178.61.10', CHROME),
  ]);
  const mail = await mailTo('ana');
  expect(mail.subject).toBe('Someone else may be using your account');
  expect(mail.text).toContain('Vietnam');
  expect(await node.sessionStatus('ana-home-0')).toBe('unverified');
  expect((await activityOf('ana')).filter(({ type }) => type === 'activity')).toMatchObject([
    { action: 'verify', points: [{ rule: 'session_moved', points: 80 }] },
  ]);

  await press(mail.links[0], NO);
  expect(await node.sessionStatus('ana-home-0')).toBe('revoked');
  expect(await node.sessionStatus('ana-home-1')).toBe('active');
  expect(await verdictOf(atHome('ana'))).toMatchObject({ action: 'allow' });
});

test('"Yes" releases a session that moved to another browser', async () => {
  await node.publish(request('ben-home-0', '94.134.17.231', FIREFOX));
  await press((await mailTo('ben')).links[0], YES);
  expect(await node.sessionStatus('ben-home-0')).toBe('active');
});

test('a failed second factor exposes the password until the owner says that it was her', async () => {
  const newLaptop = atHome('cleo', { ip: '94.134.17.231', userAgent: FIREFOX });
  await node.publish(strangerFailure('cleo', { reason: 'mfa_failed' }));
  const mail = await mailTo('cleo');
  expect(mail.subject).toBe('Someone may know your password');

  // Her own session's second check says nothing about the stranger.
  await node.publish({ type: 'verified', sessionId: 'cleo-home-0' });
  await node.settled();
  expect((await verdictOf(newLaptop)).reasons).toContain('password_exposed');

  await press(mail.links[0], YES);
  expect((await verdictOf(newLaptop)).reasons).not.toContain('password_exposed');
});

test('"No" to a stolen cookie throws the thief out, and does not block the laptop that it came from', async () => {
  const laptop = { deviceId: 'eva-laptop' };
  const thief = atHome('eva', { ...laptop, ip: VPN, sessionId: 'eva-thief' });
  await node.publish([...history('eva').map((login) => ({ ...login, ...laptop })), thief]);
  await press((await mailTo('eva')).links[0], NO);
  expect(await node.sessionStatus('eva-thief')).toBe('revoked');
  expect(await verdictOf({ ...thief, ip: '149.88.102.136' })).toMatchObject({ action: 'verify' });
  expect((await verdictOf(atHome('eva', laptop))).action).not.toBe('block');
});

test("staff logins and reset requests are in the security log, which keeps the staff's address from the user", async () => {
  const staff = intruder('dan', { actor: 'staff-7', time: ago(1) });
  await node.publish([staff, { type: 'password_reset_requested', username: 'dan-name', ip: VPN }]);
  await node.settled();
  expect(await node.sessionStatus('dan-intruder')).toBe('active');
  expect((await activityOf('dan'))[1]).toMatchObject({ actor: 'staff-7', action: 'allow' });

  const page = await (await fetch((await node.api('POST', '/v1/users/dan/portal-link')).body.url)).text();
  expect(page).toContain('Support signed in to your account');
  expect(page).toContain('Password reset requested');
  expect(page).not.toContain(staff.ip);
});
