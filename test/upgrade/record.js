// Records what this release stores: `node test/upgrade/record.js EMPTY_DATABASE_URL > test/upgrade/schema-N.sql`.
// It needs a pg_dump at least as new as that server. All people and secrets in it are made up.
import { execFileSync } from 'node:child_process';
import { setTimeout as delay } from 'node:timers/promises';
import { call, untilHandled, withRig } from '../bench/rig.js';

const [DATABASE_URL] = process.argv.slice(2);
const settings = {
  DATABASE_URL,
  PORCHLIGHT_ADMIN_TOKEN: 'not-a-real-token',
  PORCHLIGHT_SECRET: 'not-a-real-secret',
  PORCHLIGHT_DEVICE_RETENTION_DAYS: '3650',
  PORCHLIGHT_ALERT_WEBHOOK_URL: 'http://127.0.0.1:1',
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

await withRig(async (rig) => {
  const node = await rig.porchlight(settings);
  await post(node, [...story('ana'), ...story('ben'), ...attack]);
  await untilHandled(node, 40);
  const { items } = JSON.parse((await call(`${node.url}/v1/users/ben/devices`)).body);
  const { id } = items.find(({ label }) => label === 'Firefox on Linux');
  await call(`${node.url}/v1/users/ben/devices/${id}`, undefined, 'DELETE');
  await delay(2000);
});

// Each run leaves one more stage out, so that work waits in the outbox and in every queue.
const unfinished = { cleo: ['account-monitor', 'enricher'], dan: ['enricher'], eva: [] };
for (const [user, stages] of Object.entries(unfinished)) {
  await withRig(async (rig) => {
    await post(await rig.porchlight(settings, ['api', ...stages]), story(user));
    await delay(2000);
  });
}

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
