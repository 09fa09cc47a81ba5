import { createTestDatabase } from '../support/postgres.js';
import { atHome, history, HOSTILE_IP, intruder, strangerFailure } from '../support/logins.js';
import { type Porchlight, startPorchlight } from '../support/porchlight.js';
import { startSmtp, type TestSmtp } from '../support/smtp.js';
import { until } from '../support/until.js';

const PUBLIC_URL = 'https://acme.example/guard';
let database, smtp: TestSmtp, porchlight: Porchlight;

const start = () =>
  startPorchlight({
    env: {
      DATABASE_URL: database.url,
      SMTP_URL: smtp.url,
      PORCHLIGHT_PUBLIC_URL: PUBLIC_URL,
      PORCHLIGHT_LOG_LEVEL: 'debug',
    },
  });
beforeAll(async () => {
  [database, smtp] = await Promise.all([createTestDatabase(), startSmtp()]);
  porchlight = await start();
});
afterAll(async () => {
  await porchlight?.stop();
  await Promise.all([database.drop(), smtp.close()]);
});

/** Stands in for a proxy that passes the path on as it is. It keeps no cookies and sends no Origin. */
async function open(link: string, form?: Record<string, string>, headers = {}) {
  const { pathname, search } = new URL(link, PUBLIC_URL);
  const method = form ? 'POST' : 'GET';
  const response = await fetch(porchlight.url + pathname + search, {
    method,
    headers,
    body: form && new URLSearchParams(form),
  });
  return { status: response.status, headers: response.headers, page: await response.text() };
}

async function formAt(link: string) {
  const { page } = await open(link);
  const [, action, csrf] = /<form[^>]* action="(.*?)".*?name="csrf" value="(.*?)"/s.exec(page)!;
  return (fields: Record<string, string>, headers = {}) => open(action, { csrf, ...fields }, headers);
}

const mailTo = (address: string, subject: RegExp) =>
  smtp.waitFor((mail) => mail.to[0] === address && subject.test(mail.subject));

let intruders = 0;

/** Each has an address of its own, because one that enters many accounts is an incident. */
async function intrude(user: string) {
  await porchlight.publish([...history(user), intruder(user, { ip: `191.180.147.${100 + intruders++}` })]);
  const [review, devices] = (await mailTo(`${user}@example.com`, /^Confirm/)).links;
  return {
    review,
    devices,
    submit: await formAt(review),
    status: () => porchlight.sessionStatus(`${user}-intruder`),
  };
}

const revocationsOf = async (user: string) =>
  (await database.db.query('select * from porchlight.device_revocations where user_id = $1', [user])).rows;

test('"Yes" releases the session, "No" after it revokes, and nothing undoes that', async () => {
  const { review, submit, status } = await intrude('ann');
  expect((await open(`${review}?answer=yes`)).page).toMatch(
    />\s*Yes, it was me\s*<.*>\s*No, it wasn't me\s*</s,
  );
  expect(await status()).toBe('unverified');
  for (const [answer, expected] of [
    ['yes', 'active'],
    ['yes', 'active'],
    ['no', 'revoked'],
    ['no', 'revoked'],
    ['yes', 'revoked'],
  ]) {
    expect((await submit({ answer })).status).toBe(200);
    expect(await status()).toBe(expected);
  }
  expect(await revocationsOf('ann')).toMatchObject([
    { session_ids: ['ann-intruder'], password_reset_required: true },
  ]);
});

test('a post needs its own token, an answer, and to come from this site', async () => {
  const [{ review, submit, status }, other] = await Promise.all([intrude('bob'), intrude('bea')]);
  const [, foreignToken] = /name="csrf" value="(.*?)"/.exec((await open(other.review)).page)!;
  const refused = await Promise.all([
    open(review, { answer: 'yes' }),
    submit({ answer: 'yes', csrf: foreignToken }),
    submit({ answer: 'yes' }, { origin: 'https://evil.example' }),
    submit({ answer: 'yes' }, { origin: 'null', 'sec-fetch-site': 'cross-site' }),
    submit({ answer: 'maybe' }),
  ]);
  expect(refused.map((answer) => answer.status)).toEqual([403, 403, 403, 403, 400]);
  expect(await status()).toBe('unverified');
  for (const origin of ['null', 'https://acme.example'])
    expect((await submit({ answer: 'yes' }, { origin })).status).toBe(200);
});

test('a link serves one purpose and one account', async () => {
  const [cat, cem] = await Promise.all([intrude('cat'), intrude('cem')]);
  expect((await open(cat.review.replace('/review/', '/devices/'))).status).toBe(404);
  expect((await open(cat.devices.replace('/devices/', '/review/'))).status).toBe(404);
  expect((await open(cem.devices.slice(0, -32) + cat.devices.slice(-32))).status).toBe(404);
  expect((await open(cat.devices)).page).not.toContain('cem-name');

  const { items } = (await porchlight.api('GET', '/v1/users/cem/devices')).body;
  for (const { id } of items) await (await formAt(cat.devices))({ device: id, account: 'id:cem' });
  expect(await revocationsOf('cem')).toEqual([]);
});

test('an address that the account has left can say "No", but neither confirm nor look', async () => {
  const { submit, devices, status } = await intrude('dan');
  await porchlight.publish(
    atHome('dan', { type: 'email_changed', email: 'new@example.com', sessionId: 'dan-home-0' }),
  );
  await mailTo('dan@example.com', /email address/);
  expect((await submit({ answer: 'yes' })).status).toBe(403);
  expect((await open(devices)).status).toBe(403);
  expect(await status()).toBe('unverified');
  await submit({ answer: 'no' });
  expect(await status()).toBe('revoked');
});

test('"No" at the old address takes the account back from whoever changed it', async () => {
  const change = {
    type: 'email_changed',
    userId: 'dot',
    email: 'thief@example.com',
    sessionId: 'dot-home-0',
  };
  await porchlight.publish([...history('dot'), change, { ...change, type: 'mfa_changed' }]);
  const [owners, thiefs] = await Promise.all([
    mailTo('dot@example.com', /email address/),
    mailTo('thief@example.com', /Two-step/),
  ]);
  expect((await open(thiefs.links[1])).status).toBe(200);
  const { page } = await (await formAt(owners.links[0]))({ answer: 'no' });
  expect(await porchlight.sessionStatus('dot-home-0')).toBe('revoked');
  expect((await open(thiefs.links[1])).status).toBe(403);
  expect(page).toContain('See your devices');
});

describe("once an intruder's address is undone", () => {
  const changeTo = (user: string, email: string, sessionId: string) =>
    porchlight.publish({ type: 'email_changed', userId: user, email, sessionId });
  const noticesAt = (address: string, count: number) =>
    until(() => {
      const mails = smtp.messages.filter(
        ({ to, subject }) => to[0] === address && /email address/.test(subject),
      );
      return mails.length >= count && mails.map(({ links }) => links[0]);
    });

  /** An intruder whose login passed has set his own address. */
  async function takeOver(user: string) {
    const thief = `${user}-thief@example.com`;
    await porchlight.publish([...history(user), intruder(user, { ip: '62.156.6.99' })]);
    await changeTo(user, thief, `${user}-intruder`);
    const [[owners], [thiefs]] = await Promise.all([
      noticesAt(`${user}@example.com`, 1),
      noticesAt(thief, 1),
    ]);
    return { thief, ownerSays: await formAt(owners), thiefSays: await formAt(thiefs) };
  }

  test('by a "No", the intruder cannot sign the owner out', async () => {
    const { ownerSays, thiefSays } = await takeOver('ida');
    await ownerSays({ answer: 'no' });
    expect((await thiefSays({ answer: 'no' })).status).toBe(403);
    expect(await porchlight.sessionStatus('ida-home-0')).toBe('active');
  });

  test("by the owner's own change, he cannot undo that, even when the owner's first mail has expired", async () => {
    const { thief, thiefSays } = await takeOver('ina');
    await changeTo('ina', 'ina@example.com', 'ina-home-0');
    const links = await noticesAt(thief, 2);
    await database.db.query("delete from porchlight.mail_notices where address = 'ina@example.com'");
    for (const link of links) expect((await open(link)).status).toBe(403);
    expect((await thiefSays({ answer: 'no' })).status).toBe(403);
    expect(await porchlight.sessionStatus('ina-home-0')).toBe('active');
  });

  test('because his change overtook a login that must be confirmed, he cannot sign the owner out', async () => {
    const thief = 'ike-thief@example.com';
    await porchlight.publish(history('ike'));
    await changeTo('ike', thief, 'ike-intruder');
    const [link] = await noticesAt(thief, 1);
    const thiefSays = await formAt(link);
    await porchlight.publish(intruder('ike'));
    const [owners] = (await mailTo('ike@example.com', /^Confirm/)).links;

    expect((await thiefSays({ answer: 'no' })).status).toBe(403);
    expect((await open(link)).status).toBe(403);
    expect(await porchlight.sessionStatus('ike-home-0')).toBe('active');
    expect(await revocationsOf('ike')).toEqual([]);
    await (
      await formAt(owners)
    )({ answer: 'no' });
    expect(await porchlight.sessionStatus('ike-intruder')).toBe('revoked');
  });

  test('by a "No" at an address that the owner had moved to, he cannot either', async () => {
    const [moved, thief] = ['ilo-new@example.com', 'ilo-thief@example.com'];
    await porchlight.publish([...history('ilo'), { type: 'email_changed', userId: 'ilo', email: moved }]);
    await porchlight.publish(intruder('ilo', { ip: '62.156.6.99', email: moved }));
    await changeTo('ilo', thief, 'ilo-intruder');
    const [thiefs] = await noticesAt(thief, 1);
    const thiefSays = await formAt(thiefs);
    const owners = await smtp.waitFor(({ to, text }) => to[0] === moved && text.includes(thief));
    await (
      await formAt(owners.links[0])
    )({ answer: 'no' });

    expect((await thiefSays({ answer: 'no' })).status).toBe(403);
    expect(await porchlight.sessionStatus('ilo-home-0')).toBe('active');
  });

  test('and he changes it again, the owner can still throw him out', async () => {
    const { thief, ownerSays } = await takeOver('ivy');
    await changeTo('ivy', 'ivy@example.com', 'ivy-home-0');
    await changeTo('ivy', thief, 'ivy-intruder');
    await porchlight.settled();
    expect((await ownerSays({ answer: 'no' })).page).toContain('See your devices');
    expect(await porchlight.sessionStatus('ivy-intruder')).toBe('revoked');
  });
});

test('"No" to a change that names no session signs out everything, once', async () => {
  await porchlight.publish([...history('eva'), { type: 'mfa_changed', userId: 'eva' }]);
  const submit = await formAt((await mailTo('eva@example.com', /Two-step/)).links[0]);
  await submit({ answer: 'no' });
  expect((await submit({ answer: 'no' })).page).toContain('We signed out all your devices');
  expect(await porchlight.sessionStatus('eva-home-0')).toBe('revoked');
  expect(await revocationsOf('eva')).toMatchObject([{ device_id: null, password_reset_required: true }]);
});

test('links expire', async () => {
  const { review, submit, status } = await intrude('fay');
  const { url } = (await porchlight.api('POST', '/v1/users/fay/portal-link')).body;
  for (const table of ['mail_notices', 'portal_links']) {
    await database.db.query(`update porchlight.${table} set expires_at = now() where account = 'id:fay'`);
  }
  for (const answer of [await open(review), await open(url), await submit({ answer: 'yes' })])
    expect(answer.status).toBe(410);
  expect(await status()).toBe('unverified');
});

test("an erased user's links stay dead when the id is used again", async () => {
  const { review, devices } = await intrude('gus');
  const { url } = (await porchlight.api('POST', '/v1/users/gus/portal-link')).body;
  await porchlight.api('DELETE', '/v1/users/gus');
  await porchlight.publish(atHome('gus'));
  await porchlight.settled();
  for (const link of [review, devices, url]) expect((await open(link)).status).toBe(410);
});

test('the security log folds a burst of failures, and pages back to the start', async () => {
  await porchlight.publish([
    ...history('hal'),
    ...Array(60).fill(strangerFailure('hal', { reason: 'bad_password', ip: HOSTILE_IP })),
  ]);
  await porchlight.settled();
  const { page } = await open((await porchlight.api('POST', '/v1/users/hal/portal-link')).body.url);
  expect(page).toMatch(/Failed sign-in.*50 times.*Wrong password/s);
  const older = await open(/href="([^"]*\?after=[^"]*)"/.exec(page)![1]);
  expect(older.page).toMatch(/10 times.*<strong>Signed in/s);
  expect(older.page).not.toContain('?after=');
});

test('pages are locked down, and also work behind a proxy that strips the prefix', async () => {
  const { review } = await intrude('ida');
  const { status, headers, page } = await open(review.replace('/guard', ''));
  expect(status).toBe(200);
  expect(Object.fromEntries(headers)).toMatchObject({
    'referrer-policy': 'no-referrer',
    'cache-control': 'no-store',
  });
  expect(headers.get('content-security-policy')).toMatch(/^default-src 'none';(?!.*(unsafe|script))/);
  const [, stylesheet] = /href="(\/guard\/account\/style[^"]*)"/.exec(page)!;
  expect((await open(stylesheet)).headers.get('content-type')).toContain('text/css');
});

test('guessing is cut off without shutting out a real link, which is never logged and survives a restart', async () => {
  const { review, submit, status } = await intrude('joe');
  const guesses = await Promise.all(Array.from({ length: 25 }, (_, index) => open(`${review}${index}`)));
  expect(guesses.find((guess) => guess.status === 429)?.headers.get('retry-after')).toMatch(/^\d+$/);
  expect((await open(review)).status).toBe(200);
  await porchlight.stop();
  expect(porchlight.output()).not.toContain(review.slice(-32));
  porchlight = await start();
  await submit({ answer: 'no' });
  expect(await status()).toBe('revoked');
});
