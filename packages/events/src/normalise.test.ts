import fc from 'fast-check';
import {
  cleanId,
  cleanUsername,
  EVENT_FIELDS,
  eventJsonSchema,
  foldName,
  normaliseEvent,
  parseJson,
  toWire,
} from './index.js';

const NOW = Date.UTC(2026, 8, 9, 12);
const SEEDED = { seed: 20260909, numRuns: 500 };
const login = { outcome: 'success', ip: '62.156.6.10', userId: '42' };

const read = (input, options = {}): any =>
  normaliseEvent(input, { arrivedAtMs: NOW, live: true, ...options });
const eventOf = (fields, options?) => read({ ...login, ...fields }, options).event;
const anyText = fc.oneof(
  fc.string({ unit: fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code)) }),
  fc.string({ unit: 'binary', minLength: 200, maxLength: 1200 }),
  fc.string(),
);

test('fills in defaults, and drops unknown and absent fields', () => {
  expect(eventOf({ password: 'hunter2', email: '', name: null, app: '', type: null })).toStrictEqual({
    ...login,
    type: 'login',
    app: 'default',
    timeMs: NOW,
  });
});

test('takes snake_case names and words in any case', () => {
  const input = { outcome: 'FAILURE', type: 'Login', reason: 'Bad_Password', ip: '::1', user_id: 7 };
  expect(read({ ...input, user_agent: 'curl', device_id: 'd', session_id: 's' }).event).toMatchObject({
    outcome: 'failure',
    reason: 'bad_password',
    userId: '7',
    userAgent: 'curl',
    deviceId: 'd',
    sessionId: 's',
  });
  expect(eventOf({ outcome: 'failure', reason: 'expired' }).reason).toBe('other');
});

test.each([
  [{ outcome: undefined }, /^outcome: is missing/],
  [{ outcome: 'maybe' }, /^outcome: "maybe" is not/],
  [{ ip: null }, /^ip: is missing/],
  [{ ip: 'unknown' }, /^ip: "unknown" is not an IP address$/],
  [{ ip: '062.156.6.10' }, /^ip:/],
  [{ ip: '1.2.3' }, /^ip:/],
  [{ userId: '' }, /^userId: is missing/],
  [{ userId: {}, username: 'ana' }, /^userId: must be a string or a number/],
  [{ userId: 4.32e18 }, /^userId: is a number too large/],
  [{ type: 'teleport' }, /^type: "teleport"/],
  [{ type: 'verified' }, /^sessionId: is missing/],
  [{ type: 'password_changed', userId: null, sessionId: 's' }, /^userId: is missing/],
  [{ time: 'yesterday' }, /^time: "yesterday"/],
  [{ time: '2026-02-29T00:00:00Z' }, /^time:/],
  [{ time: '0001-01-01T00:00:00Z' }, /^time: .* between 1970/],
  [{ app: [] }, /^app:/],
])('rejects %j', (fields, error) => {
  expect(read({ ...login, ...fields }).error).toMatch(error);
});

test.each([
  { outcome: 'failure', ip: '::1' },
  { outcome: 'failure', ip: '::1', username: { $ne: null } },
  { type: 'verified', sessionId: 's' },
  { type: 'logout', sessionId: 's', ip: 'unknown' },
])('accepts %j without an account', (input) => {
  expect(read(input).kind).toBe('event');
});

test('a second check that failed confirms nothing', () => {
  expect(read({ type: 'verified', sessionId: 's', outcome: 'failure' }).kind).toBe('skipped');
});

test('only an assessment may lack an outcome', () => {
  expect(read({ ip: '::1' }, { outcomeOptional: true }).kind).toBe('event');
});

test.each([
  [' 62.156.6.10:443 ', '62.156.6.10'],
  ['::FFFF:3e9c:60a', '62.156.6.10'],
  ['[::ffff:62.156.6.10]:80', '62.156.6.10'],
  ['[2001:DB8:0:0::1]:443', '2001:db8::1'],
  ['fe80::1%eth0', 'fe80::1'],
  ['9.9.9.9, 62.156.6.10, 198.51.100.9, 10.0.0.7,', '62.156.6.10'],
  ['<script>, 62.156.6.10', '62.156.6.10'],
  ['for=9.9.9.9, for="[2001:db8::1]:80";proto=https', '2001:db8::1'],
  [['192.168.1.5', '10.0.0.7'], '192.168.1.5'],
])('reads the address %j', (ip, expected) => {
  expect(eventOf({ ip }, { trustedProxies: ['198.51.100.0/24', '2001:db8:1::1'] }).ip).toBe(expected);
});

test.each([
  [1788932405, '2026-09-09T05:40:05.000Z'],
  [1788932405.149, '2026-09-09T05:40:05.149Z'],
  ['1788932405149', '2026-09-09T05:40:05.149Z'],
  ['1788932405149123', '2026-09-09T05:40:05.149Z'],
  ['2026-09-09t07:40:05.149999+02:00', '2026-09-09T05:40:05.149Z'],
  ['2026-09-09 00:10:05-0530', '2026-09-09T05:40:05.000Z'],
  ['2026-09-09T07:40:05', '2026-09-09T05:40:05.000Z'],
  ['2026-01-09T07:40:05', '2026-01-09T06:40:05.000Z'],
  ['2025-10-26T02:30:00', '2025-10-26T00:30:00.000Z'],
  ['2026-03-29T03:00:00', '2026-03-29T01:00:00.000Z'],
])('reads the time %j in Berlin', (time, expected) => {
  expect(toWire(eventOf({ time }, { timeZone: 'Europe/Berlin' })).time).toBe(expected);
});

test('warns only of a time without a zone', () => {
  const warnings = [];
  for (const time of ['2026-01-01T00:00:00Z', '2026-01-01T00:00:00']) {
    eventOf({ time }, { warn: (message) => warnings.push(message) });
  }
  expect(warnings).toEqual(['A time that names no zone is read as UTC.']);
});

test('a live event more than five minutes ahead arrives now', () => {
  expect(eventOf({ time: NOW + 300_000 }).timeMs).toBe(NOW + 300_000);
  expect(eventOf({ time: NOW + 300_001 }).timeMs).toBe(NOW);
  expect(eventOf({ time: NOW + 300_001 }, { live: false }).timeMs).toBe(NOW + 300_001);
});

describe('contact details', () => {
  const contact = { email: 'ana@example.com', name: 'Ana', locale: 'de-DE', timeZone: 'Europe/Berlin' };

  test('are tidied', () => {
    expect(eventOf({ ...contact, locale: 'de_de.UTF-8', name: '\u202eAna\n' })).toMatchObject(contact);
  });
  test('never come from a failure', () => {
    expect(eventOf({ ...contact, outcome: 'failure' })).toEqual(eventOf({ outcome: 'failure' }));
  });
  test.each([
    { email: 'a@example.com, b@example.com' },
    { email: 'a@example.com\r\nBcc: b' },
    { email: 'ana' },
    { locale: '../../etc' },
    { timeZone: 'Mars/Olympus' },
    { name: ['Ana'] },
  ])('are dropped if they are %j', (fields) => {
    expect(eventOf(fields)).toEqual(eventOf({}));
  });
});

test('keeps client hints and no other header', () => {
  const clientHints = { 'Sec-CH-UA-Platform': '"Windows"', cookie: 'secret', 'sec-ch-ua-mobile': 0 };
  expect(eventOf({ clientHints }).clientHints).toEqual({ 'sec-ch-ua-platform': '"Windows"' });
});

test('the limits are 64 KiB and 16 levels', () => {
  const room = 64 * 1024 - JSON.stringify({ ...login, pad: '' }).length;
  expect(read({ ...login, pad: 'x'.repeat(room) }).kind).toBe('event');
  expect(read({ ...login, pad: `${'x'.repeat(room - 1)}é` }).error).toMatch(/64 KiB/);
  const nested = (levels) => JSON.parse('['.repeat(levels) + ']'.repeat(levels));
  expect(read({ ...login, pad: nested(15) }).kind).toBe('event');
  expect(read({ ...login, pad: nested(16) }).error).toMatch(/16 levels/);
  expect(read({ ...login, pad: nested(100_000) }).error).toMatch(/16 levels/);
});

describe('parseJson', () => {
  test('never rounds an id, and leaves strings alone', () => {
    fc.assert(
      fc.property(fc.bigInt(-(2n ** 64n), 2n ** 64n), fc.string(), (id, text) => {
        const note = `${text}":12345678901234567890,\\`;
        const parsed: any = parseJson(`{"note":${JSON.stringify(note)}, "userId": ${id}}`);
        expect(parsed.note).toBe(note);
        expect(eventOf(parsed).userId).toBe(String(id));
      }),
      SEEDED,
    );
  });
  test.each(['{"password":hunter2}', '{"password":"hunter2",}', 'hunter2'])(
    'quotes nothing of %s',
    (text) => {
      expect(() => parseJson(text)).toThrow(/^not valid JSON( at character \d+)?$/);
    },
  );
});

describe('cleaning', () => {
  test('gives ids that are short, storable, stable and distinct', () => {
    fc.assert(
      fc.property(anyText, anyText, anyText, (start, a, b) => {
        const id = cleanId(start + a);
        expect(Buffer.byteLength(id)).toBeLessThanOrEqual(768);
        expect(id).not.toMatch(/[\p{Cc}\p{Cs}]/u);
        expect(cleanId(id)).toBe(id);
        expect(id === cleanId(start + b)).toBe(a === b);
      }),
      SEEDED,
    );
  });
  test('keeps the spellings of a long name together', () => {
    expect(foldName(cleanUsername('Ana'.repeat(200)))).toBe(foldName(cleanUsername('ana'.repeat(200))));
  });
});

test('whatever the fields hold, an event survives the wire and a rejection names its field', () => {
  const value = fc.oneof(anyText, fc.jsonValue({ maxDepth: 2 }), fc.ipV6(), fc.emailAddress(), fc.nat());
  const fields = fc.dictionary(fc.constantFrom(...EVENT_FIELDS), value, { maxKeys: 4 });
  let events = 0;
  fc.assert(
    fc.property(fields, fc.constantFrom('success', 'failure'), (given, outcome) => {
      const reading = read({ ...login, outcome, ...given });
      if (reading.kind === 'rejected') return expect(EVENT_FIELDS).toContain(reading.error.split(':')[0]);
      events++;
      expect(read(parseJson(JSON.stringify(toWire(reading.event))))).toStrictEqual(reading);
    }),
    SEEDED,
  );
  expect(events).toBeGreaterThan(200);
});

test('the schema lists exactly the fields that are read, and its examples are valid', () => {
  const seen = new Set();
  read(new Proxy(login, { get: (target, key) => (seen.add(key), target[key]) }));
  read(new Proxy({ ...login, outcome: 'failure' }, { get: (target, key) => (seen.add(key), target[key]) }));
  expect([...seen].filter((key: string) => !key.includes('_')).sort()).toEqual([...EVENT_FIELDS].sort());
  for (const example of eventJsonSchema.examples) expect(toWire(read(example).event)).toMatchObject(example);
});

test.each([
  [{ type: 'activity', sessionId: 's' }, /^ip: is missing; an activity event needs/],
  [{ type: 'activity', ip: login.ip }, /^sessionId: is missing; an activity event/],
  [{ type: 'password_reset_requested', username: 'ana' }, /^ip: is missing; a reset request needs/],
  [{ type: 'password_reset_requested', ip: login.ip }, /^userId: is missing/],
  [{ type: 'signup', ip: login.ip }, /^userId: is missing/],
])('%j is rejected', (input, error) => {
  expect(read(input).error).toMatch(error);
});

test('a reset request counts though it was refused, and brings no contact details', () => {
  const event = eventOf({ type: 'password_reset_requested', outcome: 'failure', email: 'x@example.com' });
  expect(event).toMatchObject({ type: 'password_reset_requested', userId: '42' });
  expect(event.email).toBeUndefined();
});

test('an actor is kept only if it names someone other than the user', () => {
  const actorOf = (actor) => eventOf({ username: 'Ana', actor }).actor;
  expect(['staff-7', 7, 'ana', 42, { id: 1 }].map(actorOf)).toEqual(['staff-7', '7', ...Array(3)]);
});
