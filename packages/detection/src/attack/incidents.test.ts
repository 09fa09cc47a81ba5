import { forgetAccount, forgetAccountInSource, markIncidentFalse, siteView } from '#detection';
import {
  ABROAD,
  address,
  at,
  BERLIN,
  by,
  CAFE,
  DAY,
  failure,
  HOME,
  homeOf,
  honest,
  HOUR,
  inOrder,
  MINUTE,
  nobody,
  OTHER,
  PARIS,
  PHONE,
  PROXY,
  SECOND,
  SERVER,
  START,
  stuffing,
  success,
  TestSite,
  times,
  withAna,
} from '../../../../test/support/detection.js';

const T = 2 * DAY;
const warm = new TestSite().run(honest({ forMs: T - MINUTE, perMinute: 2 }));
/** A site of 300 users after two ordinary days. */
function warmSite() {
  const { state, profiles, sources } = warm;
  return Object.assign(new TestSite(), JSON.parse(JSON.stringify({ state })), {
    profiles: new Map(JSON.parse(JSON.stringify([...profiles]))),
    sources: new Map(JSON.parse(JSON.stringify([...sources]))),
  }) as TestSite;
}
const meanwhile = (forMs, more = {}) => honest({ fromMs: T, forMs, perMinute: 2, seed: 2, ...more });
const fromOne = (count, gapMs, ...parts) =>
  times(count, (n) => failure(T + n * gapMs, nobody(n), OTHER, CAFE, ...parts));
const stages = (site) => site.findings.filter(({ incident }) => incident).map(({ kind }) => kind);

describe('one address', () => {
  test('is an incident at eleven unknown names on a new site, and not at eight', () => {
    expect(new TestSite().run(fromOne(8, SECOND)).incidents).toEqual([]);
    expect(new TestSite().run(fromOne(11, SECOND)).incidents).toMatchObject([
      {
        type: 'credential_stuffing',
        scope: 'source',
        attempts: 11,
        accounts: 11,
        openedAtMs: START + T + 10 * SECOND,
        firstAttemptAtMs: START + T,
        sources: [{ name: '82.0.0.1', count: 11 }],
        networks: [{ name: 'Net 2 (AS2)', count: 11 }],
        countries: [{ name: 'DE', count: 11 }],
      },
    ]);
  });

  test('needs more on low sensitivity', () => {
    const incidents = (count) =>
      new TestSite({ PORCHLIGHT_ATTACK_SENSITIVITY: 'low' }).run(fromOne(count, SECOND)).incidents;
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

describe('the whole site', () => {
  test('200 strangers within seconds open an incident at once on a new site', () => {
    const site = new TestSite().run(stuffing(0, 200, 20));
    expect(site.incidents).toMatchObject([{ scope: 'site', attempts: 200 }]);
    expect(site.assess(success(5 * SECOND, nobody('x'), CAFE)).action).toBe('challenge');
  });

  test('a try a minute from a new address each is found within 25, and a try every 15 minutes is not', () => {
    const [incident, ...others] = warmSite().run(meanwhile(7 * HOUR), stuffing(T, 300, MINUTE)).incidents;
    expect(others).toEqual([]);
    expect(incident.openedAtMs).toBeLessThan(START + T + 25 * MINUTE);
    expect(Math.abs(incident.attempts - 300)).toBeLessThan(15);
    expect(incident.closedAtMs).toBeLessThan(START + T + 6.5 * HOUR);
    expect(warmSite().run(meanwhile(3 * HOUR), stuffing(T, 12, 15 * MINUTE)).incidents).toEqual([]);
  });

  test('a slow spray from ten hosts is one incident that names just those', () => {
    const spray = times(200, (n) =>
      failure(T + n * 3 * MINUTE, by(n), at(address(n % 10, 60), 9, PARIS, 'hosting')),
    );
    const { incidents } = warmSite().run(meanwhile(10 * HOUR), spray);
    expect(incidents).toMatchObject([
      { type: 'password_spray', attempts: 200, accounts: 200, sourceCount: 10 },
    ]);
  });

  test('hits are listed from before the opening too, and owners who signed in meanwhile are not', () => {
    const hit = (timeMs, user) => success(T + timeMs, by(user), OTHER, at(address(user, 220), 9));
    const owners = [
      success(T + MINUTE, by(50), PHONE, homeOf(50)),
      success(T + MINUTE, by(51), PHONE, at('90.0.0.1', 77)),
    ];
    const site = warmSite().run(meanwhile(HOUR), stuffing(T, 300, SECOND), owners, [
      hit(2.5 * SECOND, 298),
      hit(2 * MINUTE, 299),
    ]);
    expect(site.entered).toEqual(['298', '299']);
  });

  test('brute force during stuffing is an incident of its own', () => {
    const guesses = times(100, (n) => failure(T + 5 * MINUTE + n * SECOND, by(299), OTHER, SERVER));
    const { incidents } = warmSite().run(stuffing(T, 600, SECOND), guesses);
    expect(incidents.map(({ type }) => type)).toEqual(['credential_stuffing', 'brute_force']);
  });

  test('an attack is not learned as ordinary', () => {
    const site = warmSite().run(
      meanwhile(DAY),
      stuffing(T, 1200, 30 * SECOND),
      stuffing(T + 20 * HOUR, 25, 30 * SECOND),
    );
    expect(site.incidents).toHaveLength(2);
  });

  test.each([
    ['a sale with 30% typos', { perMinute: 20, typos: 0.3 }],
    ['a wave of new users who mistype', { perMinute: 20, typos: 0.3, signUps: 0.7, strays: 0.1 }],
    ['a class of 30 who all mistype at once', { forMs: 2 * MINUTE, perMinute: 15, typos: 1, signUps: 1 }],
  ])('%s is no attack', (_, more) => {
    expect(warmSite().run(meanwhile(2 * HOUR, more)).incidents).toEqual([]);
  });

  test('an outage in which every login fails is no attack', () => {
    const events = meanwhile(HOUR, { perMinute: 10, typos: 0, signUps: 0.1 }).map((event) => ({
      ...event,
      outcome: 'failure',
    }));
    expect(warmSite().run(events).incidents).toEqual([]);
  });

  test.each([
    [0.07, 20 * DAY],
    [70, 2 * HOUR],
    [7000, 90 * SECOND],
  ])('a new site with %d visits a minute, where 40%% of logins fail, stays quiet', (perMinute, forMs) => {
    expect(
      new TestSite().run(honest({ forMs, perMinute, users: 1e5, typos: 0.25, strays: 0.25 })).incidents,
    ).toEqual([]);
  });

  test('an attack in the first hour is found', () => {
    const site = new TestSite().run(
      honest({ forMs: HOUR, perMinute: 2 }),
      stuffing(40 * MINUTE, 25, 2 * SECOND),
    );
    expect(site.incidents).toHaveLength(1);
  });
});

describe.each([
  ['minutes', 5 * MINUTE],
  ['hours', 3 * HOUR],
])('when one partition in six lags by %s', (_, lagMs) => {
  function lagging(events) {
    const site = warmSite();
    const signals = inOrder(events).map((event) => site.judge(event).signal);
    const arrivalMs = ({ timeMs, target }) => timeMs + (target % 6 === 0 ? lagMs : 0);
    for (const signal of signals.sort((one, other) => arrivalMs(one) - arrivalMs(other)))
      site.observe(signal);
    return site;
  }

  test('a sale is no spike', () => {
    expect(lagging(meanwhile(4 * HOUR, { perMinute: 20, typos: 0.3, signUps: 0.3 })).incidents).toEqual([]);
  });

  test('a campaign opens once', () => {
    const site = lagging([...meanwhile(5 * HOUR), ...stuffing(T + HOUR, 400, 2 * SECOND)]);
    expect(stages(site).filter((stage) => stage !== 'worsened')).toEqual(['opened', 'closed']);
  });
});

describe('an incident', () => {
  test('closes half an hour after its last try, with no further event', () => {
    const site = new TestSite().run(fromOne(61, SECOND));
    site.closeQuiet(T + 30 * MINUTE);
    expect(stages(site)).toEqual(['opened']);
    site.closeQuiet(T + 32 * MINUTE);
    expect(site.incidents).toMatchObject([{ closedAtMs: START + T + 31 * MINUTE }]);
  });

  test('that the clock closed during a backlog goes on under its id', () => {
    const tries = fromOne(60, SECOND);
    const site = new TestSite().run(tries.slice(0, 30));
    site.closeQuiet(T + DAY);
    expect(site.run(tries.slice(30)).incidents).toMatchObject([{ attempts: 60, closedAtMs: null }]);
  });

  test('worsens at tenfold growth, not at every try', () => {
    expect(stages(new TestSite().run(fromOne(3000, SECOND)))).toEqual(['opened', 'worsened']);
  });

  test('from imported events says so', () => {
    expect(new TestSite().run(fromOne(20, SECOND, { historic: true })).findings).toMatchObject([
      { historic: true },
    ]);
  });

  test('marked false stays closed and frees its source, while another attack still opens', () => {
    const tries = fromOne(200, SECOND, SERVER);
    const site = new TestSite().run(tries.slice(0, 20));
    const [{ id }] = site.incidents;
    expect(markIncidentFalse(site.state, id, START + T + 20 * SECOND)).toMatchObject([{ kind: 'closed' }]);
    expect(site.push(success(T + 20 * SECOND, SERVER)).reasons).not.toContain('attack_source');
    expect(stages(site.run(tries.slice(20)))).toEqual(['opened']);
    expect(siteView(site.state).siteWideAttack).toBe(false);
    expect(stages(site.run(times(20, (n) => failure(T + (200 + n) * SECOND, nobody(), ABROAD))))).toEqual([
      'opened',
      'opened',
    ]);
  });
});

test('ops hears once that the app reports its proxy, and not of a few private addresses', () => {
  const told = (isPrivate) =>
    new TestSite().run(times(1000, (n) => success(n * SECOND, by(n), isPrivate(n) ? PROXY : HOME))).findings;
  expect(told(() => true)).toMatchObject([{ kind: 'proxy_suspected', ip: '10.0.0.1' }]);
  expect(told((n) => n % 3 === 0)).toEqual([]);
});

test('an erased account leaves no trace in the attack side', () => {
  const site = withAna().run([success(7 * DAY, OTHER, ABROAD)]);
  const stored = () => JSON.stringify([site.state, [...site.sources]]);
  expect(stored()).toContain('id:ana');
  forgetAccount(site.state, 'id:ana');
  for (const source of site.sources.values()) forgetAccountInSource(source, 'id:ana');
  expect(stored()).not.toContain('ana');
});
