import { readPayload } from '#formats';
import { Visitor } from '../support/visitor.js';
import {
  addUser,
  authorize,
  isSignedIn,
  keycloak,
  kindsOf,
  NEW_PASSWORD,
  oneTimeCode,
  PASSWORD,
  porchlight,
  signIn,
  tokensOf,
} from './realm.js';

export function listenerTests() {
  test('a login through the form is published once, with its contact, browser and session', async () => {
    const userId = await addUser('ada');
    const owner = Visitor.owner();
    owner.headers['sec-ch-ua-platform'] = '"Windows"';
    const tokens = await tokensOf(await signIn(owner, 'ada'));
    expect(await porchlight.event({ userId })).toEqual({
      ...{ id: expect.any(String), time: expect.any(Number), app: 'shop', type: 'login', outcome: 'success' },
      ...{ userId, username: 'ada', email: 'ada@example.com', name: 'Zoë Example', ip: '62.156.6.10' },
      userAgent: owner.headers['user-agent'],
      clientHints: { 'sec-ch-ua-platform': '"Windows"' },
      deviceId: owner.cookies.get('porchlight_device'),
      sessionId: tokens.session_state,
    });
    expect(owner.setCookies.find((line) => line.startsWith('porchlight_device='))).toMatch(
      /Path=\/;Max-Age=34560000;HttpOnly;SameSite=Lax/,
    );
    await porchlight.statusBecomes(tokens.session_state, 'active');

    await authorize(owner);
    expect(isSignedIn(owner)).toBe(true);
    await owner.open(`${keycloak.url}/realms/shop/protocol/openid-connect/logout`);
    await owner.submit({ confirmLogout: 'Logout' });
    await porchlight.event({ userId, type: 'logout', sessionId: tokens.session_state });

    await signIn(owner, 'ada', 'a typo');
    const failure = await porchlight.event({ userId, outcome: 'failure' });
    expect(failure).toMatchObject({
      deviceId: owner.cookies.get('porchlight_device'),
      userAgent: expect.any(String),
    });
    expect(kindsOf(userId)).toEqual(['login', 'logout', 'bad_password']);
  });

  test('only attempts at a password are failures', async () => {
    const userId = await addUser('disabled', { enabled: false });
    const before = porchlight.events.length;
    await authorize(Visitor.owner(), { client_id: 'no-such-client' });
    await signIn(Visitor.owner(), 'nobody');
    await signIn(Visitor.owner(), 'disabled');
    await porchlight.event({ userId });
    expect(porchlight.events.slice(before)).toMatchObject([
      { username: 'nobody', reason: 'unknown_user' },
      { username: 'disabled', reason: 'locked' },
    ]);
  });

  test("a user's own changes name their session, and an administrator's reset names none", async () => {
    const userId = await addUser('bea');
    const owner = await signIn(Visitor.owner(), 'bea');
    const { session_state: sessionId, access_token: accessToken } = await tokensOf(owner);

    await authorize(owner, { kc_action: 'UPDATE_PASSWORD' });
    await owner.submit(NEW_PASSWORD);
    await authorize(owner, { kc_action: 'CONFIGURE_TOTP' });
    const secret = /name="totpSecret" value="([^"]+)"/.exec(owner.page.text)[1];
    await owner.submit({ totp: oneTimeCode(secret), userLabel: 'phone' });
    const profile = await keycloak.call(accessToken, 'GET', '/realms/shop/account');
    await keycloak.call(accessToken, 'POST', '/realms/shop/account', {
      ...profile,
      email: 'new@example.com',
    });
    await (await signIn(Visitor.owner(), 'bea', NEW_PASSWORD['password-new'])).submit({ otp: 'wrong' });
    await keycloak.admin('PUT', `users/${userId}/reset-password`, { type: 'password', value: PASSWORD });
    const otp = (await keycloak.admin('GET', `users/${userId}/credentials`)).find(
      ({ type }) => type === 'otp',
    );
    await keycloak.admin('DELETE', `users/${userId}/credentials/${otp.id}`);

    await porchlight.event({ userId, type: 'mfa_changed', ip: undefined });
    const events = porchlight.events.filter((event) => event.userId === userId);
    expect(events.map((event) => [event.reason ?? event.type, event.sessionId])).toEqual([
      ['login', sessionId],
      ['password_changed', sessionId],
      ['mfa_changed', sessionId],
      ['email_changed', sessionId],
      ['mfa_failed', undefined],
      ['password_changed', undefined],
      ['mfa_changed', undefined],
    ]);
    expect(events[3].email).toBe('new@example.com');
  });

  test('a password changed on the way in is no reset, but "Forgot password" is', async () => {
    const userId = await addUser('cyd', { requiredActions: ['UPDATE_PASSWORD'] });
    await (await signIn(Visitor.owner(), 'cyd')).submit(NEW_PASSWORD);
    const { sessionId } = await porchlight.event({ userId, type: 'login' });
    await porchlight.event({ userId, type: 'password_changed', sessionId });

    const owner = Visitor.owner();
    await authorize(owner);
    await owner.follow(/Forgot Password/i);
    await owner.submit({ username: 'cyd' });
    const mail = await porchlight.smtp.waitFor(
      ({ to, subject }) => to[0] === 'cyd@example.com' && subject === 'Reset password',
    );
    await porchlight.event({ userId, type: 'password_reset_requested', ip: '62.156.6.10' });
    await owner.open(mail.links[0]);
    await owner.submit(NEW_PASSWORD);
    await porchlight.event({ userId, type: 'password_changed', sessionId: undefined });
  });

  test('a sign-up and its first login come from one device', async () => {
    const owner = Visitor.owner();
    await authorize(owner);
    await owner.follow(/Register/);
    const passwords = { password: PASSWORD, 'password-confirm': PASSWORD };
    await owner.submit({
      username: 'gil',
      email: 'gil@example.com',
      firstName: 'Gil',
      lastName: 'Example',
      ...passwords,
    });
    const deviceId = owner.cookies.get('porchlight_device');
    const { userId } = await porchlight.event({ type: 'signup', email: 'gil@example.com', deviceId });
    await porchlight.event({ userId, outcome: 'success', deviceId });
  });

  test('a signed-in browser that turns up elsewhere is an activity, once', async () => {
    const userId = await addUser('hal');
    const owner = await signIn(Visitor.owner(), 'hal');
    const { sessionId } = await porchlight.event({ userId });
    const thief = Visitor.stranger();
    thief.cookies = new Map(owner.cookies);
    await authorize(thief);
    await authorize(thief);
    await thief.open(`${keycloak.url}/realms/shop/protocol/openid-connect/logout`);
    await thief.submit({ confirmLogout: 'Logout' });
    await porchlight.event({ userId, type: 'logout' });
    await porchlight.event({ type: 'activity', sessionId, ip: thief.headers['x-forwarded-for'] });
    expect(kindsOf(userId)).toEqual(['login', 'activity', 'logout']);
  });

  test('an impersonation names its actor', async () => {
    const userId = await addUser('ivy');
    await keycloak.admin('POST', `users/${userId}/impersonation`);
    expect(await porchlight.event({ userId })).toMatchObject({ outcome: 'success', actor: 'admin' });
  });

  test("Keycloak's log is read as the listener reports, but for single sign-on and administrators", () => {
    const isAbout = ({ userId, username }) => userId !== undefined || username !== undefined;
    const kinds = (events) =>
      events
        .filter(isAbout)
        .map((event) => `${event.userId} ${event.reason ?? event.type}`)
        .filter((kind) => !/ (?:login|activity)$/.test(kind))
        .sort();
    const log = keycloak
      .output()
      .split('\n')
      .filter((line) => line.includes('realmName="shop"'));
    const readings: any[] = readPayload(Buffer.from(log.join('\n')), {
      arrivedAtMs: Date.now(),
      live: false,
    });
    const reported = kinds(porchlight.events.filter(({ ip }) => ip !== undefined));
    expect(reported.length).toBeGreaterThan(10);
    expect(kinds(readings.flatMap(({ event }) => event ?? []))).toEqual(reported);
  });
}
