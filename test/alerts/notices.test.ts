import { Registry } from 'prom-client';
import { createAlertChannels } from '#alerts';
import { startDispatch } from '#delivery';
import { ALL_APPS, dismissOpsNotice, endOpsNotice, listOpsNotices, raiseOpsNotice } from '#store';
import { createTestDatabase, type TestDatabase } from '../support/postgres.js';
import { startReceiver } from '../support/receiver.js';
import { until } from '../support/until.js';
import { contextOf, PUBLIC_URL } from './fixtures.js';

const NOTICE = {
  topic: 'mail.brake',
  severity: 'warning' as const,
  title: 'Mail is held',
  summary: 'It ran far above its usual rate.',
  steps: ['Look at it.'],
  path: '/deliveries',
};
const OVER = { title: 'Mail flows again', summary: 'It was released.' };

let database: TestDatabase;
beforeAll(async () => {
  database = await createTestDatabase();
});
afterAll(() => database.drop());

test('a notice reaches each channel once, and so does its end', async () => {
  const { db } = database;
  const receiver = await startReceiver();
  const env = {
    PORCHLIGHT_ALERT_WEBHOOK_URL: `${receiver.url}/hook`,
    PORCHLIGHT_SLACK_WEBHOOK_URL: `${receiver.url}/slack`,
    PORCHLIGHT_PAGERDUTY_ROUTING_KEY: 'a'.repeat(32),
    PORCHLIGHT_PAGERDUTY_URL: `${receiver.url}/pager`,
    PORCHLIGHT_ALERTMANAGER_URLS: receiver.url,
  };
  const context = { ...contextOf(env, db), metrics: new Registry() };
  const dispatch = startDispatch(context, createAlertChannels(context));
  try {
    const raised = await Promise.all([1, 2, 3].map(() => raiseOpsNotice(db, 'shop', NOTICE)));
    expect(raised.filter(Boolean)).toHaveLength(1);
    expect(await endOpsNotice(db, 'shop', NOTICE.topic, OVER)).toBe(true);
    expect(await endOpsNotice(db, 'shop', NOTICE.topic, OVER)).toBe(false);
    await until(() => receiver.requests.length === 8);

    const url = `${PUBLIC_URL}/console/deliveries?app=shop`;
    expect(receiver.at('/hook')).toMatchObject([
      { type: 'notice.opened', data: { app: 'shop', topic: 'mail.brake', title: NOTICE.title, url } },
      { type: 'notice.closed', data: { title: OVER.title } },
    ]);
    expect(receiver.at('/slack')[0].text).toContain(NOTICE.title);
    const [trigger, resolve] = receiver.at('/pager');
    expect(trigger).toMatchObject({ event_action: 'trigger', payload: { severity: 'warning' } });
    expect(resolve).toMatchObject({ event_action: 'resolve', dedup_key: trigger.dedup_key });
    const [[firing], [resolved]] = receiver.at('/api/v2/alerts');
    expect(resolved.labels).toEqual(firing.labels);
    expect([firing, resolved].map(({ endsAt }) => Date.parse(endsAt) > Date.now())).toEqual([true, false]);
  } finally {
    await dispatch.stop();
    await receiver.close();
  }
});

test('a dismissed notice is not told again, and one that lapsed is', async () => {
  const { db } = database;
  await raiseOpsNotice(db, ALL_APPS, NOTICE);
  expect(await listOpsNotices(db, 'forum')).toMatchObject([{ notice: NOTICE }]);
  await dismissOpsNotice(db, 'forum', NOTICE.topic);
  expect(await raiseOpsNotice(db, ALL_APPS, NOTICE, 0)).toBe(false);
  expect(await listOpsNotices(db, 'forum')).toEqual([]);
  expect(await raiseOpsNotice(db, ALL_APPS, NOTICE)).toBe(true);
});
