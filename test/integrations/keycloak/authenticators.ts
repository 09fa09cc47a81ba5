import { launchBrowser, seriousViolations } from '../../support/browser.js';
import { HOSTILE_IP, stuffing } from '../../support/logins.js';
import { until } from '../../support/until.js';
import { run } from '../support/shell.js';
import { Visitor } from '../support/visitor.js';
import {
  addUser,
  authorize,
  isSignedIn,
  keycloak,
  loginUrl,
  manual,
  NEW_PASSWORD,
  oneTimeCode,
  PASSWORD,
  porchlight,
  signIn,
  tokensOf,
} from './realm.js';

const isHeld = ({ page }: Visitor) => page.text.includes('Confirm this sign-in');
const asksForNewPassword = ({ page }: Visitor) => page.text.includes('name="password-new"');
const carryOn = (visitor: Visitor) => visitor.submit({ continue: '' });
const mailsTo = (name: string) =>
  porchlight.smtp.messages.filter(({ to }) => to[0] === `${name}@example.com`);

async function addRegular(name: string, more = {}) {
  const userId = await addUser(name, more);
  await porchlight.giveHistory(name, userId);
  await porchlight.server.settled();
  return userId;
}

async function sessionBecomes(visitor: Visitor, status: string) {
  const tokens = await tokensOf(visitor);
  await porchlight.statusBecomes(tokens.session_state, status);
  return tokens;
}

export function authenticatorTests() {
  beforeAll(() => run(manual.enforce + manual.checkGrants, keycloak.env), 300_000);
  afterEach(() => void (porchlight.outage.on = false));

  test('the owner gets the cookie with the form, and goes straight in', async () => {
    await addRegular('jan');
    const owner = Visitor.owner();
    await authorize(owner);
    const deviceId = owner.cookies.get('porchlight_device');
    await owner.submit({ username: 'jan', password: PASSWORD });
    await sessionBecomes(owner, 'active');
    expect(await porchlight.event({ username: 'jan' })).toMatchObject({
      deviceId: expect.any(String),
      outcome: 'success',
    });
    expect(owner.cookies.get('porchlight_device')).toBe(deviceId);
  });

  test('an unusual login waits for the owner\'s "Yes", and costs one mail', async () => {
    await addRegular('kim');
    const traveller = await signIn(Visitor.stranger(), 'kim');
    expect(isHeld(traveller)).toBe(true);
    expect((await carryOn(traveller)).text).toContain('has not been confirmed yet');
    await porchlight.answerMail('kim', 'yes');
    await carryOn(traveller);
    await sessionBecomes(traveller, 'active');
    await porchlight.server.settled();
    expect(mailsTo('kim')).toHaveLength(1);
  });

  test('a second factor that was passed is the step-up', async () => {
    const secret = 'a secret for one-time codes';
    const otp = {
      type: 'otp',
      secretData: JSON.stringify({ value: secret }),
      credentialData: JSON.stringify({ subType: 'totp', digits: 6, period: 30, algorithm: 'HmacSHA1' }),
    };
    const userId = await addRegular('lou', { credentials: [{ type: 'password', value: PASSWORD }, otp] });
    const traveller = await signIn(Visitor.stranger(), 'lou');
    await traveller.submit({ otp: oneTimeCode(secret) });
    const { session_state: sessionId } = await sessionBecomes(traveller, 'active');
    await porchlight.event({ userId, type: 'verified', sessionId });
  });

  test('"No" ends every session, keeps the intruder from the new password, and lets the owner set it', async () => {
    const logouts = porchlight.backChannelLogouts;
    const [client] = await keycloak.admin('GET', 'clients?clientId=web');
    const attributes = { 'backchannel.logout.url': `${porchlight.env.PORCHLIGHT_URL}/back-channel` };
    await keycloak.admin('PUT', `clients/${client.id}`, { attributes });
    const userId = await addRegular('max');
    const owner = await signIn(Visitor.owner(), 'max');
    await sessionBecomes(owner, 'active');
    await authorize(owner, { scope: 'offline_access' });
    const { refresh_token: offlineToken } = await tokensOf(owner);

    const intruder = await signIn(Visitor.stranger(), 'max');
    await porchlight.answerMail('max', 'no');
    await until(() => keycloak.output().includes(`for user ${userId}`));
    expect((await carryOn(intruder)).status).toBe(403);
    expect(await keycloak.admin('GET', `users/${userId}/sessions`)).toEqual([]);
    const refresh = { grant_type: 'refresh_token', client_id: 'web', refresh_token: offlineToken };
    expect(await keycloak.token(refresh)).toMatchObject({ error: 'invalid_grant' });
    expect(logouts).toContainEqual(
      expect.objectContaining({ sub: userId, iss: `${keycloak.url}/realms/shop` }),
    );

    const again = await signIn(
      new Visitor({ ...intruder.headers, 'x-forwarded-for': '113.178.61.10' }),
      'max',
    );
    expect([isSignedIn(again), asksForNewPassword(again)]).toEqual([false, false]);
    // An event that met the outage would hold up the next ones for as long as the relay asks.
    await porchlight.event({ userId, ip: '113.178.61.10' });
    porchlight.outage.on = true;
    expect((await signIn(Visitor.stranger(), 'max')).page.text).toContain('cannot be checked right now');
    porchlight.outage.on = false;

    await until(async () => asksForNewPassword(await signIn(owner, 'max')));
    await owner.submit(NEW_PASSWORD);
    const { session_state: sessionId } = await sessionBecomes(owner, 'active');
    expect(await porchlight.get(`sessions/${sessionId}`)).toMatchObject({ passwordResetRequired: false });
  });

  test('signing a device out ends only its session, and keeps the password', async () => {
    const userId = await addUser('ned');
    const owner = await signIn(Visitor.owner(), 'ned');
    const device = await until(async () => (await porchlight.get(`users/${userId}/devices`)).items[0]);
    await porchlight.server.api('DELETE', `/v1/users/${userId}/devices/${device.id}?app=shop`);
    await until(() => keycloak.output().includes(`for user ${userId}`));
    await authorize(owner);
    expect(isSignedIn(owner)).toBe(false);
    expect((await keycloak.admin('GET', `users/${userId}`)).requiredActions).toEqual([]);
  });

  test('a password grant from a strange place works once the owner has said "Yes"', async () => {
    await addRegular('oda');
    const grant = new URLSearchParams({
      grant_type: 'password',
      client_id: 'web',
      username: 'oda',
      password: PASSWORD,
    });
    const ask = async () =>
      JSON.parse(
        (await Visitor.stranger().open(`${keycloak.url}/realms/shop/protocol/openid-connect/token`, grant))
          .text,
      );
    expect(await ask()).toMatchObject({
      error: 'invalid_grant',
      error_description: expect.stringMatching(/^Confirm/),
    });
    await porchlight.answerMail('oda', 'yes');
    expect(await ask()).toHaveProperty('access_token');
  });

  test('after failures a real browser solves the challenge, and a made-up solution does not', async () => {
    const userId = await addUser('pam');
    const headers = { ...Visitor.owner().headers, 'x-forwarded-for': '84.135.20.10' };
    const guesser = new Visitor(headers);
    await until(async () =>
      (await signIn(guesser, 'pam', 'a guess')).page.text.includes('porchlight_solution'),
    );
    await guesser.submit({ password: PASSWORD, porchlight_solution: 'made up' });
    expect(guesser.page.text).toContain('porchlight_solution');

    const browser = await launchBrowser();
    try {
      const page = await browser.newPage({ extraHTTPHeaders: headers });
      const challenged = page.waitForRequest(
        (request) => request.postData()?.includes('porchlight_solution') ?? false,
        { timeout: 90_000 },
      );
      await page.goto(loginUrl());
      await page.fill('#username', 'pam');
      await page.fill('#password', PASSWORD);
      await page.click('#kc-login');
      await challenged;
      await porchlight.event({ userId, outcome: 'success' });

      await addRegular('quin');
      const abroad = await browser.newPage({ extraHTTPHeaders: Visitor.stranger().headers });
      await abroad.goto(loginUrl());
      await abroad.fill('#username', 'quin');
      await abroad.fill('#password', PASSWORD);
      await abroad.click('#kc-login');
      await abroad.waitForSelector('button[name=continue]');
      // The field with the user's name belongs to Keycloak's theme.
      const violations = await seriousViolations(abroad);
      expect(violations.filter((line) => !line.endsWith('(#kc-attempted-username)'))).toEqual([]);
    } finally {
      await browser.close();
    }
  });

  test('a source that is stuffing credentials is refused before the password, on record', async () => {
    await addUser('rex');
    await porchlight.server.publish(stuffing(300).map((event) => ({ ...event, app: 'shop' })));
    await porchlight.server.settled();
    const attacker = await signIn(new Visitor({ 'x-forwarded-for': HOSTILE_IP }), 'rex');
    expect(attacker.page.text).toContain('not possible from here');
    expect(porchlight.events.filter(({ username }) => username === 'rex')).toEqual([]);
    expect(porchlight.paths).toContain('/v1/assess?record=true&app=shop');
  });

  test('in an outage even an unusual login goes on', async () => {
    await addRegular('sam');
    porchlight.outage.on = true;
    expect(isSignedIn(await signIn(Visitor.stranger(), 'sam'))).toBe(true);
  });
}
