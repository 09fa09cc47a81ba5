import { Registry } from 'prom-client';
import { createAlertChannels } from '#alerts';
import { startDispatch } from '#delivery';
import { addToOutbox, listDeliveryRecords, listOpsNotices } from '#store';
import { createTestDatabase } from '../support/postgres.js';
import { startReceiver } from '../support/receiver.js';
import { until } from '../support/until.js';
import { contextOf, entryOf, PROXY_ENTRY } from './fixtures.js';

test('a dead channel delays no other, and catches up in order', async () => {
  const [{ db, drop }, dead, alive] = await Promise.all([
    createTestDatabase(),
    startReceiver(),
    startReceiver(),
  ]);
  dead.answer = () => 'stall';
  const env = { PORCHLIGHT_ALERT_WEBHOOK_URL: dead.url, PORCHLIGHT_SLACK_WEBHOOK_URL: alive.url };
  const context = { ...contextOf(env, db), metrics: new Registry() };
  const dispatch = startDispatch(context, createAlertChannels(context));
  try {
    await addToOutbox(db, [entryOf('opened')]);
    await until(() => dead.requests.length === 1);
    await addToOutbox(db, [entryOf('worsened'), entryOf('closed')]);
    await until(() => alive.requests.length === 3);
    // The first try is still hanging: it has not even timed out.
    const { items: waiting } = await listDeliveryRecords(
      db,
      { status: 'queued', channel: 'webhook' },
      { limit: 9 },
    );
    expect(waiting.map(({ attempts, lastError }) => [attempts, lastError])).toEqual([
      [0, null],
      [0, null],
      [1, null],
    ]);

    dead.answer = () => ({ status: 204 });
    dead.hangUp();
    await until(() => dead.requests.length >= 4);
    expect(dead.at('/').map(({ type }) => type)).toEqual([
      'incident.opened',
      'incident.opened',
      'incident.worsened',
      'incident.closed',
    ]);
    expect(dead.requests[1].headers['webhook-id']).toBe(dead.requests[0].headers['webhook-id']);

    await addToOutbox(db, [PROXY_ENTRY]);
    expect((await until(async () => (await listOpsNotices(db, 'shop'))[0])).notice.data).toEqual({
      ip: '10.0.0.7',
      share: 0.97,
    });
  } finally {
    dead.hangUp();
    await dispatch.stop();
    await Promise.all([drop(), dead.close(), alive.close()]);
  }
});
