import { BlockList } from 'node:net';
import fc from 'fast-check';
import {
  compileRules,
  compileText,
  createBacktest,
  describeDifference,
  EMPTY_DOCUMENT,
  enforcingNewRules,
  List,
  readDocument,
  readListText,
  toYaml,
  withBlock,
  withOffice,
} from './index.js';

const NOW = Date.parse('2026-06-01T00:00:00Z');
const FACTS = {
  app: 'shop',
  user: '007',
  outcome: 'success',
  ip: '192.0.2.7',
  country: 'DE',
  userAgent: 'curl/8.5.0',
  network: { asn: 64500, kind: 'hosting', name: 'Example Hosting' },
  device: { known: false, id: '', cookie: 'c00kie' },
  risk: 50,
  action: 'allow',
  reasons: ['new_device'],
} as any;
const LISTS = {
  nets: ['192.0.2.0/24', '2001:db8::/32'],
  asns: ['AS64500', 7],
  users: ['007'],
  cookies: ['c00kie'],
};

const compile = (document: object, followed?) => compileRules(readDocument(document), followed);
const when = (condition: string) => ({ lists: LISTS, rules: [{ name: 'r', when: condition }] });
const matches = (condition: string, facts = {}) =>
  compile(when(condition)).match({ ...FACTS, ...facts }, NOW).matched.length === 1;
const network = (ip: string, asn?: number) => ({ ip, source: ip, block: ip, kind: 'isp' as const, asn });

test.each([
  ['inList(ip, "nets")', true],
  ['inList(ip, "nets")', true, { ip: '2001:db8:5::1' }],
  ['inList(ip, "nets")', true, { ip: '64:ff9b::c000:207' }],
  ['inList(ip, "nets")', false, { ip: '192.0.3.0' }],
  ['inList(ip, "nets")', true, { ip: '::c000:207' }],
  ['inList(ip, "nets")', false, { ip: '2001:db9::c000:207' }],
  ['inList(network.asn, "asns") && inList(user, "users") && inList(device.cookie, "cookies")', true],
  ['inList(network.asn, "asns")', false, { network: { ...FACTS.network, asn: 0 } }],
  ['inList(user, "users")', false, { user: '7' }],
  ['inNetwork(ip, "192.0.2.99/25")', true],
  ['inNetwork(user, "0.0.0.0/0")', false],
  ['network.kind == "hosting" && !device.known && network.asn in [1, 64500]', true],
  ['risk == 50 && 50 == risk && risk != 5 && risk > 49 && risk < 50.5', true],
  ['"new_device" in reasons && reasons.exists(r, r.matches("^new_"))', true],
  ['userAgent.matches("(?i)^CURL/") && country in ["DE", "AT"] && app == "shop"', true],
  ['reasons[3] == "x"', false],
  ['1 / (network.asn - 64500) == 1', false],
])('%s is %s', (condition, expected, ...[facts]) => {
  expect(matches(condition, facts)).toBe(expected);
});

test('a pattern that would backtrack for ever gets an answer, in a loop too', () => {
  const userAgent = `${'a'.repeat(1000)}!`;
  expect(matches('userAgent.matches("^(a+)+$")', { userAgent })).toBe(false);
  expect(matches('reasons.all(r, !userAgent.matches("^(a|aa)+$"))', { userAgent })).toBe(true);
});

test('the first enforced rule that has not expired decides, and every match is named', () => {
  const rules = compile({
    rules: [
      { name: 'watched', when: 'true', action: 'block', mode: 'watch' },
      { name: 'timed', when: 'true', action: 'verify', until: '2026-06-01T02:00:00+02:00' },
      { name: 'last', when: 'true', action: 'challenge' },
    ],
  });
  expect(rules.match(FACTS, NOW - 1)).toMatchObject({
    matched: ['watched', 'timed', 'last'],
    decision: { action: 'verify' },
  });
  expect(rules.match(FACTS, NOW)).toMatchObject({ matched: ['watched', 'last'], decision: { name: 'last' } });
});

const numbers = (count: number) => `[${Array.from({ length: count }, (_, index) => index % 10)}]`;

test.each([
  [when('risk >'), 'rule "r", when: at character 7: the condition ends too soon'],
  [when('network.kind == hosting'), 'at character 17: Unknown variable: hosting. Text goes in quotes'],
  [when('network.asm == 1'), 'No such key: asm'],
  [when('network.asn == "1"'), 'these types do not go together: int == string'],
  [when('ip'), 'it must be true or false'],
  [when('inList(ip, "constructor")'), 'there is no list "constructor"'],
  [when('inList(ip, user)'), 'the list’s name must be given in quotes'],
  [when('inList(ip, "asns")'), 'list "asns", entry 1: "AS64500" is an AS number'],
  [when('inList(ip, "cookies")'), '"c00kie" is not an address or a prefix'],
  [when('inNetwork(ip, "192.0.2.0/33")'), 'is not an address or a prefix'],
  [when('user.matches(userAgent)'), 'the pattern must be given in quotes'],
  [when('user.matches("(?=a)")'), 'Patterns are written as in RE2'],
  [when('user.matches("a{999}b{999}")'), 'patterns are too large together'],
  [when('cel.bind(a, ip + ip, a == "")'), 'there is no function "bind"'],
  [when('{"a": [1].map(x, x)}.size() == 1'), 'there is no function "map"'],
  [when('[1].all(a, [1].all(b, true))'), 'one loop may not stand inside another'],
  [when(`${numbers(400)}.all(a, a in ${numbers(400)})`), 'more than 10,000 steps'],
  [when(`${'('.repeat(900)}true${')'.repeat(900)}`), 'maxDepth'],
  [when(`true${' '.repeat(2000)}`), 'at most 2,000 characters'],
  [{ rules: [{ name: 'r', when: 'true', action: 'deny' }] }, 'rule "r", action: "deny" is not one of allow,'],
  [{ rules: [{ name: 'r', when: 'true', untill: 'x' }] }, 'rule "r": "untill" is not known'],
  [{ rules: [{ name: 'r', when: 'true', until: '2027-02-30' }] }, 'rule "r", until: it must be a time'],
  [{ rules: [{ when: 'true' }] }, 'rule 1, name: it is missing'],
  [{ rules: [null] }, 'rule 1: it must be a map'],
  [{ rules: Array(2).fill({ name: 'r', when: 'true' }) }, 'another rule has this name'],
  [{ rules: Array(201).fill({ name: 'r', when: 'true' }) }, 'rules: there may be at most 200'],
  [{ lists: { a: ['ok', '192.0.2.256'] } }, 'list "a", entry 2: "192.0.2.256" is not an address'],
  [{ lists: { a: ['x\0'] } }, 'list "a", entry 1: '],
  [{ lists: { 'a b': [] } }, 'list "a b": a name must start with a letter'],
  [{ trusted: ['office'] }, 'trusted, entry 1: "office" is not an address, a prefix or the name of a list'],
  [[], 'the document: it must be a map'],
])('refuses a bad document with its place and cause (%#)', (document, message) => {
  expect(() => compile(document)).toThrow(message);
});

test('saved rules whose list is gone leave out only that rule', () => {
  const document = readDocument({
    rules: [
      { name: 'a', when: '!inList(ip, "gone")' },
      { name: 'b', when: 'true' },
    ],
  });
  const rules = compileRules(document, new Map(), { skipFaults: true });
  expect([rules.match(FACTS, NOW).matched, rules.faults]).toEqual([
    ['b'],
    [expect.stringContaining('"gone"')],
  ]);
});

test('lists mark networks as trusted, and a followed one gives them its kind', () => {
  const followed = new Map([['tor', new List(['198.51.100.9'])]]);
  const { classify } = compile({ lists: { hq: ['AS64500'] }, trusted: ['hq', '203.0.113.0/24'] }, followed);
  const seen = [
    network('192.0.2.1', 64500),
    network('203.0.113.5'),
    network('198.51.100.9'),
    network('192.0.2.1'),
  ];
  expect(seen.map(classify).map(({ kind, trusted }) => [kind, trusted])).toEqual([
    ['isp', true],
    ['isp', true],
    ['tor', undefined],
    ['isp', undefined],
  ]);
});

test("overlapping prefixes hold the addresses that Node's own block list does", () => {
  const address = fc.integer({ min: 0, max: 1023 }).map((n) => `10.0.${n >> 8}.${n & 255}`);
  const prefixes = fc.array(fc.tuple(address, fc.integer({ min: 23, max: 32 })), { maxLength: 12 });
  const agree = (given: [string, number][], addresses: string[]) => {
    const [list, expected] = [new List(given.map((pair) => pair.join('/'))), new BlockList()];
    for (const [base, bits] of given) expected.addSubnet(base, bits);
    return [...addresses, ...given.map(([base]) => base)].every((ip) => list.has(ip) === expected.check(ip));
  };
  fc.assert(fc.property(prefixes, fc.array(address, { minLength: 30, maxLength: 30 }), agree), { seed: 1 });
});

describe('a document as text', () => {
  test('keeps ids as they are written, and survives being printed', () => {
    const text =
      'lists:\r\n  u: [007, 12345678901234567890, 1e3]\r\nrules:\r\n- {name: 1, when: true, notify: false}';
    const { document } = compileText(text);
    expect(document).toEqual({
      lists: { u: ['007', '12345678901234567890', '1e3'] },
      rules: [{ name: '1', when: 'true', notify: false }],
    });
    expect(compileText(toYaml(document)).document).toEqual(document);
    expect(compileText(JSON.stringify(document, null, '\t')).document).toEqual(document);
    expect(compileText('lists:\nrules:\n# none yet').document).toEqual(EMPTY_DOCUMENT);
  });

  test.each([
    ['when: risk >', 'line 3: rule "a", when: at character 7'],
    ['when: !device.known && risk > 5', 'single quotes'],
    ['when: ! device.known', 'single quotes'],
    ['when: "new_device" in reasons', 'single quotes'],
    ['name: b', 'line 3: Map keys must be unique'],
    ['action: block', 'line 2: rule "a", when: it is missing'],
    ['when: *nothing', 'alias'],
  ])('refuses %s', (line, message) => {
    expect(() => compileText(`rules:\n  - name: a\n    ${line}\n`)).toThrow(message);
  });
});

describe('a published list', () => {
  test.each([
    ['192.0.2.1\r\n2001:db8::/32\r\n', ['192.0.2.1', '2001:db8::/32']],
    ['; made today\n192.0.2.0/24 ; SBL1\nAS64500 # a host\n', ['192.0.2.0/24', 'AS64500']],
    ['ip,name\n"192.0.2.1",a\n,\n', ['192.0.2.1']],
    [
      'ExitNode 00\nPublished 2026-01-01 00:00:00\nExitAddress 192.0.2.1 2026-01-01 00:00:00\n',
      ['192.0.2.1'],
    ],
    ['42\nada@example.com\n', ['42', 'ada@example.com']],
    ['# nothing today\n', []],
  ])('%j', (text, entries) => {
    expect(readListText(text)).toEqual(entries);
  });

  test.each([
    '<html>\n<body>Sign in</body>',
    '404 Not Found',
    '{"ips":["192.0.2.1"]}',
    'Blocked\nYour address is\n192.0.2.1\nTry later\nOr write to us',
  ])('is not %j', (text) => {
    expect(() => readListText(text)).toThrow(/^line 1: /);
  });
});

test('an office stays exempt from a block, and the change is told in words', () => {
  const block = { network: 'AS64500', untilMs: NOW + 1000, sparesKnownDevices: true, note: undefined };
  const document = withBlock(withBlock(withOffice(EMPTY_DOCUMENT, '192.0.2.0/25'), block), block);
  const actionFor = (facts: object) => compile(document).match({ ...FACTS, ...facts }, NOW).decision?.action;
  const outside = { ip: '192.0.2.200' };
  expect([{}, outside, { ...outside, device: { ...FACTS.device, known: true } }].map(actionFor)).toEqual([
    'allow',
    'block',
    undefined,
  ]);
  expect(describeDifference(EMPTY_DOCUMENT, document)).toEqual([
    'Add 1 entry to the list “offices”',
    'Add offices to the trusted networks',
    'Add the rule “offices”',
    'Add the rule “block AS64500”',
  ]);
  expect(describeDifference(document, { ...document, rules: document.rules.toReversed() })).toEqual([
    'Change the order of the rules',
  ]);
});

test('a backtest counts only what differs from the rules in force, and tries a new watched rule as enforced', () => {
  const office = { name: 'office', when: 'ip == "192.0.2.1"', action: 'allow' };
  const before = compile({ rules: [office] });
  const draft = readDocument({
    rules: [office, { name: 'all', when: 'true', action: 'block', mode: 'watch' }],
  });
  const backtest = createBacktest(before, compileRules(enforcingNewRules(before.document, draft)), NOW);
  const known = { device: { ...FACTS.device, known: true } };
  for (const facts of [
    { user: 'in-office', ip: '192.0.2.1', action: 'verify' },
    { user: 'blocked-anyway', action: 'block' },
    { user: 'guessed', outcome: 'failure', ...known },
    { user: 'owner', ...known },
    { user: '', outcome: 'failure', action: 'challenge' },
  ])
    backtest.add({
      account: `id:${facts.user}`,
      network: network('192.0.2.7'),
      facts: { ...FACTS, ...facts },
    });
  expect(backtest.result()).toMatchObject({
    logins: 5,
    changed: 3,
    notFailed: 1,
    onKnownDevice: 1,
    accounts: [{ user: 'owner', onKnownDevice: 1 }, { user: 'guessed' }],
    changes: [
      { from: 'allow', to: 'block', logins: 2 },
      { from: 'challenge', to: 'block', logins: 1 },
    ],
    matches: { office: 1, all: 5 },
  });
});
