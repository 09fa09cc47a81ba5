import { createLogger } from '#runtime';
import { addToOutbox, listOpsNotices, retryDeliveries } from '#store';
import { createTestDatabase } from '../../../test/support/postgres.js';
import { until } from '../../../test/support/until.js';
import { planOutbox } from './planner.js';
import { startSender } from './sender.js';

const entry = (stage: string): any => ({
  app: 'a',
  message: { kind: 'incident', stage, incident: { id: 'i' } },
});

test.each([
  ['throws', () => Promise.reject(new TypeError('a bug'))],
  ['breaks the transaction', (tx) => tx.query('select a_bug')],
])(
  'a channel that %s delays no other, and catches up in order once it is mended',
  async (_name, misbehave) => {
    const { db, drop } = await createTestDatabase();
    const sent = { good: [], bad: [] };
    let isMended = false;
    const channels = ['bad', 'good'].map((name): any => ({
      name,
      concurrency: 2,
      async plan({ message }, tx) {
        if (name === 'bad' && message.stage === 'opened' && !isMended) await misbehave(tx);
        return message.kind === 'incident' ? [{ summary: '', payload: message.stage, orderKey: 'i' }] : [];
      },
      send: async ({ payload }) => sent[name].push(payload),
    }));
    const senders = channels.map((channel) =>
      startSender(channel, db, createLogger('silent'), () => undefined),
    );
    try {
      await addToOutbox(db, [entry('opened'), entry('closed')]);
      expect(await planOutbox(db, channels)).toBe(2);
      await until(async () => sent.good.length === 2 && (await listOpsNotices(db)).length === 1);
      expect(sent).toEqual({ good: ['opened', 'closed'], bad: [] });
      expect((await listOpsNotices(db))[0].notice).toMatchObject({
        title: 'Messages cannot go out by bad',
        summary: expect.stringMatching(/a.bug/),
      });

      isMended = true;
      await retryDeliveries(db, { status: 'queued' });
      await until(async () => sent.bad.length === 2 && (await listOpsNotices(db)).length === 0);
      expect(sent.bad).toEqual(['opened', 'closed']);
    } finally {
      await Promise.all(senders.map((sender) => sender.stop()));
      await drop();
    }
  },
);
