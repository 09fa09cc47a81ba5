import { until } from '../support/until.js';
import { authenticatorTests } from './keycloak/authenticators.js';
import { listenerTests } from './keycloak/listener.js';
import {
  addUser,
  keycloak,
  kindsOf,
  manual,
  PASSWORD,
  porchlight,
  startRealm,
  stopRealm,
} from './keycloak/realm.js';
import { scriptTests } from './keycloak/script.js';

// Keycloak is slow to start, so all the tests share one, and switch more on as they go.
beforeAll(startRealm, 900_000);
afterAll(stopRealm);

test('the manual has no snippet that is not run', () => expect(manual.unrun).toEqual([]));

describe('the listener', listenerTests);
describe('the listener with the revocation script', scriptTests);
describe('the authenticators', authenticatorTests);

test('in an outage logins go on, and a shutdown sends what was waiting', async () => {
  const userId = await addUser('fay');
  porchlight.outage.on = true;
  const grant = { grant_type: 'password', client_id: 'web', username: 'fay', password: PASSWORD };
  expect(await keycloak.token(grant)).toHaveProperty('access_token');
  await until(() => keycloak.output().includes('will be sent again'));
  porchlight.outage.on = false;
  await keycloak.stop();
  expect(kindsOf(userId)).toEqual(['login']);
  expect(await porchlight.event({ userId })).not.toHaveProperty('deviceId');
  expect(keycloak.output()).not.toMatch(/Dropped|Failed to send|clients were not told/);
});
