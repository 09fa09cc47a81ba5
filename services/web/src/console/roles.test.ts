import { fastify } from 'fastify';
import { createLogger, readSettings } from '#runtime';
import { createTestDatabase, type TestDatabase } from '../../../../test/support/postgres.js';
import { registerConsole } from './index.js';
import type { Role } from './roles.js';
import { createSessions } from './session.js';

// Nothing here asks the provider. The sign-in itself is tested against Keycloak, in test/integrations.
const OIDC = { PORCHLIGHT_OIDC_ISSUER: 'http://127.0.0.1:1', PORCHLIGHT_OIDC_CLIENT_ID: 'porchlight' };

let database: TestDatabase;
beforeAll(async () => {
  database = await createTestDatabase();
});
afterAll(() => database.drop());

async function startConsole(env: Record<string, string> = OIDC) {
  const http = fastify();
  const routes: { method: any; url: string }[] = [];
  http.addHook('onRoute', ({ method, url }) => void routes.push({ method, url }));
  const context: any = {
    http,
    db: database.db,
    secrets: { adminToken: 'token', keyFor: (purpose) => Buffer.from(purpose.padEnd(32)), hashName: String },
    settings: readSettings(env),
    log: createLogger('silent'),
    bus: { lag: async () => [] },
    publicUrl: () => 'https://id.example',
  };
  await registerConsole(context);

  function cookieOf(role: Role) {
    let cookie = '';
    const reply: any = {
      request: { headers: {} },
      setCookie: (name, value) => (cookie = `${name}=${value}`),
    };
    createSessions(context).open(reply, 'ana@example.com', role);
    return cookie;
  }
  const get = (cookie: string, url = '/console') => http.inject({ url, headers: { cookie } });

  /** Tries every route in one session, and sorts them by whether the role was the obstacle. */
  async function tryAll(role: Role) {
    const tried = { refused: [] as string[], allowed: [] as string[] };
    const cookie = cookieOf(role);
    const csrf = /name="csrf" value="(.+?)"/.exec((await get(cookie)).body)![1];
    const guarded = routes.filter(
      ({ method, url }) => method !== 'HEAD' && !/\/(assets\/|sign-in$|oidc-)/.test(url),
    );
    const endsSession = ({ url }) => Number(url === '/console/sign-out');
    for (const { method, url } of guarded.toSorted((a, b) => endsSession(a) - endsSession(b))) {
      const payload = method === 'GET' ? undefined : { csrf };
      const { statusCode, body } = await http.inject({
        method,
        url: url.replace(/:\w+|\*/g, 'x'),
        payload,
        headers: { cookie },
      });
      tried[statusCode === 403 && body.includes('This needs the role') ? 'refused' : 'allowed'].push(
        `${method} ${url}`,
      );
    }
    return tried;
  }
  return { cookieOf, get, tryAll };
}

const posts = (routes: string[]) => routes.filter((route) => !route.startsWith('GET'));

test('a viewer reads everything but kept mail, and can only sign out', async () => {
  const { refused, allowed } = await (await startConsole()).tryAll('viewer');
  expect(posts(allowed)).toEqual(['POST /console/sign-out']);
  expect(refused.filter((route) => route.startsWith('GET'))).toEqual(['GET /console/deliveries/:id']);
});

test('support can also act on one account, and an admin can do all', async () => {
  const { tryAll } = await startConsole();
  const allowed = posts((await tryAll('support')).allowed);
  expect(allowed).toContain('POST /console/accounts/sign-out');
  expect(allowed.filter((route) => !route.includes('/accounts/'))).toEqual(['POST /console/sign-out']);
  expect((await tryAll('admin')).refused).toEqual([]);
});

test('a session ends when the provider or the roles are configured otherwise', async () => {
  const cookie = (await startConsole()).cookieOf('viewer');
  const statuses = [];
  for (const env of [OIDC, {}, { ...OIDC, PORCHLIGHT_OIDC_VIEWER: 'staff' }]) {
    statuses.push((await (await startConsole(env)).get(cookie)).statusCode);
  }
  expect(statuses).toEqual([200, 401, 401]);
});
