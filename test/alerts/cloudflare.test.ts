import { startAlertUpkeep } from '#alerts';
import { listAuditEntries, readZoneHold, setAttackMode } from '#store';
import { createTestDatabase, type TestDatabase } from '../support/postgres.js';
import { type Received, type Receiver, startReceiver } from '../support/receiver.js';
import { contextOf } from './fixtures.js';

let database: TestDatabase;
let api: Receiver;
let zone: { value: string; modified_on: string };
let clockMs = Date.parse('2026-03-01T00:00:00Z');

const setLevel = (value: string) =>
  (zone = { value, modified_on: new Date((clockMs += 60_000)).toISOString() });

function cloudflare({ method, path, headers, json }: Received) {
  if (headers.authorization !== 'Bearer cf-token') return { status: 403, body: { success: false } };
  if (path !== '/client/v4/zones/z1/settings/security_level') return { status: 404 };
  if (method === 'PATCH') setLevel(json.value);
  return { status: 200, body: { success: true, errors: [], result: { id: 'security_level', ...zone } } };
}

/** One round by a process that has just started, so that every test also crosses restarts. */
const round = (env = {}) =>
  startAlertUpkeep(
    contextOf(
      {
        PORCHLIGHT_CLOUDFLARE_API_URL: `${api.url}/client/v4`,
        PORCHLIGHT_CLOUDFLARE_ZONE_ID: 'z1',
        PORCHLIGHT_CLOUDFLARE_API_TOKEN: 'cf-token',
        ...env,
      },
      database.db,
    ),
  ).stop();

async function turn(mode: 'on' | 'off', app = 'shop') {
  await setAttackMode(database.db, app, mode);
  await round();
}

const written = () => api.requests.filter(({ method }) => method === 'PATCH').map(({ json }) => json.value);

beforeAll(async () => {
  [database, api] = await Promise.all([createTestDatabase(), startReceiver()]);
});
afterAll(() => Promise.all([database.drop(), api.close()]));
beforeEach(async () => {
  await database.db.query('truncate porchlight.sites, porchlight.cloudflare_zones, porchlight.audit_log');
  Object.assign(api, { requests: [], answer: cloudflare });
  setLevel('medium');
});

test('raises the level while any app is attacked, and then restores it', async () => {
  await round();
  expect(api.requests).toEqual([]);
  await turn('on');
  await turn('on', 'forum');
  await turn('off');
  expect(zone.value).toBe('under_attack');
  await turn('off', 'forum');
  expect(written()).toEqual(['under_attack', 'medium']);
  const { items } = await listAuditEntries(database.db, { limit: 9 });
  expect(items.map(({ action }) => action)).toEqual(['cloudflare_restored', 'cloudflare_raised']);
});

test('replicas raise it once', async () => {
  await setAttackMode(database.db, 'shop', 'on');
  await Promise.all([round(), round(), round()]);
  await turn('off');
  expect(written()).toEqual(['under_attack', 'medium']);
});

test('ignores an app that is not behind the zone', async () => {
  await setAttackMode(database.db, 'forum', 'on');
  await round({ PORCHLIGHT_CLOUDFLARE_APPS: 'shop' });
  expect(api.requests).toEqual([]);
});

test.each(['low', 'under_attack'])("leaves an operator's later change to %s", async (level) => {
  await turn('on');
  setLevel(level);
  await round();
  await turn('off');
  expect([zone.value, written()]).toEqual([level, ['under_attack']]);
});

test('leaves a zone that was raised already', async () => {
  setLevel('under_attack');
  await turn('on');
  await turn('off');
  expect(written()).toEqual([]);
});

test('remembers the earlier level when the answer to raising it is lost', async () => {
  api.answer = (request) => {
    const reply = cloudflare(request);
    return request.method === 'PATCH' ? { status: 502 } : reply;
  };
  await turn('on');
  expect(await readZoneHold(database.db, 'z1')).toMatchObject({ lastError: 'HTTP 502' });
  api.answer = cloudflare;
  await round();
  await turn('off');
  expect(written()).toEqual(['under_attack', 'medium']);
});

test('keeps trying to restore it', async () => {
  await turn('on');
  api.answer = () => ({ status: 503 });
  await turn('off');
  api.answer = cloudflare;
  await round();
  expect(zone.value).toBe('medium');
});

test('a zone without a token stops the start', () => {
  expect(() => round({ PORCHLIGHT_CLOUDFLARE_API_TOKEN: '' })).toThrow(/must be set together/);
});
