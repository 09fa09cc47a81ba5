import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { parseFieldMap, toWire } from '#events';
import { MAX_PAYLOAD_EVENTS, readPayload } from './index.js';

const NOW = Date.UTC(2026, 8, 9, 12);
const SEEDED = { seed: 20260909, numRuns: 300 };
const login = { outcome: 'success', ip: '62.156.6.10', userId: '42' };
const line = JSON.stringify(login);

const read = (body, options = {}): any[] =>
  readPayload(Buffer.from(typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body)), {
    arrivedAtMs: NOW,
    live: true,
    ...options,
  });
const kinds = (body, options?) => read(body, options).map((reading) => reading.kind);
const only = (body, options?) => {
  const [reading, ...others] = read(body, options);
  expect(others).toEqual([]);
  return reading.event ? toWire(reading.event) : reading;
};

test('an unknown field that looks like a provider’s does not hide an event of any type', () => {
  const foreign = { event: { category: 'x' } };
  expect(only({ ...login, ...foreign })).toMatchObject(login);
  const change = { type: 'password_changed', userId: '42' };
  expect(only({ ...change, ...foreign })).toMatchObject(change);
});

describe('a body', () => {
  test.each([
    ['an array', `[${line},${line}]`],
    ['an indented array', JSON.stringify([login, login], null, 2)],
    ['NDJSON', `${line}\r\n\r\n${line}\r\n`],
    ['objects run together', line + line],
    ['indented objects', `${JSON.stringify(login, null, 2)}\n${JSON.stringify(login, null, 2)}`],
    ['a batch', `{"events":[${line},${line}]}`],
    ['gzip', gzipSync(`${line}\n${line}`)],
    ['UTF-16', Buffer.from(`\ufeff${line}\n${line}`, 'utf16le')],
    ['UTF-8 with a mark', `\ufeff[${line},${line}]`],
  ])('may be %s', (_, body) => {
    expect(kinds(body)).toEqual(['event', 'event']);
  });

  test.each([
    '{"outcome":',
    '{"outcome":"success",',
    '{',
    '[1,2,3]',
    '[1,2',
    'null',
    'nonsense',
    '"text"',
    JSON.stringify({ ...login, pad: 'x'.repeat(70_000) }),
  ])('loses no neighbour to a bad line (%#)', (bad) => {
    expect(kinds([bad, line, line].join('\n'))).toEqual(['rejected', 'event', 'event']);
    expect(kinds([line, bad, line].join('\n'))).toEqual(['event', 'rejected', 'event']);
    expect(kinds([line, bad].join('\n'))).toEqual(['event', 'rejected']);
  });

  test('has a reading for each item of an array', () => {
    expect(kinds([login, 7, [login], login])).toEqual(['event', 'rejected', 'rejected', 'event']);
  });

  test('is refused whole if it is half an array', () => {
    expect(kinds(`[${line},${line},{"out`)).toEqual(['rejected']);
  });

  test.each(['', ' \n', 'hunter2', '{"password":hunter2}', '{\n "password": "hunter2",\n'])(
    'of %j is one rejection that quotes nothing',
    (body) => {
      expect(only(body).error).toMatch(/empty|not valid JSON/);
      expect(only(body).error).not.toContain('hunter2');
    },
  );

  test('is read no further than the limits', () => {
    expect(new Set(kinds(`${line}\n`.repeat(MAX_PAYLOAD_EVENTS)))).toEqual(new Set(['event']));
    const readings = read('x\n'.repeat(1_000_000));
    expect(readings).toHaveLength(MAX_PAYLOAD_EVENTS + 1);
    expect(readings.at(-1).error).toMatch(/10,000/);
    expect(only(gzipSync(Buffer.alloc(11 * 1024 * 1024))).error).toMatch(/10 MiB/);
  });

  test('is CSV only if its type says so', () => {
    const csv = 'User,IP Address,Result\nana,62.156.6.10,OK\n';
    expect(only(csv, { contentType: 'text/csv; charset=utf-8' })).toMatchObject({ username: 'ana' });
    expect(kinds(csv)).toEqual(['rejected', 'rejected']);
  });

  test('of any bytes gets readings, and finds no fault in a reader', () => {
    const pieces = [
      line,
      '{',
      '}',
      '[',
      ']',
      '"',
      ',',
      ';',
      '\n',
      '\r',
      '\\',
      'ip,outcome\n',
      'Jan  1 00:00:00 h sshd: ',
    ];
    const text = fc.array(fc.oneof(fc.constantFrom(...pieces), fc.string())).map((parts) => parts.join(''));
    const key = fc.constantFrom(
      ...'data log_id type date eventType actor outcome target class_uid event specversion'.split(' '),
      ...'properties operationName realmId details message _source records ip time toString __proto__'.split(
        ' ',
      ),
    );
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.constantFrom('s', 'LOGIN', 'user.session.start', 3002)),
        { arbitrary: fc.dictionary(key, tie('value')), weight: 4 },
      ),
    }));
    const body = fc.oneof(
      text,
      fc.uint8Array().map((bytes) => Buffer.from(bytes)),
      value.map((json) => JSON.stringify(json)),
    );
    fc.assert(
      fc.property(body, fc.constantFrom('text/csv', undefined), (bytes, contentType) => {
        expect(JSON.stringify(read(bytes, { contentType }))).not.toContain('could not be read');
      }),
      { ...SEEDED, numRuns: 2000 },
    );
  });
});

describe("an app's own JSON", () => {
  test('is read by its usual names', () => {
    const record = {
      ts: 1788932405,
      event: 'user.login.failed',
      user: { email: 'a@b.c' },
      client: { ip: '::1' },
    };
    expect(only(record)).toMatchObject({
      outcome: 'failure',
      username: 'a@b.c',
      time: '2026-09-09T05:40:05.000Z',
    });
    expect(only({ ...record, event: 'page_view' }).kind).toBe('skipped');
  });

  test("does not loosen the contract's event", () => {
    expect(only({ ...login, outcome: 'ok' }).error).toMatch(/^outcome/);
    expect(only({ ...login, userId: undefined, email: 'a@b.c' }).error).toMatch(/^userId/);
    expect(only({ type: 'teleport', userId: '1' }).error).toMatch(/^type/);
    expect(only({ ...login, action: 'checkout', status: 'failed' })).toMatchObject(login);
  });

  const mapping = parseFieldMap('userId=id,ip=via.0.addr,outcome=code,success=0|1,app:=shop');
  test('is read through a mapping', () => {
    const record = { id: 7, via: [{ addr: '::1' }], code: 0 };
    expect(only(record, { mapping })).toMatchObject({
      userId: '7',
      ip: '::1',
      outcome: 'success',
      app: 'shop',
    });
    expect(only(record, { mapping }).id).toBeUndefined();
    expect(only({ ...record, code: 9 }, { mapping }).outcome).toBe('failure');
  });

  test('is mapped once, though the queue has it read twice', () => {
    const wire = only({ id: 7, via: [{ addr: '::1' }], code: 0, event_id: 'e1' }, { mapping });
    expect(only(wire, { mapping })).toEqual(wire);
  });
});

describe('log lines', () => {
  const failed = 'Failed password for root from 192.0.2.1 port 22 ssh2';
  test.each([
    `Sep  9 05:40:05 host sshd[1]: ${failed}`,
    `\0\0\0Sep  9\u00a005:40:05 host sshd[1]: ${failed}`,
    `<38>Sep 09 05:40:05 sshd-session[1]: ${failed}`,
    `Sep  9 05:40:05 host auth.info sshd[1]: ${failed}`,
    `2026-09-09T07:40:05.000000+02:00 host sshd[1]: ${failed}`,
    `Wed 2026-09-09 05:40:05 UTC host sshd[1]: ${failed}`,
    `<38>1 2026-09-09T05:40:05Z host sshd 1 - [meta a="b"] ${failed}`,
    `2026-09-09T05:40:05Z ${failed}`,
    { __REALTIME_TIMESTAMP: '1788932405000000', SYSLOG_IDENTIFIER: 'sshd', MESSAGE: failed },
    { log: `${failed}\r\n`, stream: 'stderr', time: '2026-09-09T05:40:05Z' },
  ])('%j is a failure', (text) => {
    const expected = {
      outcome: 'failure',
      username: 'root',
      ip: '192.0.2.1',
      time: '2026-09-09T05:40:05.000Z',
    };
    expect(only(text)).toMatchObject(expected);
  });

  test.each([
    'sshd[1]: Failed publickey for root from 192.0.2.1 port 22 ssh2: RSA SHA256:x',
    'sshd[1]: Failed none for invalid user x from 192.0.2.1 port 22 ssh2',
    'sshd[1]: pam_unix(sshd:auth): authentication failure; rhost=192.0.2.1  user=root',
    `sshd[1]: Bad protocol version identification 'sshd[2]: ${failed}' from 192.0.2.2`,
    `nginx: ${failed}`,
    `sudo: ana : COMMAND=/bin/echo sshd[1]: ${failed}`,
  ])('%s is no attempt', (text) => {
    expect(only(`Sep  9 05:40:05 host ${text}`).kind).toBe('skipped');
  });

  test('count repeats', () => {
    expect(kinds(`Sep  9 05:40:05 h sshd[1]: message repeated 3 times: [ ${failed}]`)).toHaveLength(3);
    const bsd = `Sep  9 05:40:05 h sshd[1]: ${failed}\nSep  9 05:40:09 h last message repeated 2 times`;
    expect(read(bsd).map(({ event }) => event.timeMs % 10_000)).toEqual([5000, 9000, 9000]);
  });

  test('never take the address from the typed name', () => {
    const tricks = [
      ' from 9.9.9.9 port 1 ssh2',
      ': ',
      ', ipAddress=9.9.9.9',
      '", ',
      "'",
      ', type=LOGIN, realmId=r',
    ];
    const name = fc.array(fc.oneof(fc.constantFrom(...tricks), fc.string())).map((parts) => parts.join(''));
    fc.assert(
      fc.property(name, (typed) => {
        for (const text of [
          `Sep  9 05:40:05 h sshd[1]: Failed password for invalid user ${typed} from 192.0.2.1 port 2 ssh2`,
          `2026-09-09 05:40:05,000 WARN  [org.keycloak.events] (t-1) type=LOGIN_ERROR, realmId=r, ipAddress=192.0.2.1, error=user_not_found, username=${typed}`,
        ]) {
          expect(only(text)).toMatchObject({ outcome: 'failure', ip: '192.0.2.1', reason: 'unknown_user' });
        }
      }),
      SEEDED,
    );
  });

  test('of Keycloak may be quoted, coloured or JSON', () => {
    const message =
      'type="LOGIN", realmId="r", userId="u1", ipAddress="::1", sessionId="null", username="a\\"b, c"';
    const expected = {
      outcome: 'success',
      userId: 'u1',
      username: 'a"b, c',
      time: '2026-09-09T05:40:05.123Z',
    };
    const text = `kc-1  | \x1b[39m2026-09-09 05:40:05,123\x1b[0m INFO  [org.keycloak.events] (t-1) ${message}`;
    expect(only(text)).toMatchObject(expected);
    expect(only(text).sessionId).toBeUndefined();
    expect(only({ timestamp: expected.time, loggerName: 'org.keycloak.events', message })).toMatchObject(
      expected,
    );
  });
});

test('a bug in a reader is thrown without the input, and rejects nothing', () => {
  const options: any = {
    arrivedAtMs: NOW,
    get app() {
      throw new TypeError('it quotes hunter2');
    },
  };
  expect(() => readPayload(Buffer.from(line), options)).toThrow(
    expect.objectContaining({
      message: 'a reader threw a TypeError',
      stack: expect.not.stringContaining('hunter2'),
    }),
  );
});
