import { randomUUID } from 'node:crypto';
import { readSettings } from '#runtime';
import { addDeliveries, addMailMinutes, addTraffic, listOpsNotices } from '#store';
import { createTestDatabase } from '../../../../test/support/postgres.js';
import { createMailBrake } from './brake.js';
import { readMailMode, setMailMode } from './mode.js';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const NOW = Math.floor(Date.now() / MINUTE) * MINUTE;

let database;
beforeAll(async () => (database = await createTestDatabase()));
afterAll(() => database.drop());

/** An app that has mailed 2% of its logins for six days. */
async function site(loginsAnHour: number, env = {}) {
  const { db } = database;
  const app = randomUUID();
  const hours = Array.from({ length: 144 }, (_, hour) => NOW - (hour + 1) * HOUR);
  await addTraffic(
    db,
    app,
    hours.map((minuteMs) => ({ minuteMs, successes: loginsAnHour, failures: 0 })),
  );
  await addMailMinutes(
    db,
    app,
    hours.flatMap((timeMs) => Array(loginsAnHour / 50).fill(timeMs)),
    false,
  );
  const brake = createMailBrake(readSettings(env));
  return {
    app,
    /** Plans mail for some of a minute's logins, and gives how much of it is held. */
    async mail(mails: number, logins: number, timeMs = NOW, action = 'allow') {
      await addTraffic(db, app, [{ minuteMs: timeMs, successes: logins, failures: 0 }]);
      const notice = { kind: 'new_login', login: { timeMs }, verdict: { action, reasons: ['new_device'] } };
      const payload = { kind: 'notice', message: { notice } };
      const planned = Array.from({ length: mails }, (): any => ({
        app,
        channel: 'mail',
        summary: '',
        payload,
      }));
      await db.transaction((tx) => brake(planned, tx).then(() => addDeliveries(tx, planned)));
      return planned.filter(({ held }) => held).length;
    },
    notices: async () => (await listOpsNotices(db, app)).map(({ notice }) => notice.summary),
  };
}

test('a surge is held and told once, high-risk mail passes, and the brake lifts by itself', async () => {
  const { app, mail, notices } = await site(1000);
  expect(await mail(40, 100)).toBe(0);
  expect(await mail(40, 100)).toBe(40);
  expect(await mail(5, 10, NOW + MINUTE)).toBe(5);
  expect(await mail(3, 3, NOW + MINUTE, 'verify')).toBe(0);
  expect(await notices()).toEqual([expect.stringMatching(/last 10 minutes called for 80 .* about 4 /)]);
  expect(await mail(20, 1000, NOW + 2 * HOUR)).toBe(0);
  expect(await mail(20, 1000, NOW + 3 * HOUR)).toBe(0);
  expect(await notices()).toEqual([]);
  expect(await readMailMode(database.db, app)).toEqual({ mode: 'send', heldBy: null, held: 45 });
});

test('a steady stream on a small site is held within hours', async () => {
  const { mail } = await site(50);
  const held = [];
  for (let hour = 0; hour < 4; hour++) held.push(await mail(20, 50, NOW + hour * HOUR));
  expect(held).toEqual([0, 0, 20, 20]);
});

test('a sale, with twenty times the logins and the mail, is not held', async () => {
  expect(await (await site(1000)).mail(400, 20_000)).toBe(0);
});

test.each([
  ['critical', 500, 0],
  ['critical', 1, 100],
  ['info', 500, 100],
])('beside a %s incident on %i accounts, %i of 100 are held', async (severity, accounts, held) => {
  const { app, mail } = await site(1000);
  await database.db.query(
    'insert into porchlight.incidents (id, app, opened_at, detail) values ($1, $1, now(), $2)',
    [app, { severity, accounts }],
  );
  expect(await mail(100, 100)).toBe(held);
});

test('a release overrules the brake for a day, and so does the setting', async () => {
  const { app, mail } = await site(1000);
  await mail(100, 100);
  expect(await setMailMode(database.db, app, 'send', 'test')).toBe(100);
  expect(await mail(100, 100, NOW + 20 * HOUR)).toBe(0);
  expect(await mail(100, 100, NOW + 26 * HOUR)).toBe(100);
  expect(await (await site(1000, { PORCHLIGHT_MAIL_BRAKE: 'false' })).mail(100, 100)).toBe(0);
});
