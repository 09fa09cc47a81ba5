import {
  ABROAD,
  address,
  at,
  BERLIN,
  by,
  CAFE,
  DAY,
  failure,
  fromOne,
  HOME,
  homeOf,
  honest,
  HOUR,
  MINUTE,
  nobody,
  OTHER,
  PHONE,
  PROXY,
  SECOND,
  SERVER,
  START,
  success,
  T,
  TestSite,
  times,
  warmSite,
  withAna,
} from '../../../../test/support/detection.js';

describe('one address', () => {
  test('is an incident at eleven unknown names on a new site, and not at eight', () => {
    expect(new TestSite().run(fromOne(8, 2 * SECOND)).incidents).toEqual([]);
    expect(new TestSite().run(fromOne(11, 2 * SECOND)).incidents).toMatchObject([
      {
        type: 'credential_stuffing',
        scope: 'source',
        attempts: 11,
        accounts: 11,
        openedAtMs: START + T + 20 * SECOND,
        firstAttemptAtMs: START + T,
        sources: [{ name: '82.0.0.1', count: 11 }],
        networks: [{ name: 'Net 2 (AS2)', count: 11 }],
        countries: [{ name: 'DE', count: 11 }],
      },
    ]);
  });

  test('needs more on low sensitivity', () => {
    const incidents = (count) =>
      new TestSite({ PORCHLIGHT_ATTACK_SENSITIVITY: 'low' }).run(fromOne(count, 2 * SECOND)).incidents;
    expect([incidents(20).length, incidents(30).length]).toEqual([0, 1]);
  });

  test('counts without names', () => {
    expect(new TestSite().run(fromOne(25, SECOND, { account: undefined })).incidents).toMatchObject([
      { attempts: 25 },
    ]);
  });

  test('lists its hits, even the very first try, and blocks the later ones', () => {
    const site = warmSite().run([success(T - SECOND, by(1), OTHER, SERVER)], fromOne(20, SECOND, SERVER));
    expect(site.push(success(T + MINUTE, by(2), OTHER, SERVER))).toMatchObject({
      action: 'block',
      mails: ['account_entered'],
    });
    expect(site.entered).toEqual(['1', '2']);
    expect(site.assess(success(T + MINUTE, nobody('x'), OTHER, SERVER)).action).toBe('block');
    expect(site.assess(success(T + 2 * DAY, nobody('x'), OTHER, SERVER)).action).toBe('allow');
  });

  test('lists a hit that looks like its owner on the owner’s provider', () => {
    const neighbour = at('81.9.9.9', 1);
    const site = withAna().run(times(20, (n) => failure(7 * DAY + n * SECOND, nobody(n), neighbour)));
    expect(site.push(success(7 * DAY + MINUTE, neighbour)).action).toBe('verify');
    expect(site.entered).toEqual(['ana']);
  });

  test('does not cost the people behind it their access', () => {
    const site = warmSite().run(fromOne(50, SECOND, homeOf(7)));
    expect(site.push(success(T + MINUTE, by(7), homeOf(7)))).toMatchObject({ action: 'allow', mails: [] });
    expect([site.incidents.length, site.entered]).toEqual([1, []]);
  });

  test('that many share is no attack, though two in five of its logins fail for good', () => {
    const carrier = at('85.0.0.1', 5, BERLIN, 'mobile');
    const events = honest({ forMs: 6 * HOUR, perMinute: 10, strays: 0.4 }).map((event) => ({
      ...event,
      ...carrier,
    }));
    expect(new TestSite().run(events).incidents).toEqual([]);
  });

  test.each([
    ['private', PROXY],
    ['trusted', { network: { ...CAFE.network, trusted: true } }],
  ])('is never hostile if it is %s', (_, where) => {
    const site = warmSite().run(fromOne(300, 100, where));
    expect(site.sources.get(where.network.source).hostileUntilMs).toBeUndefined();
    expect(site.incidents.flatMap(({ sources }) => sources)).toEqual([]);
  });

  test('that only succeeds leaves no state', () => {
    expect(withAna().sources.size).toBe(0);
  });
});

describe('one account', () => {
  const guess = (count, gapMs, where: (n: number) => any) =>
    withAna().run(times(count, (n) => failure(7 * DAY + n * gapMs, OTHER, where(n))));

  test('from one place in the country takes twenty failures: a forgetful owner makes a dozen', () => {
    expect(guess(12, 10 * SECOND, () => CAFE).incidents).toEqual([]);
    expect(guess(20, 10 * SECOND, () => CAFE).incidents).toMatchObject([
      { type: 'brute_force', attempts: 20, accounts: 1 },
    ]);
  });

  test('from 150 addresses over three hours is one incident, and not the site’s', () => {
    const site = guess(150, 72 * SECOND, (n) => at(address(n), n + 10));
    expect(site.incidents).toMatchObject([
      { type: 'brute_force', scope: 'account', attempts: 150, sourceCount: 150 },
    ]);
    expect(site.push(success(7 * DAY + 3 * HOUR)).action).toBe('allow');
    expect(site.entered).toEqual([]);
  });

  test('from the owner’s own address counts only at machine speed', () => {
    expect(guess(40, 10 * SECOND, () => HOME).incidents).toEqual([]);
    expect(guess(40, 500, () => HOME).incidents).toMatchObject([{ type: 'brute_force', attempts: 40 }]);
  });

  test('from many addresses of the owner’s provider counts for a computer, but not for a phone on the move', () => {
    const incidents = (device) =>
      withAna(device).run(times(100, (n) => failure(7 * DAY + n * MINUTE, device, at(address(n), 1))))
        .incidents;
    expect(incidents(OTHER)).toMatchObject([{ type: 'brute_force' }]);
    expect(incidents(PHONE)).toEqual([]);
  });

  test('is not attacked by its phone, which retries from ever new addresses of an unknown carrier', () => {
    const retries = times(200, (n) => failure(T + n * MINUTE, PHONE, at(address(n, 70), 70)));
    expect(warmSite().run([success(T - HOUR, PHONE)], retries).incidents).toEqual([]);
  });

  test('after another, by one botnet, is one incident', () => {
    const guesses = times(300, (n) =>
      failure(T + n * 10 * SECOND, by(Math.floor(n / 30)), OTHER, at(address(n, 200), n + 10)),
    );
    expect(warmSite().run(guesses).incidents).toMatchObject([
      { type: 'brute_force', accounts: 10, attempts: 300 },
    ]);
  });

  test('lists the account when a guess works, but no neighbour of the guesser', () => {
    const site = guess(30, SECOND, () => ABROAD).run([success(0, by('ben'))]);
    site.run([success(7 * DAY + MINUTE, by('ben'), ABROAD), success(7 * DAY + 2 * MINUTE, OTHER, ABROAD)]);
    expect(site.entered).toEqual(['ana']);
  });
});

test('an address that guesses two accounts at once is one incident, which lists both', () => {
  const guess = (user) => [
    ...times(25, (n) => failure(T + n * SECOND, by(user), OTHER, ABROAD)),
    success(T + MINUTE, by(user), OTHER, ABROAD),
  ];
  const site = warmSite().run(guess(1)).run(guess(2));
  expect([site.incidents.length, site.entered]).toEqual([1, ['1', '2']]);
});
