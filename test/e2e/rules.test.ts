import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ago, atHome, history, intruder, stuffing } from '../support/logins.js';
import { type Porchlight, runPorchlight, startPorchlight } from '../support/porchlight.js';
import { searchTables } from '../support/postgres.js';
import { until } from '../support/until.js';

const folder = mkdtempSync(join(tmpdir(), 'porchlight-rules-'));
const write = (name: string, text: string) => (writeFileSync(join(folder, name), text), join(folder, name));
const TOR_EXIT = '198.51.100.9';
const OFFICE = '203.0.113.5';

let answer = { status: 200, body: `${TOR_EXIT}\n` };
let authorization: string | undefined;
const publisher = createServer((request, response) => {
  ({ authorization } = request.headers);
  response.writeHead(answer.status, { location: '/elsewhere' }).end(answer.body);
});
let lists: string;
let porchlight: Porchlight;
let replica: Porchlight;

beforeAll(async () => {
  await once(publisher.listen(0, '127.0.0.1'), 'listening');
  const url = `http://me:secret@127.0.0.1:${(publisher.address() as AddressInfo).port}/exits?a=1,2`;
  lists = `tor=${url},partners=${write('partners.txt', '192.0.2.1\n')}`;
  porchlight = await startPorchlight({ env: { PORCHLIGHT_FOLLOWED_LISTS: lists } });
  replica = await startPorchlight({ env: porchlight.env, services: ['api'] });
  await until(async () => (await status()).followedLists.every(({ readAt }) => readAt));
});

afterAll(async () => {
  await replica?.stop();
  await porchlight?.stop();
  publisher.close().closeAllConnections();
  rmSync(folder, { recursive: true });
});

const get = async (path: string) => (await porchlight.api('GET', path)).body;
const status = (app = 'default') => get(`/v1/rules/status?app=${app}`);
const put = (document: object, app = 'default', headers = {}) =>
  porchlight.api('PUT', `/v1/rules?app=${app}`, document, headers);
const actionOf = async (event: object, node = porchlight) =>
  (await node.api('POST', '/v1/assess', event)).body.action;
const blocking = (when: string, more = {}) => ({
  lists: {},
  rules: [{ name: 'r', when, action: 'block' }],
  ...more,
});

test('rules apply alike live, in assess and in replay, and their matches are counted', async () => {
  const document = {
    lists: { offices: ['203.0.113.0/24'] },
    trusted: ['offices'],
    rules: [
      { name: 'firefox, "watched"', when: 'userAgent.contains("Firefox")', action: 'block', mode: 'watch' },
      { name: 'expired', when: 'true', action: 'block', until: '2020-01-01T00:00:00Z' },
      { name: 'traveller', when: 'user == "ada" && country == "BR"', action: 'allow', notify: false },
      { name: 'tor', when: 'network.kind == "tor" && !device.known', action: 'block' },
      { name: 'ask', when: 'user == "cy" && device.known', action: 'verify', notify: true },
    ],
  };
  const past = ['ada', 'bob'].flatMap(history).concat(history('cy').slice(0, 1), history('dee'));
  const logins = [
    intruder('ada'),
    intruder('bob', { ip: TOR_EXIT }),
    atHome('cy'),
    intruder('dee', { ip: OFFICE }),
  ].map((event, index) => ({ ...event, id: `e${index}`, time: ago(5 - index) }));
  const noise = stuffing(60, { ip: OFFICE });
  expect((await put(document)).status).toBe(200);
  expect(await get('/v1/rules')).toEqual(document);
  await porchlight.publish(past);
  await porchlight.settled();
  const assessed = [];
  for (const login of logins) assessed.push((await porchlight.api('POST', '/v1/assess', login)).body);
  await porchlight.publish([...logins, ...noise]);
  await porchlight.settled();

  const { stdout } = await runPorchlight(
    ['replay', '--json', '--rules', write('rules.json', JSON.stringify(document)), '-'],
    { PORCHLIGHT_FOLLOWED_LISTS: lists },
    [...past, ...logins, ...noise].map((event) => JSON.stringify(event)).join('\n'),
  );
  const lines = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const replayed = lines.filter(({ id }) => /^e\d$/.test(id));
  const watched = document.rules[0].name;
  expect(replayed).toMatchObject([
    {
      action: 'allow',
      notify: false,
      rules: [watched, 'traveller'],
      reasons: expect.arrayContaining(['rule']),
    },
    { action: 'block', notify: true, rules: [watched, 'tor'], reasons: expect.arrayContaining(['rule']) },
    { action: 'verify', notify: true, rules: ['ask'], reasons: ['rule'] },
    { action: 'allow', rules: [watched], reasons: expect.not.arrayContaining(['rule']) },
  ]);
  expect(assessed).toMatchObject(replayed.map(({ action, reasons }) => ({ action, reasons })));
  const stored = (await get(`/v1/logins?outcome=success&from=${ago(7)}`)).items.toReversed();
  expect(stored).toMatchObject(replayed.map(({ action, reasons, rules }) => ({ action, reasons, rules })));
  expect(stored[1].network.kind).toBe('tor');
  expect(await porchlight.sessionStatus('bob-intruder')).toBe('revoked');
  // The office is trusted, so its failures are no attack.
  expect([lines.at(-1).incidents, (await get('/v1/incidents')).items]).toEqual([0, []]);
  expect((await status()).rules.map(({ matches }) => matches)).toEqual([3, 0, 1, 1, 1]);
  expect((await get('/v1/logins?rule=tor')).items).toMatchObject([{ user: 'bob' }]);
});

test('a backtest starts from the verdicts that logins had before any rule, and saves nothing', async () => {
  const before = await get('/v1/rules');
  const { body } = await porchlight.api('POST', '/v1/rules/backtest', {
    ...before,
    rules: before.rules.filter(({ name }) => name !== 'traveller'),
  });
  expect(body).toMatchObject({
    complete: true,
    changed: 1,
    onKnownDevice: 0,
    changes: [{ from: 'allow', to: 'verify', logins: 1 }],
    accounts: [{ user: 'ada' }],
  });
  expect(await get('/v1/rules')).toEqual(before);
});

test('a change reaches another replica and only its own app, and can be rolled back', async () => {
  const login = atHome('ada', { app: 'forum' });
  expect(await actionOf(login, replica)).toBe('allow');
  await put(blocking('true'), 'forum');
  expect([await actionOf(login), await actionOf(atHome('ada'))]).toEqual(['block', 'allow']);
  await until(async () => (await actionOf(login, replica)) === 'block');

  expect(await put(blocking('risk >'), 'forum')).toMatchObject({
    status: 400,
    body: { detail: expect.stringContaining('rule "r", when: ') },
  });
  expect((await put({}, 'forum', { 'if-match': '"0"' })).status).toBe(412);
  expect(await actionOf(login)).toBe('block');
  const asAdmin = { authorization: `Bearer ${porchlight.adminToken}`, 'if-match': '"1"' };
  expect((await put({}, 'forum', asAdmin)).headers.get('etag')).toBe('"2"');
  expect(await actionOf(login)).toBe('allow');

  await porchlight.api('POST', '/v1/rules/versions/1/restore?app=forum');
  expect(await actionOf(login)).toBe('block');
  expect((await get('/v1/rules/versions?app=forum')).items).toMatchObject([
    { version: 3, summary: 'Restore version 1. Add the rule “r”.' },
    { version: 2, savedBy: 'admin token', summary: 'Remove the rule “r”.' },
    { version: 1, savedBy: 'API key configured' },
  ]);
});

test('erasing a user takes them out of every version of a list of users', async () => {
  const document = (staff: unknown[]) =>
    blocking('inList(user, "staff")', { lists: { staff, asns: [64500] } });
  await put(document(['gone-user', 64500, 'stays']), 'wiki');
  await put(document(['stays', 'gone-user', 64500, 'too']), 'wiki');
  for (const user of ['gone-user', '64500']) await porchlight.api('DELETE', `/v1/users/${user}?app=wiki`);
  expect((await get('/v1/rules?app=wiki')).lists).toEqual({ staff: ['stays', 'too'], asns: [64500] });
  expect(await searchTables(porchlight.db, 'gone-user')).toEqual([]);
});

test('a followed list takes up a change, and keeps its last good copy', async () => {
  await put(blocking('inList(ip, "partners") || inList(ip, "tor")'), 'blog');
  const from = (ip: string) => actionOf(atHome('ada', { ip, app: 'blog' }), replica);
  expect(authorization).toBe(`Basic ${btoa('me:secret')}`);
  write('partners.txt', '192.0.2.2\n');
  answer = { status: 302, body: '192.0.2.3\n' };
  await porchlight.db.query(`update porchlight.followed_lists set tried_at = now() - interval '2 hours'`);
  await until(async () => (await from('192.0.2.2')) === 'block');
  write('partners.txt', '<html>Not found</html>');

  await until(async () => {
    expect((await status()).followedLists).toMatchObject([
      { name: 'partners', entries: 1, lastError: expect.stringContaining('line 1') },
      { name: 'tor', entries: 1, lastError: expect.stringContaining('a redirect') },
    ]);
    return true;
  });
  expect(await Promise.all(['192.0.2.1', '192.0.2.2', '192.0.2.3', TOR_EXIT].map(from))).toEqual([
    'allow',
    'block',
    'allow',
    'block',
  ]);
  expect([await searchTables(porchlight.db, 'me:secret'), porchlight.output().includes('me:secret')]).toEqual(
    [[], false],
  );
});

test('a rules file is followed while it is good, and cannot be changed over HTTP', async () => {
  const yaml = (when: string) => `rules:\n  - name: r\n    when: ${when}\n    action: block\n`;
  const env = { ...porchlight.env, PORCHLIGHT_RULES_FILE: write('rules.yaml', yaml('app == "a"')) };
  await replica.stop();
  replica = await startPorchlight({ env, services: ['api'] });
  const actions = () => Promise.all(['a', 'b'].map((app) => actionOf(atHome('ada', { app }), replica)));
  expect(await actions()).toEqual(['block', 'allow']);
  expect((await replica.api('PUT', '/v1/rules', {})).status).toBe(409);

  write('rules.yaml', yaml('app == "b"'));
  await until(async () => (await actions()).join() === 'allow,block');
  write('rules.yaml', yaml('app =='));
  expect((await replica.api('GET', '/v1/rules/status')).body.faults).toEqual([
    expect.stringMatching(/^line 3: /),
  ]);
  expect((await replica.api('GET', '/v1/rules')).body.rules[0].when).toBe('app == "b"');
  expect(await runPorchlight(['serve', 'api'], env)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('PORCHLIGHT_RULES_FILE: line 3: rule "r", when'),
  });
});
