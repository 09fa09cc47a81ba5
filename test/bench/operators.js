// What rules and the search cost: `node test/bench/operators.js [lists] [indexes] [search] [--logins N]`, once built.
// It prints figures, and asserts none. All data is made up here.
import { readFileSync } from 'node:fs';
import { loadavg } from 'node:os';
import { parseArgs } from 'node:util';
import { createReplayer, detectionSettingsOf } from '#detection';
import { createEnricher } from '#fingerprint';
import { compileRules, readDocument } from '#rules';
import { createLogger } from '#runtime';
import { addActivity, connectDatabase, migrate, searchLogins, summariseLogins } from '#store';
import { startPostgres } from '../support/servers/postgres.js';
import { percentile } from './rig.js';

const { values, positionals } = parseArgs({
  options: { logins: { type: 'string', default: '10000000' } },
  allowPositionals: true,
});
const DAY_MS = 86_400_000;
const DAYS = 90;
const USER_AGENT =
  'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36';

const median = (figures) => percentile(figures, 0.5);
const scatter = (index) => Math.imul(index + 1, 2654435761) >>> 0;
const ipOf = (index) => [24, 16, 8, 0].map((shift) => (scatter(index) >>> shift) & 255).join('.');
const range = (length) => Array.from({ length }, (_, index) => index);

function cpuMs(work) {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** The processor time that Postgres has spent on the one connection. It reads /proc, so Linux only. */
async function backendUs(db) {
  const [{ pid }] = (await db.query('select pg_backend_pid() as pid')).rows;
  return Number(readFileSync(`/proc/${pid}/schedstat`, 'utf8').split(' ')[0]) / 1000;
}

async function withDatabase(work) {
  const postgres = await startPostgres({ durable: true });
  const db = connectDatabase(postgres.url, createLogger('silent'), { poolSize: 1, timeoutMs: 3_600_000 });
  try {
    await migrate(db);
    await work(db);
  } finally {
    await db.close();
    await postgres.stop();
  }
}

/** Detection's processor time for a login: without rules, and with three rules over empty and over full lists. */
async function lists() {
  const enricher = await createEnricher({});
  const events = range(40_000).map((index) => {
    const user = index % 8000;
    const event = { id: `${index}`, app: 'default', type: 'login', timeMs: 1.7e12 + index * 20_000 };
    return enricher.enrich(
      { ...event, outcome: 'success', ip: ipOf(user), userAgent: USER_AGENT },
      `id:${user}`,
    );
  });
  const rulesOf = (count) =>
    compileRules(
      readDocument({
        lists: {
          nets: range(count * 0.8).map((index) => ipOf(index + 1e6) + (index % 4 ? '' : '/24')),
          asns: range(count * 0.1).map((index) => `AS${4e9 + index}`),
          users: range(count * 0.1).map((index) => `user-${index}`),
        },
        rules: [
          { name: 'nets', when: 'inList(ip, "nets")', mode: 'watch' },
          { name: 'asns', when: 'inList(network.asn, "asns")', mode: 'watch' },
          { name: 'users', when: 'inList(user, "users")', mode: 'watch' },
        ],
      }),
    );
  const variants = { 'no rules': undefined, 'empty lists': rulesOf(0) };
  const compileMs = cpuMs(() => (variants['100,000 entries'] = rulesOf(100_000)));
  const runs = range(5).map(() =>
    Object.values(variants).map((rules) => {
      const replayer = createReplayer(detectionSettingsOf({}), rules);
      return (cpuMs(() => events.forEach((event) => replayer.push(event))) * 1000) / events.length;
    }),
  );
  const costs = Object.keys(variants).map((name, index) => [name, median(runs.map((run) => run[index]))]);
  for (const [name, cost] of costs)
    console.log(`| ${name} | ${cost.toFixed(1)} µs a login | ${(cost / costs[0][1]).toFixed(2)} |`);
  console.log(`Compiling the 100,000 entries takes ${compileMs.toFixed(0)} ms.`);
}

/** A third are a botnet's failures, and one in twenty matches a rule. */
function storedLogin(index) {
  const isBot = index % 3 === 0;
  const user = scatter(index) % 100_000;
  return {
    id: `event-${index}`,
    timeMs: Date.now() + index,
    type: 'login',
    account: `id:${user}`,
    outcome: isBot ? 'failure' : 'success',
    ip: ipOf(isBot ? index + 1e6 : user),
    asn: (user % 2000) + 1,
    networkOwner: 'Example Networks',
    networkKind: 'isp',
    place: { country: 'DE', city: 'Berlin' },
    deviceId: isBot ? undefined : scatter(user).toString(16),
    cookie: isBot ? undefined : scatter(user).toString(36).padEnd(16, 'c'),
    deviceLabel: 'Chrome on Windows',
    userAgent: USER_AGENT,
    verdict: { risk: 5, action: isBot ? 'challenge' : 'allow', reasons: [] },
    rules: index % 20 ? undefined : ['offices'],
  };
}

/** Postgres's processor time to store a login with each of the search's indexes, against having none of them. */
const indexes = () =>
  withDatabase(async (db) => {
    const { rows } = await db.query(
      `select indexname as name, replace(indexdef, ' ONLY ', ' ') as definition
       from pg_indexes where tablename = 'events' and indexname like 'events_by_%'`,
    );
    const batches = range(20).map((batch) => range(2000).map((index) => storedLogin(batch * 2000 + index)));
    async function costWith(kept) {
      await db.query(
        `truncate porchlight.events; drop index if exists ${rows.map(({ name }) => `porchlight.${name}`)}`,
      );
      for (const { definition } of kept) await db.query(definition);
      const before = await backendUs(db);
      for (const batch of batches) await db.transaction((tx) => addActivity(tx, 'default', batch));
      return ((await backendUs(db)) - before) / batches.flat().length;
    }
    const variants = [['none', []], ...rows.map((row) => [row.name, [row]]), ['all', rows]];
    const costs = variants.map(() => []);
    for (let round = 0; round < 3; round++) {
      for (const [index, [, kept]] of variants.entries()) costs[index].push(await costWith(kept));
    }
    for (const [index, [name]] of variants.entries()) {
      const [cost, base] = [median(costs[index]), median(costs[0])];
      console.log(`| ${name} | ${cost.toFixed(1)} µs a login | ${(cost / base).toFixed(2)} |`);
    }
  });

/** A million accounts with an address each. One address, of one AS, makes a tenth of all logins and always fails. */
async function fillDay(db, daysAgo, count) {
  const [start, end] = [daysAgo, daysAgo - 1].map((days) =>
    new Date(Date.now() - days * DAY_MS).toISOString().slice(0, 10),
  );
  const table = `porchlight.events_${start.replaceAll('-', '')}`;
  await db.query(`
    drop table if exists ${table};
    create table ${table} (like porchlight.events including defaults);
    insert into ${table} (received_at, time, app, id, account, type, outcome, ip, asn, network_owner, country,
      device_id, cookie, device_label, user_agent, risk, action, reasons, rules)
    select at, at, 'default', '${start}-' || n, 'id:' || who, 'login', case when bot then 'failure' else 'success' end,
      case when bot then '198.51.100.7' else host('0.0.0.0'::inet + who * 2654435761 % 3700000000) end,
      case when bot then 64500 else 1 + who % 5000 end, 'Example Networks', 'DE',
      case when not bot then 'device' || who end, case when not bot then 'cookie' || who end,
      'Chrome on Windows', '${USER_AGENT}', 5,
      case when n % 10007 = 0 then 'block' when bot then 'challenge' else 'allow' end, '{}',
      case when n % 10007 = 0 then '{rare}'::text[] when n % 20 = 1 then '{offices}' end
    from generate_series(0, ${count - 1}) as n,
      lateral (select date_trunc('milliseconds', '${start} 00:00+00'::timestamptz + n * interval '1 day' / ${count}) as at,
        n % 10 = 0 as bot, (n + ${daysAgo * count}::bigint) * 7919 % 999983 as who) as made;
    alter table porchlight.events attach partition ${table} for values from ('${start} 00:00+00') to ('${end} 00:00+00');
    analyze ${table}`);
}

const SEARCHES = {
  'no filter': {},
  'an address': { ip: '158.55.121.177' },
  'an address that was never seen': { ip: '240.0.0.1' },
  'an address with a tenth of all logins': { ip: '198.51.100.7' },
  'its successes, of which it has none': { ip: '198.51.100.7', outcome: 'success' },
  'a /24': { ip: '158.55.121.0/24' },
  'a /24 with a tenth of all logins': { ip: '198.51.100.0/24' },
  'a /16': { ip: '158.55.0.0/16' },
  'a /8': { ip: '158.0.0.0/8' },
  'an AS': { asn: 77 },
  'a device': { device: { id: 'device77', cookies: ['cookie77', 'other'] } },
  'a user': { accounts: ['id:77', 'name:77'] },
  'a rare action': { action: 'block' },
  'an action in an hour of last month': {
    action: 'challenge',
    from: new Date(Date.now() - 30 * DAY_MS),
    to: new Date(Date.now() - 29.96 * DAY_MS),
  },
  'a rare rule': { rule: 'rare' },
  'a common rule': { rule: 'offices' },
};

async function timed(db, work) {
  const [startUs, start] = [await backendUs(db), performance.now()];
  await work();
  return { wallMs: performance.now() - start, cpuMs: ((await backendUs(db)) - startUs) / 1000 };
}

/** The first page of each search and the summaries of an address's page, against reading every login once. */
const search = () =>
  withDatabase(async (db) => {
    const count = Math.ceil(Number(values.logins) / DAYS);
    for (let daysAgo = DAYS; daysAgo > 0; daysAgo--) await fillDay(db, daysAgo, count);
    const scan = await timed(db, () => db.query(`select from porchlight.events where ip = '240.0.0.1'`));
    console.log(
      `Reading all ${(count * DAYS).toLocaleString('en')} logins takes ${scan.cpuMs.toFixed(0)} ms of processor time.`,
    );
    const works = [
      ...Object.entries(SEARCHES).map(([name, filter]) => [
        name,
        () => searchLogins(db, 'default', filter, { limit: 100 }),
      ]),
      ...[
        'an address',
        'an address with a tenth of all logins',
        'a /24 with a tenth of all logins',
        'a /8',
        'an AS',
      ].map((name) => [`summary of ${name}`, () => summariseLogins(db, 'default', SEARCHES[name])]),
    ];
    for (const [name, work] of works) {
      const runs = [];
      for (let run = 0; run < 3; run++) runs.push(await timed(db, work));
      const [cpu, wall] = ['cpuMs', 'wallMs'].map((clock) => median(runs.map((run) => run[clock])));
      console.log(
        `| ${name} | ${cpu.toFixed(0)} ms of processor | ${wall.toFixed(0)} ms in all | ${(cpu / scan.cpuMs).toFixed(3)} |`,
      );
    }
  });

const ROWS = { lists, indexes, search };
for (const name of positionals.length > 0 ? positionals : Object.keys(ROWS)) {
  if (!Object.hasOwn(ROWS, name)) throw new Error(`Choose from ${Object.keys(ROWS).join(', ')}.`);
  await ROWS[name]();
  console.log(`(${name}: the machine's load was ${loadavg()[0].toFixed(1)})\n`);
}
