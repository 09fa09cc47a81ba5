import { chownSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createLogger } from '#runtime';
import { connectDatabase, type DatabaseOptions } from '#store';
import { NO, press } from '../support/answer.js';
import { makeCertificate } from '../support/certificates.js';
import { atHome, history, intruder } from '../support/logins.js';
import { runPorchlight, startPorchlight } from '../support/porchlight.js';
import { createTestDatabase } from '../support/postgres.js';
import { runSql, startPostgres } from '../support/servers/postgres.js';
import { startSmtp } from '../support/smtp.js';
import { startTcpRelay } from '../support/tcp-relay.js';
import { until } from '../support/until.js';
import { startPgBouncer } from './support/pgbouncer.js';

const folder = mkdtempSync(join(tmpdir(), 'porchlight-tls-'));
const authority = makeCertificate(folder, 'authority');
const otherAuthority = makeCertificate(folder, 'other');
let postgres: Awaited<ReturnType<typeof startPostgres>>;

beforeAll(async () => {
  postgres = await startPostgres({ durable: false });
});
afterAll(async () => {
  await postgres?.stop();
  rmSync(folder, { recursive: true });
});

const urlWith = (query: string, parts: object = {}) =>
  Object.assign(new URL(postgres.url), { search: query, ...parts }).href;

/** What is checked of the certificate, or "plain". */
async function linkTo(url: string, options?: DatabaseOptions) {
  const db = connectDatabase(url, createLogger('silent'), options);
  try {
    const { rows } = await db.query<any>('select ssl from pg_stat_ssl where pid = pg_backend_pid()');
    const { tls } = await db.inspect();
    expect(tls !== undefined).toBe(rows[0].ssl);
    return tls?.checks ?? 'plain';
  } finally {
    await db.close();
  }
}

describe('a server without TLS', () => {
  test.each(['', 'sslmode=prefer', 'sslmode=allow'])('is used with "%s"', async (query) => {
    expect(await linkTo(urlWith(query))).toBe('plain');
  });

  test.each(['sslmode=require', `sslmode=prefer&sslrootcert=${authority.cert}`])(
    'is refused with %s',
    (query) => expect(linkTo(urlWith(query))).rejects.toThrow('does not support SSL'),
  );
});

describe('a server whose certificate is from a private authority', () => {
  const byName = { hostname: 'localhost' };

  beforeAll(async () => {
    const data = join(postgres.dataDir, 'postgres/data');
    const { uid, gid } = statSync(data);
    for (const file of Object.values(makeCertificate(data, 'server', authority))) chownSync(file, uid, gid);
    const rules = ['hostssl template1 all all reject', 'host all all all scram-sha-256'];
    writeFileSync(join(data, 'pg_hba.conf'), rules.join('\n'));
    const settings = ['ssl = on', `ssl_cert_file = 'server.pem'`].map((one) => `alter system set ${one}`);
    await runSql(postgres.url, ...settings, 'select pg_reload_conf()');
    await until(() => linkTo(urlWith('sslmode=require')));
  });

  test.each([
    ['', 'nothing'],
    ['sslmode=disable', 'plain'],
    ['ssl=0', 'plain'],
    ['sslmode=require', 'nothing'],
    ['sslmode=no-verify', 'nothing'],
    ['uselibpqcompat=true&sslmode=require', 'nothing'],
    [`sslmode=require&sslrootcert=${authority.cert}`, 'authority'],
    [`sslrootcert=${authority.cert}`, 'authority and name'],
  ])('"%s" checks: %s', async (query, checks) => {
    expect(await linkTo(urlWith(query))).toBe(checks);
  });

  test.each(['sslmode=verify-full', 'sslmode=verify-ca', 'ssl=true', 'sslrootcert=system'])(
    '%s refuses it without that authority',
    (query) => expect(linkTo(urlWith(query))).rejects.toThrow('certificate'),
  );

  test.each(['', 'sslmode=prefer', 'sslmode=require'])('"%s" refuses it with another authority', (query) =>
    expect(linkTo(urlWith(query), { caFile: otherAuthority.cert })).rejects.toThrow('certificate'),
  );

  test('only verify-full minds a wrong name', async () => {
    const options = { caFile: authority.cert };
    expect(await linkTo(urlWith('sslmode=verify-ca', byName), options)).toBe('authority');
    await expect(linkTo(urlWith('sslmode=verify-full', byName), options)).rejects.toThrow('does not match');
  });

  test('a database that pg_hba.conf opens only without TLS is still reached', async () => {
    expect(await linkTo(urlWith('', { pathname: 'template1' }))).toBe('plain');
  });

  test.each([
    ['sslmode=disable', {}, /ok +database .* The link is not encrypted/],
    ['sslmode=require', {}, /is encrypted \(TLSv1\.3\), but the certificate is not checked/],
    ['', { DATABASE_CA_FILE: authority.cert }, /authority and name are checked\. \d+ of 200 connections/],
    ['sslmode=verify-full', {}, /FAIL +database .*certificate.*DATABASE_CA_FILE/],
    ['sslmode=requird', {}, /FAIL +database +sslmode must be one of/],
  ])('doctor describes "%s" %j', async (query, env, line) => {
    expect((await runPorchlight(['doctor'], { DATABASE_URL: urlWith(query), ...env })).stdout).toMatch(line);
  });
});

describe.each([
  ['session', false],
  ['transaction', false],
  ['transaction', true],
] as const)('behind PgBouncer in %s mode (direct URL: %s)', (mode, direct) => {
  test('an unusual login becomes a mail, and "No" a revocation', async () => {
    const database = await createTestDatabase({ migrated: false, serverUrl: postgres.url });
    const [pooler, smtp] = [await startPgBouncer(database.url, mode), await startSmtp()];
    const env = { DATABASE_URL: pooler.url, DATABASE_DIRECT_URL: direct ? database.url : '' };
    const node = await startPorchlight({ env: { ...env, SMTP_URL: smtp.url } });
    try {
      await node.publish([...history('ana'), intruder('ana')]);
      await press((await smtp.waitFor()).links[0], NO);
      expect(await node.sessionStatus('ana-intruder')).toBe('revoked');

      const asked = Array.from({ length: 60 }, () => node.api('POST', '/v1/assess', atHome('ana')));
      expect(new Set((await Promise.all(asked)).map(({ status }) => status))).toEqual(new Set([200]));
      expect(node.output()).not.toMatch(/failed|lost a database/);

      const { stdout } = await runPorchlight(['doctor'], env);
      expect(stdout).toContain('The link to the pooler is not encrypted');
      expect(stdout.includes('Porchlight polls')).toBe(mode === 'transaction' && !direct);
    } finally {
      await node.stop();
      await Promise.all([pooler.stop(), smtp.close()]);
      await database.drop();
    }
  });
});

test.each(['session', 'transaction'] as const)(
  '%s mode wakes listeners and limits idle transactions',
  async (mode) => {
    const pooler = await startPgBouncer(postgres.url, mode);
    const db = connectDatabase(pooler.url, createLogger('silent'));
    try {
      let wakes = 0;
      db.listen('news', () => wakes++);
      await until(() => wakes > 0);
      const before = wakes;
      await db.query('notify news');
      await until(() => wakes > before);
      const limit = await db.transaction((tx) => tx.query('show idle_in_transaction_session_timeout'));
      expect(limit.rows).toEqual([{ idle_in_transaction_session_timeout: '15s' }]);
    } finally {
      await db.close();
      await pooler.stop();
    }
  },
);

test('when its connections go silent, a node says so, and then catches up', async () => {
  const database = await createTestDatabase({ serverUrl: postgres.url });
  const relay = await startTcpRelay(Number(new URL(postgres.url).port));
  const DATABASE_URL = Object.assign(new URL(database.url), { port: relay.port }).href;
  const node = await startPorchlight({ env: { DATABASE_URL, DATABASE_TIMEOUT_SECONDS: '1' } });
  const readiness = async () => (await node.api('GET', '/readyz')).status;
  try {
    await node.publish(history('ana'));
    await node.settled();
    relay.silence({ newOnesToo: true });
    await until(async () => (await readiness()) === 503);
    relay.mend();
    await until(() => node.output().includes('has been silent'));
    await until(async () => (await readiness()) === 200);
    expect((await node.api('GET', '/readyz?services=api,web')).body.services).toEqual(['api', 'web']);
    expect((await node.api('GET', '/readyz?services=mail')).status).toBe(400);
    await until(() => node.publish(intruder('ana', { id: 'once' })).then(() => true));
    await until(async () => (await node.sessionStatus('ana-intruder')) !== 'unknown');
  } finally {
    expect(await node.stop()).toBe(0);
    await relay.stop();
    await database.drop();
  }
});
