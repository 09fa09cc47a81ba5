import { answerOf, listDevices, profileExpiryMs } from '#detection';
import {
  ABROAD,
  address,
  at,
  BERLIN,
  by,
  CAFE,
  DAY,
  failure,
  HOUR,
  homeOf,
  LAPTOP,
  MINUTE,
  nobody,
  OTHER,
  PARIS,
  PHONE,
  PROXY,
  SCRIPT,
  SECOND,
  SERVER,
  success,
  SYDNEY,
  TestSite,
  times,
  withAna,
} from '../../../../test/support/detection.js';

const LATER = 7 * DAY;
const COOKIE = { cookie: 'c1' };
const SAME_ISP = at('81.9.9.9', 1);
const CARRIER = at('85.0.0.1', 5, BERLIN, 'mobile');
const FAR = at('86.0.0.1', 6, SYDNEY);
const TRUSTED = { ...ABROAD, network: { ...ABROAD.network, trusted: true } };
const version = (browserVersion) => ({ device: { ...LAPTOP.device, browserVersion } });

describe('a login after six days at home', () => {
  test.each([
    ['the same device', {}, [], 'allow', [], false],
    ['a new address of the same provider', {}, [SAME_ISP], 'allow', [], false],
    ['an updated browser', {}, [version(141), SAME_ISP], 'allow', [], false],
    ['a new phone at home', {}, [PHONE], 'allow', ['new_device'], true],
    ['a look-alike on another provider', {}, [CAFE], 'allow', ['new_network'], true],
    ['a known phone on its first carrier', PHONE, [PHONE, CARRIER], 'allow', ['new_network'], false],
    ['a new device in the same country', {}, [OTHER, CAFE], 'allow', ['new_device', 'new_network'], true],
    ['a look-alike computer abroad', {}, [ABROAD], 'verify', ['new_network', 'new_country'], true],
    ['a look-alike phone abroad', PHONE, [PHONE, ABROAD], 'allow', ['new_network', 'new_country'], true],
    ['a look-alike on a server', {}, [SERVER], 'verify', ['new_network', 'hosting_network'], true],
    ['a script', {}, [SCRIPT, CAFE], 'verify', ['new_device', 'new_network', 'automated_client'], true],
    ['a script at home', {}, [SCRIPT], 'allow', ['new_device'], true],
    ['a trusted network abroad', {}, [TRUSTED], 'allow', [], false],
    ['the cookie abroad', COOKIE, [COOKIE, ABROAD], 'allow', ['new_network', 'new_country'], false],
    [
      'the cookie in another browser elsewhere',
      COOKIE,
      [COOKIE, OTHER, CAFE],
      'allow',
      ['new_network'],
      true,
    ],
    ['a cleared cookie at home', COOKIE, [{ cookie: 'c2' }], 'allow', [], false],
    ['a look-alike without the cookie', COOKIE, [SAME_ISP], 'allow', ['new_device'], true],
    ['the first cookie that the app sends', {}, [COOKIE, SAME_ISP], 'allow', [], false],
  ])('%s', (_, usual, parts, action, reasons, isMailed) => {
    const login = withAna(usual).push(success(LATER, ...parts));
    expect([login.action, login.reasons, login.mails.length > 0]).toEqual([action, reasons, isMailed]);
  });

  test('risk rises with each thing that is new', () => {
    const risks = [[], [SAME_ISP], [CAFE], [OTHER, CAFE], [ABROAD], [OTHER, ABROAD]].map(
      (parts) => withAna().push(success(LATER, ...parts)).risk,
    );
    expect(risks).toEqual([...new Set(risks)].sort((a, b) => a - b));
  });

  test('travel is impossible only if no airliner would do, net of both radii', () => {
    const reasons = (afterMs, where) => withAna().push(success(5 * DAY + afterMs, OTHER, where)).reasons;
    const vague = at('86.0.0.1', 6, { ...PARIS, point: { ...PARIS.point, radiusKm: 1000 } });
    expect(reasons(15 * HOUR, FAR)).toContain('impossible_travel');
    expect(reasons(17 * HOUR, FAR)).not.toContain('impossible_travel');
    expect(reasons(MINUTE, ABROAD)).toContain('impossible_travel');
    expect(reasons(MINUTE, vague)).not.toContain('impossible_travel');
  });

  test('a place fades, and a device is forgotten after its retention', () => {
    const afterDays = (days) => {
      const site = withAna({}, { PORCHLIGHT_DEVICE_RETENTION_DAYS: 400 }).run([success(LATER, CAFE)]);
      return site.push(success(days * DAY, CAFE)).reasons;
    };
    expect(afterDays(300)).toEqual([]);
    expect(afterDays(390)).toContain('new_network');
    expect(afterDays(410)).toContain('new_device');
  });

  test('thresholds are the operator’s', () => {
    const judge = (env) => withAna({}, env).push(success(LATER, OTHER, CAFE));
    expect(judge({ PORCHLIGHT_NOTIFY_RISK: 69 }).mails).toEqual([]);
    expect(judge({ PORCHLIGHT_VERIFY_RISK: 50 }).action).toBe('verify');
    expect(judge({ PORCHLIGHT_BLOCK_RISK: 50 })).toMatchObject({ action: 'block', session: 'revoked' });
  });

  test('report-only judges, but mails nobody and lets everyone in', () => {
    const site = withAna({}, { PORCHLIGHT_REPORT_ONLY: true });
    const login = site.push(success(LATER, OTHER, ABROAD));
    expect(login).toMatchObject({ action: 'verify', session: 'active', mails: [] });
    expect(answerOf(login.verdict, site.settings)).toEqual({ ...login.verdict, action: 'allow' });
  });

  test('a historic login builds history and sends nothing', () => {
    const site = withAna();
    expect(site.push(success(LATER, PHONE, { historic: true })).mails).toEqual([]);
    expect(site.push(success(LATER + DAY, PHONE))).toMatchObject({ device: { known: true }, mails: [] });
  });

  test('a late login turns nothing back', () => {
    const site = withAna();
    site.push(success(2.5 * DAY, SAME_ISP, version(139), { contact: { email: 'old@example.com' } }));
    expect(site.profile().contact.email).toBe('ana@example.com');
    expect(listDevices(site.profile())).toMatchObject([
      { lastIp: '81.0.0.1', lastPlace: { country: 'DE', city: 'Berlin' } },
    ]);
  });
});

test('where users roam a lot, a look-alike on a new network is mailed only for a device that is seldom used', () => {
  const site = withAna().run(times(200, (n) => success(n * 30 * MINUTE, by('busy'))));
  site.run(
    times(1500, (n) =>
      success(6 * DAY + n * SECOND, by(n % 30), n % 7 ? homeOf(n % 30) : at(address(n, 50), 100 + n)),
    ),
  );
  site.run(times(1000, (n) => success(6.5 * DAY + n * SECOND, by(n % 30), homeOf(n % 30))));
  site.push(success(-20 * DAY, by('rare')));
  expect(site.push(success(LATER, by('busy'), CAFE)).mails).toEqual([]);
  expect(site.push(success(LATER, by('rare'), CAFE)).mails).toEqual(['new_login']);
});

test('a cleared cookie on a new address is mailed, unless the device is used daily and its address keeps changing', () => {
  const mails = (where: (n: number) => any) =>
    new TestSite()
      .run(times(30, (n) => success(n * 5 * HOUR, COOKIE, where(n))))
      .push(success(LATER, SAME_ISP, { cookie: 'c2' })).mails;
  expect(mails(() => at(address(0), 1))).toEqual(['new_login']);
  expect(mails((n) => at(address(n), 1))).toEqual([]);
});

test('a client that forgets its cookie every time is known by its user agent', () => {
  const site = new TestSite().run(times(4, (n) => success(n * DAY, { cookie: `c${n}` })));
  expect(site.push(success(LATER, SAME_ISP, { cookie: 'c9' }))).toMatchObject({
    device: { known: true },
    mails: [],
  });
});

describe('failures', () => {
  const guesses = (count, gapMs, ...parts) => times(count, (n) => failure(LATER + n * gapMs, ...parts));

  test('three from an unfamiliar place mean challenge for an hour, but not for the owner', () => {
    const site = withAna().run(guesses(2, MINUTE, OTHER, CAFE));
    expect(site.assess(success(LATER + 2 * MINUTE, OTHER, CAFE)).action).toBe('allow');
    site.push(failure(LATER + 2 * MINUTE, OTHER, CAFE));
    expect(site.assess(success(LATER + 3 * MINUTE, OTHER, ABROAD)).action).toBe('challenge');
    expect(site.assess(success(LATER + 3 * MINUTE)).action).toBe('allow');
    expect(site.assess(success(LATER + 2 * HOUR, OTHER, CAFE)).action).toBe('allow');
  });

  test('typos at home mean nothing, unless they come at machine speed', () => {
    expect(
      withAna()
        .run(guesses(8, 5 * SECOND))
        .assess(success(LATER + MINUTE)).action,
    ).toBe('allow');
    expect(
      withAna()
        .run(guesses(20, 200))
        .assess(success(LATER + 5 * SECOND)).action,
    ).toBe('challenge');
  });

  test('behind a proxy, the device alone tells the owner from a guesser', () => {
    const site = withAna(PROXY).run(guesses(3, MINUTE, OTHER, PROXY));
    expect(site.assess(success(LATER + 3 * MINUTE, OTHER, PROXY)).action).toBe('challenge');
    expect(site.assess(success(LATER + 3 * MINUTE, PROXY)).action).toBe('allow');
  });

  test.each([0, 3, 30])('after %i, the action does not tell whether the account exists', (count) => {
    for (const where of [CAFE, ABROAD, SERVER]) {
      const [real, unknown] = [by('ana'), nobody('x')].map((who) =>
        withAna()
          .run(guesses(count, SECOND, who, OTHER, where))
          .assess(success(LATER + MINUTE, who, OTHER, where)),
      );
      expect(real.action).toBe(unknown.action);
    }
  });

  test('ten from strangers are one mail, and nine are none', () => {
    expect(withAna().run(guesses(9, MINUTE, OTHER, ABROAD)).notices).toEqual([]);
    expect(withAna().run(guesses(300, MINUTE, OTHER, ABROAD)).notices).toMatchObject([
      { to: { email: 'ana@example.com' }, notice: { kind: 'failed_attempts', count: 10 } },
    ]);
  });

  test.each([
    ['at home', PHONE, {}],
    ['on a carrier it has not used', PHONE, CARRIER],
    ['that the account has not shown yet, on a carrier', LAPTOP, CARRIER],
    ['that has not signed in since the installation', by('other'), CAFE],
  ])('a phone with a stale password %s causes no mail and no incident', (_, usual, where) => {
    const site = withAna(usual).run(guesses(300, MINUTE, PHONE, where));
    expect([site.notices, site.incidents]).toEqual([[], []]);
  });

  test('an unknown phone on a stranger’s home line is not taken for a stale one', () => {
    expect(withAna().run(guesses(30, MINUTE, PHONE, CAFE)).incidents).toMatchObject([
      { type: 'brute_force' },
    ]);
  });

  test('a name that only ever failed is kept for a day, without the name', () => {
    const site = new TestSite().run(guesses(12, MINUTE, nobody('hash'), CAFE));
    expect(profileExpiryMs(site.profiles.get('name:hash'), site.settings)).toBe(DAY);
    expect(site.notices).toEqual([]);
    expect(profileExpiryMs(withAna().profile(), site.settings)).toBe(400 * DAY);
  });
});

test('attack mode challenges unfamiliar clients only, and assessing changes nothing', () => {
  const site = withAna().run([success(LATER, OTHER, ABROAD)]);
  const before = JSON.stringify(site.profile());
  const action = (attackMode, ...parts) =>
    site.assess(success(LATER + 9 * DAY, ...parts), { attackMode }).action;
  expect([action('on', PHONE, CAFE), action('on', nobody('x')), action('on')]).toEqual([
    'challenge',
    'challenge',
    'allow',
  ]);
  expect([action('off', PHONE, CAFE), action('auto', PHONE, CAFE)]).toEqual(['allow', 'allow']);
  expect(JSON.stringify(site.profile())).toBe(before);
});
