import { markIncidentFalse } from '#detection';
import {
  address,
  at,
  by,
  CAFE,
  DAY,
  failure,
  homeOf,
  honest,
  HOUR,
  inOrder,
  meanwhile,
  MINUTE,
  nobody,
  OTHER,
  PARIS,
  PHONE,
  SCRIPT,
  SECOND,
  SERVER,
  stages,
  START,
  stuffing,
  success,
  T,
  TestSite,
  times,
  warmSite,
} from '../../../../test/support/detection.js';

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

  test('three busy addresses are no attack on the whole site', () => {
    const tries = times(15, (n) => failure(T + n * 10 * SECOND, by(n), at(address(n % 3, 200), 9)));
    expect(warmSite().run(tries).incidents).toEqual([]);
  });

  test('a login from a server is not put down to an attack from home lines', () => {
    const tries = stuffing(T, 300, SECOND).map((event, n) => ({ ...event, ...at(address(n, 200), n + 10) }));
    const login = success(T + MINUTE, by(298), OTHER, SERVER);
    expect(warmSite().run(meanwhile(HOUR), tries, [login]).entered).toEqual([]);
  });

  test('an attack is not found again after an earlier one has arrived late', () => {
    const site = warmSite().run(stuffing(T + 3 * HOUR, 100, SECOND));
    site.run(stuffing(T, 100, SECOND));
    site.run(stuffing(T + 5 * HOUR, 2, SECOND));
    expect(site.incidents).toHaveLength(2);
  });

  test('a hit is listed although its network is new to a scattered attack, or if its address goes on to fail', () => {
    const tries = stuffing(T, 300, SECOND).map((event, n) => ({ ...event, ...at(address(n, 200), n + 10) }));
    const hits = [
      success(T + MINUTE, by(298), OTHER, at('91.0.0.1', 999)),
      success(T + MINUTE, by(299), PHONE, at(address(100, 200), 110)),
    ];
    expect(warmSite().run(meanwhile(HOUR), tries, hits).entered).toEqual(['298', '299']);
  });

  test('thirty rounds over the same accounts, each try from a new address, are one incident', () => {
    const rounds = times(1200, (n) =>
      failure(T + n * 10 * SECOND, by(n % 40), OTHER, at(address(n, 200), n + 10)),
    );
    expect(warmSite().run(rounds).incidents).toMatchObject([
      { attempts: 1200, accounts: 40, closedAtMs: null },
    ]);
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
      stuffing(T + 20 * HOUR, 25, 30 * SECOND).map((event, n) => ({ ...event, ...at(address(n, 210), 9) })),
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
    [70, HOUR],
    [7000, 40 * SECOND],
  ])('a new site with %d visits a minute, where 40%% of logins fail, stays quiet', (perMinute, forMs) => {
    expect(
      new TestSite().run(honest({ forMs, perMinute, users: 1e5, typos: 0.25, strays: 0.25 })).incidents,
    ).toEqual([]);
  });

  test('a first login during an attack is mailed, unless first logins are common', () => {
    const mails = (site) =>
      site.run(stuffing(T, 100, SECOND)).push(success(T + 2 * MINUTE, by('dormant'), CAFE)).mails;
    expect(mails(warmSite())).toEqual(['new_login']);
    expect(mails(new TestSite())).toEqual([]);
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

describe('successes from one foreign country, too slow for a surge', () => {
  const entering = (device, fromMs = 0, first = 0) =>
    times(30, (n) =>
      success(T + fromMs + n * 8 * MINUTE, by(first + n), device, at(address(first + n, 60), 100 + n, PARIS)),
    );

  test('are one incident if their devices are new', () => {
    const site = warmSite().run(meanwhile(4 * HOUR), entering(SCRIPT));
    expect(site.incidents).toMatchObject([{ type: 'account_takeover', compromisedCount: 30 }]);
    expect(site.incidents[0].evidence).toEqual([
      expect.stringContaining('on new devices from the country FR'),
    ]);
  });

  test('are travellers if they bring their own', () =>
    expect(warmSite().run(meanwhile(4 * HOUR), entering({})).incidents).toEqual([]));

  test('open no other incident once that is marked false', () => {
    const site = warmSite().run(meanwhile(4 * HOUR), entering(SCRIPT));
    site.findings.push(...markIncidentFalse(site.state, site.incidents[0].id, START + T + 4 * HOUR));
    expect(site.run(entering(SCRIPT, 4 * HOUR, 30)).incidents).toHaveLength(1);
  });
});
