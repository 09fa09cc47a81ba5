import { createEnricher } from '#fingerprint';
import { keepDeadLetters, openInstallation } from '#host';
import { createLogger, readSettings } from '#runtime';
import { atHome, history, intruder, strangerFailure } from '../support/logins.js';
import { type Porchlight, runPorchlight, startPorchlight } from '../support/porchlight.js';
import { searchTables } from '../support/postgres.js';
import { type Receiver, startReceiver } from '../support/receiver.js';
import { until } from '../support/until.js';

let node: Porchlight, ops: Receiver;
beforeAll(async () => {
  ops = await startReceiver();
  node = await startPorchlight({ env: { PORCHLIGHT_ALERT_WEBHOOK_URL: ops.url } });
});
afterAll(() => Promise.all([node?.stop(), ops.close()]));

const command = (...args: string[]) => runPorchlight(['dead-letters', ...args], node.env);
const kept = async () =>
  (await node.db.query<any>('select step, account from porchlight.dead_letters order by id')).rows;
const editProfile = (user: string, from: string, to: string) =>
  node.db.query('update porchlight.accounts set profile = replace(profile, $2, $3) where account = $1', [
    `id:${user}`,
    from,
    to,
  ]);

test('an event that Porchlight fails on is kept, stalls nothing, and is run again after the fix', async () => {
  await node.publish(['ana', 'ben', 'cleo'].flatMap(history));
  await node.settled();
  // One makes detection throw a TypeError, and the other comes from a later release.
  await editProfile('ana', '"devices":', '"misplaced":');
  await editProfile('ben', '{"format":', '{"format":9');
  await node.publish(['ana', 'ben', 'cleo'].map((user) => intruder(user)));
  await node.settled();

  expect(await node.sessionStatus('cleo-intruder')).toBe('unverified');
  expect(await kept()).toEqual(['id:ana', 'id:ben'].map((account) => ({ step: 'judge', account })));
  expect((await node.db.query('select from porchlight.rejections')).rowCount).toBe(0);
  expect((await node.api('GET', '/metrics')).body).toContain('porchlight_dead_letters 2');
  const told = await until(() => ops.requests.find(({ json }) => json.type === 'notice.opened'));
  expect(told.body).toContain('porchlight dead-letters retry');

  await editProfile('ana', '"misplaced":', '"devices":');
  const partly = await command('retry');
  expect(partly.code).toBe(1);
  expect(partly.stdout).toMatch(/1 at step "judge".*has format 9\d.*run a newer release/);
  expect(await node.sessionStatus('ana-intruder')).toBe('unverified');

  await editProfile('ben', '{"format":9', '{"format":');
  expect(await command('retry')).toMatchObject({
    code: 0,
    stdout: 'Ran 1 dead letter again. None is left.\n',
  });
  expect(await node.sessionStatus('ben-intruder')).toBe('unverified');
  expect((await node.api('GET', '/v1/users/ben/activity')).body.items).toHaveLength(6);
  await until(() => ops.requests.some(({ json }) => json.type === 'notice.closed'));
});

test('what is kept at any step can be run again, shows no typed name, and is erased with its user', async () => {
  const installation = await openInstallation(readSettings(node.env), createLogger('silent'));
  const event = (user: string): any => ({
    ...atHome(user),
    id: user,
    app: 'default',
    type: 'login',
    timeMs: Date.now(),
    sessionId: user,
  });
  const value = Buffer.from(
    JSON.stringify([atHome('dan', { sessionId: 'dan' }), strangerFailure('hunter2')]),
  );
  const enriched = (await createEnricher(installation.settings)).enrich(event('fay'), 'id:fay');
  const items: [any, unknown][] = [
    ['read', { topic: 't', partition: 0, offset: '0', origin: 'here', timestampMs: Date.now(), value }],
    ['enrich', event('eva')],
    ['enrich', event('gus')],
    ['judge', enriched],
  ];
  await installation.db.transaction(async (tx) => {
    for (const [step, item] of items)
      await keepDeadLetters(installation, tx, step, [{ item, error: new TypeError('a slip') }]);
  });
  await installation.close();

  for (const text of ['hunter2', Buffer.from('eva-name').toString('hex')])
    expect(await searchTables(node.db, text)).toEqual([]);
  await node.api('DELETE', '/v1/users/gus');
  expect((await command('retry')).code).toBe(0);
  expect(await Promise.all(['dan', 'eva', 'fay', 'gus'].map(node.sessionStatus))).toEqual([
    'active',
    'active',
    'active',
    'unknown',
  ]);
});

test('logins that the attack-monitor fails on still count once they are run again', async () => {
  const logins = async () =>
    JSON.parse((await node.db.query<any>('select state from porchlight.sites')).rows[0].state).logins;
  const editSite = (from: string, to: string) =>
    node.db.query('update porchlight.sites set state = replace(state, $1, $2)', [from, to]);
  const before = await logins();
  await editSite('"campaigns":', '"misplaced":');
  await node.publish([strangerFailure('ana'), strangerFailure('ben')]);
  await until(async () => (await kept()).length === 2);
  expect(await kept()).toMatchObject([{ step: 'observe' }, { step: 'observe' }]);

  await editSite('"misplaced":', '"campaigns":');
  expect((await command('retry')).code).toBe(0);
  expect(await logins()).toBe(before + 2);
});
