import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { atHome, history } from '../support/logins.js';
import { buildMmdb } from '../support/mmdb.js';
import { runPorchlight, startPorchlight } from '../support/porchlight.js';
import { until } from '../support/until.js';

const COUNTRIES = 'AR AU BR CA CL CN EG ES FR IN IT JP KE KR MX NG NO NZ PL SE TH TR US ZA'.split(' ');
const BUILT = new Date('2026-12-01');

/** Made-up data in DB-IP's layout, which moves every address to another country and a hosting network. */
function database(kind: string, { built = BUILT, blocks = 256 } = {}): Buffer {
  const recordOf = (block: number) =>
    kind === 'asn'
      ? { autonomous_system_number: 64_500 + block, autonomous_system_organization: 'Example Hosting' }
      : {
          country: { iso_code: COUNTRIES[block % COUNTRIES.length] },
          city: { names: { en: 'Newtown (Centre)' } },
          location: { latitude: -40.5, longitude: 170.5 },
        };
  const ranges = Array.from({ length: blocks }, (_, block): any => [`${block}.0.0.0/8`, recordOf(block)]);
  return gzipSync(buildMmdb(`DBIP-${kind}-Lite`, 6, built, ranges));
}

const env = { PORCHLIGHT_ADDRESS_DATA_DIR: mkdtempSync(join(tmpdir(), 'porchlight-address-data-')) };
let serve: (kind: string, month: string) => Buffer | undefined;
const mirror = createServer((request, response) => {
  const [, kind, month] = /^\/dbip-(\w+)-lite-([\d-]{7})\.mmdb\.gz$/.exec(request.url!)!;
  const body = serve(kind, month);
  response.writeHead(body ? 200 : 404).end(body);
});
beforeAll(() => once(mirror.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => {
  mirror.close();
  rmSync(env.PORCHLIGHT_ADDRESS_DATA_DIR, { recursive: true });
});

function update(files: typeof serve) {
  serve = files;
  return runPorchlight(
    ['data', 'update', '--from', `http://127.0.0.1:${(mirror.address() as any).port}`],
    env,
  );
}

test('a download that is cut short, incomplete or of the wrong kind changes nothing', async () => {
  const first = await update((kind) =>
    kind === 'city' ? database(kind).subarray(0, 900) : database('city'),
  );
  expect(first.code).toBe(1);
  expect(first.stderr).toMatch(
    /Places: not updated.*end of file\n.*owners: not updated.*networks of only 0 /,
  );
  const second = await update((kind) => (kind === 'city' ? database(kind, { blocks: 60 }) : undefined));
  expect(second.stderr).toMatch(/countries of only.*\n.*no file for this month or the last/);
  expect(readdirSync(env.PORCHLIGHT_ADDRESS_DATA_DIR)).toEqual([]);
});

test('a running server takes up new data, in which an unchanged address is no new place and no journey', async () => {
  const node = await startPorchlight({ env });
  try {
    await node.publish([...history('ana'), atHome('ana', { sessionId: 'open' })]);
    await node.settled();
    const thisMonth = new Date().toISOString().slice(0, 7);
    const { code, stdout } = await update((kind, month) =>
      month === thisMonth ? undefined : database(kind),
    );
    expect([code, stdout.match(/updated to 2026-12-01/g)?.length]).toEqual([0, 2]);
    await until(() => node.output().match(/now using new address data/g)?.length === 2);

    const activity = { ...atHome('ana'), type: 'activity', outcome: undefined, sessionId: 'open' };
    await node.publish([activity, atHome('ana', { id: 'after' })]);
    await node.settled();
    const stored = await node.db.query(
      `select country, city, action, reasons from porchlight.events where id = 'after'`,
    );
    expect(stored.rows).toEqual([{ country: 'MX', city: 'Newtown', action: 'allow', reasons: [] }]);
    expect(await node.sessionStatus('open')).toBe('active');
    expect((await node.db.query('select from porchlight.deliveries')).rowCount).toBe(0);
  } finally {
    await node.stop();
  }
  const older = await update((kind) => database(kind, { built: new Date('2026-11-01') }));
  expect(older.stdout).toContain('Places: already up to date (2026-12-01)');
});
