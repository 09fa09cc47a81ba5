import { mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { parseFieldMap, toWire } from '#events';
import { Calendar } from '../dates/calendar.js';
import { readLogins } from '../index.js';
import { splitCsvRows } from '../split/csv-rows.js';
import { splitJsonValues } from '../split/json-values.js';
import { DerivedIds } from './ids.js';
import { Sorter } from './sorter.js';

const SEEDED = { seed: 20260909, numRuns: 200 };
const folder = mkdtempSync(join(tmpdir(), 'porchlight-formats-'));
afterAll(() => rmSync(folder, { recursive: true }));

let files = 0;
function save(content, writtenAt = new Date('2026-09-09')) {
  const path = join(folder, String(files++));
  writeFileSync(path, content);
  utimesSync(path, writtenAt, writtenAt);
  return path;
}

async function readPaths(paths, options = {}) {
  const result = { events: [], rejected: [], warnings: [] };
  for await (const batch of readLogins(paths, options, { warn: (text) => result.warnings.push(text) })) {
    result.events.push(...batch.events.map(({ event }) => toWire(event)));
    result.rejected.push(...batch.rejected.map(({ line, error }) => `${line} ${error}`));
  }
  return result;
}
const read = (content, options?) => readPaths([save(content)], options);
const timesOf = async (content, options?) => (await read(content, options)).events.map(({ time }) => time);

const HEADER = 'time,user_id,name,ip,outcome';
const ROWS = [
  '2026-03-04 08:00:00,4324475583306591935,José €,62.156.6.10,success',
  '2026-03-04 13:10:05,42,,81.2.69.142,failure',
  '2026-03-04 13:10:05,42,Zoë,81.2.69.142,success',
  '2026-03-25 00:30:00,7,Ben,2001:db8::1,success',
];
const CSV = [HEADER, ...ROWS, ''].join('\n');
const OBJECTS = ROWS.map((row) =>
  Object.fromEntries(row.split(',').map((cell, at) => [HEADER.split(',')[at], cell])),
);
const NDJSON = OBJECTS.map((object) => `${JSON.stringify(object)}\n`).join('');
const dated = (spelling) => CSV.replace(/(\d{4})-(\d\d)-(\d\d)/g, spelling);

test('reads a clean table', async () => {
  expect((await read(CSV)).events).toMatchObject([
    { time: '2026-03-04T08:00:00.000Z', userId: '4324475583306591935', name: 'José €' },
    { outcome: 'failure' },
    { outcome: 'success' },
    { ip: '2001:db8::1' },
  ]);
});

test.each([
  ['gzipped', gzipSync(CSV)],
  ['with a byte-order mark', `\ufeff${CSV}`],
  ['in UTF-16', iconv.encode(CSV, 'utf-16le', { addBOM: true })],
  ['in big-endian UTF-16 without a mark', iconv.encode(CSV, 'utf-16be')],
  ['in Windows-1252', iconv.encode(CSV, 'windows-1252')],
  [
    'with one byte that is not UTF-8',
    Buffer.concat(CSV.split('€').flatMap((part, at) => [Buffer.from(at ? [0x80] : []), Buffer.from(part)])),
  ],
  ['with a dated title', `2026-04-01 10:00:00 export\n${CSV}`],
  ['with a column for the way of logging in', CSV.replace(/.+/g, 'password,$&').replace('password', 'type')],
  ['with numbers for outcomes', CSV.replaceAll('success', '1E+00').replaceAll('failure', '0.0')],
  ['padded with zeros', CSV.replaceAll(',42,', ',42\0\0,')],
  ['with CRLF', CSV.replaceAll('\n', '\r\n')],
  ['with CR', CSV.replaceAll('\n', '\r')],
  ['with no last line ending', CSV.trim()],
  ['with semicolons', `sep=;\n${CSV.replaceAll(',', ';')}`],
  ['with tabs', CSV.replaceAll(',', '\t')],
  ['with spaces and quotes', CSV.replace(/[^,\n]+/g, ' "$&" ')],
  ['with other headings', CSV.replace(HEADER, 'Login Time,USER-ID,Full Name,IP Address,Result')],
  ['with blank rows', CSV.replaceAll('\n', '\n\n,,,,\n')],
  ['with a title', `Logins by user, time and IP\nExported 2026-04-01\n\n${CSV}`],
  ['with its header twice', [HEADER, ROWS[0], HEADER, ...ROWS.slice(1)].join('\n')],
  ['with TRUE and FALSE', CSV.replaceAll('success', 'TRUE').replaceAll('failure', 'FALSE')],
  ['with date and time apart', `date,${CSV.replace(/(-\d\d) /g, '$1,')}`],
  ['with ids guarded or as decimals', CSV.replace(/,(\d{19}),/, ',="$1",').replaceAll(',42,', ',42.0,')],
  ['with the day first', dated('$3/$2/$1')],
  ['with the month first', dated('$2/$3/$1')],
  ['with dotted dates', dated('$3.$2.$1')],
  ['newest first', [HEADER, ...ROWS.toReversed()].join('\n')],
  ['out of order', [HEADER, ROWS[1], ROWS[3], ROWS[0], ROWS[2]].join('\n')],
  ['as NDJSON', NDJSON],
  ['as NDJSON with numbers for ids', NDJSON.replace(/"(\d+)"/g, '$1')],
  ['as a JSON array', JSON.stringify(OBJECTS)],
  ['as an indented array', JSON.stringify(OBJECTS, null, 2)],
  ['as an array of lines', `[\n${NDJSON.trim().replaceAll('\n', ',\n')}\n]\n`],
  ['as a batch', JSON.stringify({ '@odata.context': 'x', value: OBJECTS, next: { a: [1] } }, null, 1)],
])('gives the same events and ids %s', async (_, content) => {
  const { events, rejected } = await read(content);
  expect(rejected).toEqual([]);
  expect(events).toEqual((await read(CSV)).events);
});

test('merges files by time', async () => {
  const paths = [[ROWS[3], ROWS[0]], ROWS.slice(1, 3)].map((rows) => save([HEADER, ...rows].join('\n')));
  expect((await readPaths(paths)).events).toEqual((await read(CSV)).events);
});

test.each([
  ['a row with an open quote', CSV.replace('José', '"José'), /^2 row: has a quote/],
  ['a row with too many cells', CSV.replace('José', 'a,b'), /^2 row: has 6 cells/],
  [
    'a rounded id',
    CSV.replace('4324475583306591935', '4.32E+18'),
    /^2 userId: .*spreadsheet.*--keep-rounded-ids/,
  ],
  ['a broken line', `\n${NDJSON.replace('"ip"', 'ip')}`, /^2 event: is not valid JSON/],
  ['a broken item', JSON.stringify(OBJECTS, null, 1).replace('"ip"', '"ip'), /^2 event: is not valid JSON/],
  ['an array cut short', JSON.stringify(OBJECTS).slice(0, -9), /^1 .*ends in the middle/],
])('rejects only %s', async (_, content, error) => {
  const { events, rejected } = await read(content);
  expect(rejected).toEqual([expect.stringMatching(error)]);
  expect(events).toHaveLength(3);
});

test.each([
  [`${HEADER}\n03/04/2026 08:00,1,,::1,success`, /line 2: time: "03\/04\/2026 08:00".*--date-order/],
  ['when,who,whence,how\n1,2,3,4', /--map ip=COLUMN,outcome=COLUMN.*"whence"/],
  [ROWS.join('\n'), /has no header row/],
  [Buffer.from('\x7fELF,\0,\0'), /is not text/],
  [gzipSync(CSV).subarray(0, 60), /cut short/],
  [Buffer.from('PK\x03\x04....'), /Excel/],
])('stops rather than guess (%#)', async (content, error) => {
  await expect(read(content)).rejects.toThrow(error);
});

test('names a file that is not there', async () => {
  await expect(readPaths([join(folder, 'none')])).rejects.toThrow(/cannot read .*none: no such file/);
});

test('a table with only a column of names takes them for accounts, unless they were rounded', async () => {
  const { events, rejected } = await read('name,ip,result\nana,::1,ok\n4.32E+18,::1,ok');
  expect(events).toMatchObject([{ username: 'ana' }]);
  expect(rejected).toEqual([expect.stringMatching(/^3 username: was rounded/)]);
});

test('flags settle what is ambiguous', async () => {
  const content = 'when,who,whence,how\n03/04/2026 08:00,4.32E+18,::1,Y';
  const mapping = parseFieldMap('userId=WHO,ip=whence,outcome=how');
  const options = { mapping, dateOrder: 'dmy', keepRoundedIds: true, timeZone: 'Asia/Tokyo' };
  expect((await read(content, options)).events).toMatchObject([{ time: '2026-04-02T23:00:00.000Z' }]);
  const polish = iconv.encode(CSV.replace('Ben', 'Łukasz').replace('ë', 'e'), 'windows-1250');
  expect((await read(polish, { encoding: 'windows-1250' })).events[3].name).toBe('Łukasz');
});

test('one date far down the file settles the order of all', async () => {
  const content = `${HEADER}\n${'03/04/2026 08:00,1,,::1,success\n'.repeat(5000)}13/04/2026 08:00,1,,::1,success`;
  expect((await timesOf(content))[0]).toBe('2026-04-03T08:00:00.000Z');
});

test.each([
  ['Wed, 04 Mar 2026 13:10:05 GMT', '2026-03-04T13:10:05+00:00'],
  ['Wed Mar  4 13:10:05 CET 2026', '2026-03-04T13:10:05+01:00'],
  ['Wed Mar 04 2026 13:10:05 GMT+0100 (Central European Standard Time)', '2026-03-04T13:10:05+01:00'],
  ['[04/Mar/2026:13:10:05 -0700]', '2026-03-04T13:10:05-07:00'],
  ['March 4th, 2026 at 1:10 PM', '2026-03-04T13:10:00'],
  ['3/25/26 12:30:00\u202fAM', '2026-03-25T00:30:00'],
  ['4-Mar-26', '2026-03-04'],
  ['2026/3/4 8:00', '2026-03-04T08:00:00'],
  ['2026-03-04 13:10:05.123 +0000 UTC', '2026-03-04T13:10:05.123+00:00'],
  ['20260304T131005Z', '2026-03-04T13:10:05+00:00'],
  ['46085.5', '2026-03-04T12:00:00.000'],
  ['46085 8:00:05', '2026-03-04T08:00:05'],
  ['next week', 'next week'],
])('reads the date %s', (spelling, expected) => {
  expect(new Calendar({}, 0).respell(spelling)).toBe(expected);
});

describe('a log without years', () => {
  const log = (...days) =>
    days.map((day) => `${day} 10:00:00 h sshd[1]: Accepted password for a from ::1 port 1 ssh2\n`).join('');
  const daysOf = async (content, options?) =>
    (await timesOf(content, options)).map((time) => time.slice(0, 10));

  test('starts in the given year and passes New Year', async () => {
    expect(await daysOf(log('Dec 31', 'Jan  1', 'Dec 31', 'Aug  2'), { year: 2017 })).toContain('2018-01-01');
    expect(await daysOf(`Dec 31 09:00:00 h cron: x\n${log('Jan  1')}`, { year: 2017 })).toEqual([
      '2018-01-01',
    ]);
  });
  test('otherwise ends before the file was written', async () => {
    expect(await daysOf(log('Sep  1', 'Dec 31', 'Jan  1'))).toEqual([
      '2025-09-01',
      '2025-12-31',
      '2026-01-01',
    ]);
    expect(await daysOf(log('Jan  1', 'Dec 31'))).toEqual(['2025-12-31', '2026-01-01']);
    expect(await daysOf(log('Sep  1', 'Oct  1'))).toEqual(['2025-09-01', '2025-10-01']);
    expect(await daysOf(log('Feb 28', 'Feb 29'))).toEqual(['2024-02-28', '2024-02-29']);
    expect((await read(log('Sep  1'))).warnings).toContainEqual(expect.stringMatching(/2026.*--year/));
  });
});

function pushInPieces(splitter, text, size) {
  for (let start = 0; start < text.length; start += size) splitter.push(text.slice(start, start + size));
  splitter.end();
}

test('JSON splits into the same values wherever its pieces end', () => {
  fc.assert(
    fc.property(
      fc.array(fc.jsonValue()),
      fc.nat(2),
      fc.integer({ min: 1, max: 40 }),
      (values, indent, size) => {
        const found = [];
        const splitter = splitJsonValues(
          (text) => found.push(JSON.parse(text)),
          () => found.push('cut short'),
        );
        pushInPieces(splitter, JSON.stringify(values, null, indent), size);
        expect(JSON.stringify(found)).toBe(JSON.stringify(values));
      },
    ),
    SEEDED,
  );
});

test('CSV splits into the same rows wherever its pieces end', () => {
  const cell = fc.string({ unit: fc.constantFrom('a', '"', ',', ';', '\n', 'é') });
  const table = fc.array(fc.array(cell, { minLength: 2, maxLength: 4 }).filter((row) => row.some(Boolean)));
  fc.assert(
    fc.property(
      table,
      fc.constantFrom(',', ';'),
      fc.integer({ min: 1, max: 40 }),
      (rows, delimiter, size) => {
        const found = [];
        const splitter = splitCsvRows(delimiter, 1, (cells) => found.push(cells));
        pushInPieces(splitter, stringify(rows, { delimiter }), size);
        expect(found).toEqual(rows);
      },
    ),
    SEEDED,
  );
});

test('sorting on disk gives what a stable sort in memory does', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(20), { size: 'medium' }), fc.integer({ min: 1, max: 9 }), (times, held) => {
      // A step forward for each one back, so that the file is not taken for one with the newest first.
      const entries = times
        .flatMap((time) => [time, 99])
        .map((timeMs, line) => ({ event: { timeMs }, line }));
      const sorter = new Sorter(held);
      for (const entry of entries) sorter.add(0, { entries: [entry as any], length: 1 });
      const lines = [...sorter.sorted()].map(({ line }) => line);
      sorter.close();
      expect(lines).toEqual(
        entries.toSorted((a, b) => a.event.timeMs - b.event.timeMs).map(({ line }) => line),
      );
    }),
    { ...SEEDED, numRuns: 50 },
  );
});

test('derived ids stay distinct after their counts are forgotten', () => {
  const ids = new DerivedIds();
  const times = Array.from({ length: 12_000 }, (_, index) => index);
  const given = [...times, ...times].map((timeMs) => ids.next({ event: { timeMs }, line: 1 } as any));
  expect(new Set(given).size).toBe(24_000);
});
