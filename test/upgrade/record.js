// Records what a release stores, with rows in every table:
//   node test/upgrade/record.js BUILT_CHECKOUT EMPTY_DATABASE_URL KAFKA_BROKERS > test/upgrade/schema-N.sql
// It needs kcat, and a pg_dump at least as new as that server. All people and secrets in it are made up.
import { execFileSync } from 'node:child_process';
import { createHmac, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { resolve } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import pg from 'pg';

const [checkout, DATABASE_URL, KAFKA_BROKERS] = process.argv.slice(2);
const { call, COMMAND, untilHandled, withRig } = await import(resolve(checkout, 'test/bench/rig.js'));
const { linkToken } = await import(resolve(checkout, 'dist/packages/mail/src/links.js'));
const db = new pg.Client(DATABASE_URL);
await db.connect();

// Stands in for a webhook and for Cloudflare while they are down, so that work for both is left waiting.
const down = createServer((_request, response) => response.writeHead(503).end()).unref();
await once(down.listen(0, '127.0.0.1'), 'listening');
const downUrl = `http://127.0.0.1:${down.address().port}`;

const settings = {
  DATABASE_URL,
  PORCHLIGHT_ADMIN_TOKEN: 'not-a-real-token',
  PORCHLIGHT_SECRET: 'not-a-real-secret',
  PORCHLIGHT_DEVICE_RETENTION_DAYS: '3650',
  PORCHLIGHT_ALERT_WEBHOOK_URL: downUrl,
  PORCHLIGHT_CLOUDFLARE_API_URL: downUrl,
  PORCHLIGHT_CLOUDFLARE_ZONE_ID: 'zone',
  PORCHLIGHT_CLOUDFLARE_API_TOKEN: 'not-a-real-token',
};

const at = (minutesAgo) => new Date(Date.now() - minutesAgo * 60_000).toISOString();
const HOME = {
  ip: '62.156.6.10',
  userAgent: 'Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:142.0) Gecko/20100101 Firefox/142.0',
};
const ABROAD = {
  ip: '191.180.147.10',
  userAgent: 'Mozilla/5.0 (X11; Linux x86_64; rv:142.0) Gecko/20100101 Firefox/142.0',
};
const login = (user, client, sessionId, minutesAgo) => ({
  id: sessionId,
  outcome: 'success',
  userId: user,
  username: `${user}-name`,
  email: `${user}@example.com`,
  ...client,
  sessionId,
  time: at(minutesAgo),
});
const story = (user) => [
  ...[3, 2, 1, 0].map((days) => login(user, HOME, `${user}-home-${days}`, days * 1440 + 10)),
  login(user, ABROAD, `${user}-abroad`, 5),
];
const attack = Array.from({ length: 30 }, (_, index) => ({
  outcome: 'failure',
  username: `guess${index}`,
  ip: '178.128.95.10',
  time: at(1),
}));
const post = (node, events) => call(`${node.url}/v1/events`, JSON.stringify(events));

const times = (count, event) => Array.from({ length: count }, (_, index) => event(index));
// In apps of their own: a compromised account, guesses at one account, and an app that reports its proxy.
const others = [
  ...[
    ...story('hal').slice(0, 4),
    ...attack,
    login('hal', { ...ABROAD, ip: attack[0].ip }, 'hal-attacker', 0.5),
  ].map((event) => ({ ...event, app: 'shop' })),
  ...times(30, () => ({ app: 'forum', outcome: 'failure', userId: 'ivy', ...ABROAD, time: at(1) })),
  ...times(60, (index) => ({
    app: 'proxied',
    outcome: 'failure',
    userId: 'jon',
    ip: '10.0.0.1',
    time: at(600 - index * 10),
  })),
];

async function reviewPath(user) {
  const { rows } = await db.query('select id from porchlight.mail_notices where account = $1', [
    `id:${user}`,
  ]);
  const keyFor = (purpose) => createHmac('sha256', settings.PORCHLIGHT_SECRET).update(purpose).digest();
  return `/account/review/${linkToken({ keyFor }, 'review', rows[0].id)}`;
}

async function submit(page, action, fields, headers = {}) {
  const [, csrf] = /name="csrf" value="(.*?)"/.exec(await (await fetch(page, { headers })).text());
  await fetch(action, { method: 'POST', headers, body: new URLSearchParams({ csrf, ...fields }) });
}

await withRig(async (rig) => {
  const node = await rig.porchlight(settings);
  const events = [...['ana', 'ben', 'fay', 'gus'].flatMap(story), ...attack, ...others];
  await post(node, events);
  await untilHandled(node, events.length);
  const { items } = JSON.parse((await call(`${node.url}/v1/users/ben/devices`)).body);
  const { id } = items.find(({ label }) => label === 'Firefox on Linux');
  await call(`${node.url}/v1/users/ben/devices/${id}`, undefined, 'DELETE');
  await call(`${node.url}/v1/users/ana/portal-link`, '{}');
  await delay(2000);
  for (const [user, answer] of [
    ['fay', 'yes'],
    ['gus', 'no'],
  ]) {
    const link = node.url + (await reviewPath(user));
    await submit(link, link, { answer });
  }

  const body = new URLSearchParams({ token: settings.PORCHLIGHT_ADMIN_TOKEN });
  const signedIn = await fetch(`${node.url}/console/sign-in`, { method: 'POST', body, redirect: 'manual' });
  const headers = { cookie: signedIn.headers.get('set-cookie').split(';')[0] };
  await submit(`${node.url}/console`, `${node.url}/console/attack-mode?app=forum`, { mode: 'on' }, headers);
  await submit(`${node.url}/console`, `${node.url}/console/sign-out`, {}, headers);
  await delay(6000);
});
const apiKey = /pl[a-z]*_[A-Za-z0-9_-]+/.exec(
  execFileSync(process.execPath, [COMMAND, 'keys', 'create', '--app', 'shop'], { env: settings }),
)[0];

// With Kafka and no attack-monitor: offsets, a forwarded batch that waits, and a rejected record.
await withRig(async (rig) => {
  const prefix = `upgrade-${randomUUID().slice(0, 8)}`;
  const kafka = { KAFKA_BROKERS, KAFKA_PREFIX: prefix, KAFKA_EVENTS_TOPIC: prefix, KAFKA_PARTITIONS: '1' };
  const node = await rig.porchlight({ ...settings, ...kafka }, ['api', 'enricher', 'account-monitor']);
  await post(node, story('kim').slice(0, 4));
  execFileSync('kcat', ['-P', '-b', KAFKA_BROKERS, '-t', prefix], { input: 'not an event' });
  await delay(10_000);
});

// Each run leaves one more stage out, so that work waits in the outbox and in every queue.
const unfinished = { cleo: ['account-monitor', 'enricher'], dan: ['enricher'], eva: [] };
for (const [user, stages] of Object.entries(unfinished)) {
  await withRig(async (rig) => {
    await post(await rig.porchlight(settings, ['api', ...stages]), story(user));
    await delay(2000);
  });
}

const { rows: tables } = await db.query(
  `select relname from pg_class where relnamespace = 'porchlight'::regnamespace and relkind in ('r', 'p') and not relispartition`,
);
for (const { relname } of tables) {
  if ((await db.query(`select from porchlight.${relname}`)).rowCount === 0)
    throw new Error(`${relname} has no rows`);
}
// What people hold outside the database.
console.log(`-- ${JSON.stringify({ link: await reviewPath('ana'), apiKey })}`);
await db.end();

const dump = execFileSync('pg_dump', [
  '--schema=porchlight',
  '--no-owner',
  '--no-acl',
  '--inserts',
  DATABASE_URL,
]);
// Comments name the machine's versions, and backslash commands work only in psql.
console.log(
  dump
    .toString()
    .replace(/^(--|\\).*\n/gm, '')
    .replace(/\n{3,}/g, '\n\n')
    .trim(),
);
