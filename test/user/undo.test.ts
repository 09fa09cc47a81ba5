import { NO, press, YES } from '../support/answer.js';
import { atHome, history, HOSTILE_IP, intruder, stuffing } from '../support/logins.js';
import { type Porchlight, startPorchlight } from '../support/porchlight.js';
import { startSmtp, type TestSmtp } from '../support/smtp.js';
import { until } from '../support/until.js';

let smtp: TestSmtp, node: Porchlight;
beforeAll(async () => {
  smtp = await startSmtp();
  node = await startPorchlight({ env: { SMTP_URL: smtp.url } });
});
afterAll(() => Promise.all([node?.stop(), smtp.close()]));

async function operator(method: string, path: string) {
  const response = await fetch(`${node.url}/console${path}`, {
    method,
    headers: { authorization: `Bearer ${node.adminToken}` },
  });
  const page = await response.text();
  return { status: response.status, page, text: page.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' ') };
}
const session = async (id: string) => (await node.api('GET', `/v1/sessions/${id}`)).body;
const mailTo = (user: string) =>
  smtp.waitFor(({ to, subject }) => to[0] === `${user}@example.com` && /^Confirm/.test(subject));
const undoPathOn = (page: string) =>
  /(\/accounts\/undo-denial[^"]*)"/.exec(page)![1].replaceAll('&amp;', '&');
async function judged(events: object | object[]) {
  await node.publish(events);
  await node.settled();
}

test('until the app is known to end sessions, the page after "No" leads with the password', async () => {
  await node.publish([...history('ann'), intruder('ann')]);
  const [review, devices] = (await mailTo('ann')).links;
  const page = await (await press(review, NO)).text();
  expect(page).toContain('<h1>Change your password now</h1>');
  expect(page + (await (await fetch(devices)).text())).not.toMatch(/[Ss]igned (that device )?out|Sign out/);

  await session('ann-intruder');
  await until(async () => (await (await fetch(review)).text()).includes('We signed that device out'));
});

test('a mistaken "No" is undone once, and the login can then be confirmed', async () => {
  await node.publish([...history('bea'), intruder('bea')]);
  const [review] = (await mailTo('bea')).links;
  await press(review, NO);
  const { page, text } = await operator('GET', '/accounts?app=default&q=bea');
  expect(text).toContain(
    'No longer signed out: Firefox on Linux. No longer revoked: 1 session. No new password is required.',
  );
  expect(text).toContain('sessions that it has ended stay ended');

  expect((await operator('POST', undoPathOn(page))).text).toContain('Undone.');
  expect((await operator('POST', undoPathOn(page))).status).toBe(409);
  expect(await session('bea-intruder')).toEqual({ status: 'unverified', passwordResetRequired: false });
  await press(review, YES);
  expect((await node.api('POST', '/v1/assess', intruder('bea'))).body.action).toBe('allow');
});

test('undoing a "No" revives no session from before a new password', async () => {
  await node.publish([...history('cem'), intruder('cem')]);
  await press((await mailTo('cem')).links[0], NO);
  await judged(atHome('cem', { type: 'password_changed', sessionId: 'cem-home-0' }));
  const { page, text } = await operator('GET', '/accounts?app=default&q=cem');
  expect(text).toContain('Still revoked: 1 session');
  await operator('POST', undoPathOn(page));
  expect((await session('cem-intruder')).status).toBe('revoked');
});

test('"Revoke all" and "Mark false" say what they touch, and can be undone', async () => {
  const [first, ...tries] = stuffing(80);
  const { userAgent, time } = first;
  await judged([...history('dot'), first, intruder('dot', { ip: HOSTILE_IP, userAgent, time }), ...tries]);
  const { items } = (await node.api('GET', '/v1/incidents')).body;
  const path = `/incidents/${items.find(({ compromised }) => compromised.includes('dot')).id}`;
  const isBlocked = async () => (await node.api('GET', '/v1/blocklist')).body.includes(HOSTILE_IP);

  expect((await operator('GET', `${path}/revoke`)).text).toMatch(/Sessions that stay dot \D+ 1 5 /);
  const before = await session('dot-intruder');
  expect(before).toEqual({ status: 'unverified', passwordResetRequired: false });
  await operator('POST', `${path}/revoke`);
  expect(await session('dot-intruder')).toEqual({ status: 'revoked', passwordResetRequired: true });
  expect((await operator('POST', `${path}/undo-revoke`)).text).toMatch(/1 account put back.*Not revoked/);
  expect(await session('dot-intruder')).toEqual(before);

  expect((await operator('GET', path)).text).toContain('1 source will leave the block list');
  expect((await operator('POST', `${path}/mark-false`)).text).toContain(
    '1 source will go back on the block list',
  );
  expect(await isBlocked()).toBe(false);
  expect((await operator('POST', `${path}/undo-mark-false`)).text).toContain('False alarm undone');
  expect(await isBlocked()).toBe(true);
});
