import { readPayload } from '../index.js';
import { createRecentResults } from './recent-results.js';

const ip = '192.0.2.1';
const pamDetails = `logname= uid=0 euid=0 tty=ssh ruser= rhost=${ip}`;
const pam = `pam_unix(sshd:auth): authentication failure; ${pamDetails}  user=root`;
const failed = `Failed password for root from ${ip} port 5 ssh2`;
const accepted = `Accepted password for root from ${ip} port 5 ssh2`;
const closed = `Connection closed by authenticating user root ${ip} port 5 [preauth]`;
const wrongAnswer = `error: PAM: Authentication failure for root from ${ip}`;

/** A message is process 1's, unless it names its own. */
const logOf = (messages) =>
  messages.map(
    (text, second) => `Sep  9 05:40:${10 + second} h ${text.startsWith('sshd') ? '' : 'sshd[1]: '}${text}`,
  );
const read = (lines, options = {}): any[] =>
  readPayload(Buffer.from(lines.join('\n')), { arrivedAtMs: Date.UTC(2026, 8, 10), live: false, ...options });
const triesIn = (readings) =>
  readings.flatMap(({ event }) => (event ? `${event.username ?? '?'} ${event.reason ?? 'in'}` : [])).sort();

const WRONG = 'root bad_password';
const CONNECTIONS: [string, string[], string[]][] = [
  ['a refused key', [closed], ['root other']],
  [
    'an unknown user with a key',
    [
      `Invalid user x from ${ip} port 5`,
      `Received disconnect from ${ip} port 5:11: Bye Bye [preauth]`,
      `Disconnected from invalid user x ${ip} port 5 [preauth]`,
    ],
    ['x unknown_user'],
  ],
  [
    'too many keys',
    [
      `Failed publickey for root from ${ip} port 5 ssh2: RSA SHA256:x`,
      `error: maximum authentication attempts exceeded for root from ${ip} port 5 ssh2 [preauth]`,
      `Disconnecting authenticating user root ${ip} port 5: Too many authentication failures [preauth]`,
    ],
    ['root other'],
  ],
  [
    'the second key',
    [`Failed publickey for root from ${ip} port 5 ssh2: RSA SHA256:x`, accepted],
    ['root in'],
  ],
  ['a health check', [`Connection closed by ${ip} port 5 [preauth]`], []],
  [
    'two wrong passwords',
    [pam, failed, failed, closed, `PAM 1 more authentication failure; ${pamDetails}  user=root`],
    [WRONG, WRONG],
  ],
  ['a user of a directory, whom pam_unix does not know', [pam, accepted], ['root in']],
];
const ONLY_IN_FILES: typeof CONNECTIONS = [
  [
    'an unknown user before OpenSSH 7.5',
    [`Invalid user x from ${ip}`, `Connection closed by ${ip} [preauth]`],
    ['x unknown_user'],
  ],
  ['only PAM', [pam, `PAM 2 more authentication failures; ${pamDetails}  user=root`], [WRONG, WRONG, WRONG]],
  [
    'only PAM, as older systems name it',
    [`sshd(pam_unix)[1]: authentication failure; ${pamDetails} `],
    ['? unknown_user'],
  ],
  ['PAM alone beside a connection that logs more', [pam, failed, `sshd[2]: ${pam}`], [WRONG, WRONG]],
  [
    'keyboard-interactive',
    [`sshd[2]: ${pam}`, wrongAnswer, `sshd[3]: ${pam}`, wrongAnswer, closed],
    [WRONG, WRONG],
  ],
  [
    'keyboard-interactive, verbose',
    [
      `sshd[2]: ${pam}`,
      wrongAnswer,
      `Failed keyboard-interactive/pam for root from ${ip} port 5 ssh2`,
      closed,
    ],
    [WRONG],
  ],
];

describe.each([...CONNECTIONS, ...ONLY_IN_FILES])('%s', (_, messages, tries) => {
  test('counts each try once', () => expect(triesIn(read(logOf(messages)))).toEqual(tries));

  test('also with the newest line first', () => {
    const later = `Sep  9 05:50:00 h sshd[9]: Accepted publickey for z from ${ip} port 6 ssh2`;
    expect(triesIn(read([...logOf(messages), later].reverse()))).toEqual([...tries, 'z in']);
  });
});

test.each(CONNECTIONS)('%s: counts the same when each line is a payload', (_, messages, tries) => {
  const options = { live: true, recentResults: createRecentResults() };
  expect(triesIn(logOf(messages).flatMap((line) => read([line], options)))).toEqual(tries);
});

test('a payload that is sent again gives the same events', () => {
  const options = { live: true, recentResults: createRecentResults() };
  const lines = logOf([pam, failed, closed, `sshd[2]: ${closed}`]);
  for (const round of [1, 2])
    expect([round, triesIn(read(lines, options))]).toEqual([round, [WRONG, 'root other']]);
});

test('a wrong answer before the right one counts', () => {
  const messages = [wrongAnswer, `Accepted keyboard-interactive/pam for root from ${ip} port 5 ssh2`];
  expect(triesIn(read(logOf(messages)))).toEqual([WRONG, 'root in']);
});

test('a process id that comes round again is another connection', () => {
  expect(triesIn(read([...logOf([failed]), `Sep  9 06:40:00 h sshd[1]: ${closed}`]))).toEqual([
    WRONG,
    'root other',
  ]);
});

test("a container's lines, which name no process, are matched by port", () => {
  expect(triesIn(read([failed, closed, closed.replace('port 5', 'port 6')]))).toEqual([WRONG, 'root other']);
});

test('a typed name cannot choose the address', () => {
  const name = 'x from 9.9.9.9 port 1 9.9.9.9 port 1';
  const messages = [
    `sshd[1]: Invalid user ${name} from ${ip} port 5`,
    `sshd[2]: Connection closed by invalid user ${name} ${ip} port 5 [preauth]`,
    `sshd[3]: Disconnecting invalid user x ${ip} port 5: Change of username: y 9.9.9.9 port 1: Too many authentication failures`,
    `sshd[4]: ${pam} rhost=9.9.9.9`,
  ];
  expect(read(logOf(messages)).flatMap(({ event }) => event?.ip ?? [])).toEqual([ip, ip, ip]);
});

test("a host's name in place of its address is rejected, not guessed at", () => {
  const [reading] = read(logOf([pam.replace(ip, 'a.example.net')]));
  expect(reading.error).toBe('ip: "a.example.net" is not an IP address');
});
