import { until } from '../../support/until.js';
import { run, start, type Started } from '../support/shell.js';
import { Visitor } from '../support/visitor.js';
import {
  addUser,
  authorize,
  isSignedIn,
  keycloak,
  kindsOf,
  manual,
  NEW_PASSWORD,
  PASSWORD,
  porchlight,
  signIn,
  tokensOf,
} from './realm.js';

export function scriptTests() {
  let follower: Started;

  beforeAll(async () => {
    await run(manual.addServiceAccount, keycloak.env);
    follower = start(manual.followRevocations, { ...keycloak.env, HOME: keycloak.env.KEYCLOAK_HOME });
  }, 300_000);
  afterAll(() => follower?.stop());

  test('"No, it wasn\'t me" ends the Keycloak session and the password, and the owner gets back in', async () => {
    const userId = await addUser('dee');
    await porchlight.giveHistory('dee', userId);
    const intruder = await signIn(Visitor.stranger(), 'dee', PASSWORD, { scope: 'offline_access' });
    const { refresh_token: offlineToken } = await tokensOf(intruder);
    const refresh = () =>
      keycloak.token({ grant_type: 'refresh_token', client_id: 'web', refresh_token: offlineToken });
    expect(await refresh()).toHaveProperty('access_token');

    await porchlight.answerMail('dee', 'no');
    await until(() => follower.output().includes(`for user ${userId}`));
    expect(await refresh()).toMatchObject({ error: 'invalid_grant' });
    expect(isSignedIn(await signIn(intruder, 'dee'))).toBe(false);

    const owner = Visitor.owner();
    const mail = await porchlight.smtp.waitFor(({ subject }) => subject === 'Update Your Account');
    await owner.open(mail.links[0]);
    await owner.follow(/proceed/);
    await owner.submit(NEW_PASSWORD);
    await porchlight.event({ userId, type: 'password_changed', sessionId: undefined });
    const { session_state: sessionId } = await tokensOf(
      await signIn(owner, 'dee', NEW_PASSWORD['password-new']),
    );
    await porchlight.statusBecomes(sessionId, 'active');
    expect(kindsOf(userId)).toEqual(['login', 'bad_password', 'password_changed', 'login']);
  });

  test('revoking a device signs its browser out and keeps the password', async () => {
    const userId = await addUser('eve');
    const owner = await signIn(Visitor.owner(), 'eve');
    const device = await until(async () => (await porchlight.get(`users/${userId}/devices`)).items[0]);
    await porchlight.server.api('DELETE', `/v1/users/${userId}/devices/${device.id}?app=shop`);
    await until(() => follower.output().includes(`for user ${userId}`));
    await authorize(owner);
    expect(isSignedIn(owner)).toBe(false);
    await owner.submit({ username: 'eve', password: PASSWORD });
    expect(isSignedIn(owner)).toBe(true);
  });
}
