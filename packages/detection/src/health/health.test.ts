import { assess, parseSiteState } from '#detection';
import {
  ABROAD,
  address,
  at,
  by,
  DAY,
  failure,
  homeOf,
  HOUR,
  LAPTOP,
  MINUTE,
  nobody,
  OTHER,
  PARIS,
  PHONE,
  SCRIPT,
  SECOND,
  SERVER,
  success,
  TestSite,
  times,
} from '../../../../test/support/detection.js';

const USERS = 200;
const GAP = 2 * MINUTE;
const T = 5 * DAY;
const deviceOf = (user) => [LAPTOP, PHONE, OTHER][user % 3];
const CDN = (n) => ({
  ...SERVER,
  network: { ...at(address(n % 40, 162), 13).network, kind: 'relay', cdn: 'Cloudflare' },
});
const NO_AGENT = { device: { label: 'Unknown device', family: '', kind: 'unknown' } };

/** Owners take turns, one every two minutes. `fault` gives what is wrong with the nth login. */
const owners = (fromMs, forMs, cookies, fault: any = () => ({})) =>
  times(forMs / GAP, (n) => {
    const user = (fromMs / GAP + n) % USERS;
    const own = { contact: { email: `${user}@example.com` }, cookie: cookies ? `c${user}` : undefined };
    return success(fromMs + n * GAP, by(user), homeOf(user), deviceOf(user), own, fault(n, user));
  });

const warmed = new Map();
function warmSite(cookies = false): TestSite {
  if (!warmed.has(cookies)) {
    const { state, profiles } = new TestSite().run(owners(0, T, cookies));
    warmed.set(cookies, [JSON.stringify(state), JSON.stringify([...profiles])]);
  }
  const [state, profiles] = warmed.get(cookies);
  return Object.assign(new TestSite(), {
    state: parseSiteState(state),
    profiles: new Map(JSON.parse(profiles)),
  });
}

const news = (site) =>
  site.findings
    .filter(({ kind }) => kind === 'health')
    .map(({ problem, closedAtMs }) => `${problem.cause} ${closedAtMs === null ? 'opened' : 'closed'}`);

test.each([
  ['a load balancer’s address', false, () => SERVER, 'moved_address', 3],
  ['that address on one server in three', false, (n) => (n % 3 ? {} : SERVER), 'moved_address', 6],
  ['a CDN’s addresses', false, CDN, 'moved_address', 3],
  ['the backend’s user agent', false, () => SCRIPT, 'changed_user_agent', 3],
  ['no user agent', false, () => NO_AGENT, 'no_user_agent', 3],
  ['no cookie', true, () => ({ cookie: undefined }), 'lost_device_id', 0],
])(
  'a day with %s costs its first few logins, is told once, and teaches nothing',
  (_name, cookies, fault, cause, maxMails) => {
    const site = warmSite(cookies).run(owners(T, DAY, cookies, fault), owners(T + DAY, 6 * HOUR, cookies));
    expect(site.notices.length).toBeLessThanOrEqual(maxMails);
    expect(site.incidents).toEqual([]);
    expect(news(site)).toEqual([`${cause} opened`, `${cause} closed`]);
    const intruder = success(T + DAY + 7 * HOUR, by(90), SERVER, SCRIPT, { cookie: 'his' });
    expect(site.push(intruder).reasons).toEqual(
      expect.arrayContaining(['hosting_network', 'automated_client']),
    );
  },
);

test('what is left still shows a takeover, and assess agrees', () => {
  const site = warmSite(true).run(owners(T, HOUR, true, () => SERVER));
  const owner = success(T + HOUR, by(90), SERVER, { cookie: 'c90' });
  expect(assess(site.profile('90'), owner, site.context(owner, {}), site.settings).reasons).toEqual([]);
  expect(site.push({ ...owner, cookie: 'his' })).toMatchObject({
    reasons: ['new_device'],
    mails: ['new_login'],
  });

  const blind = warmSite().run(owners(T, HOUR, false, () => SCRIPT));
  expect(blind.push(success(T + HOUR, by(90), ABROAD, SCRIPT)).action).toBe('verify');
});

test('incidents do not depend on how late verdicts hear of a fault', () => {
  const site = warmSite();
  const signals = owners(T, 4 * HOUR, false, () => SERVER).map((event) => site.judge(event).signal);
  for (const signal of signals) site.observe(JSON.parse(JSON.stringify(signal)));
  expect([site.incidents, site.entered, news(site)]).toEqual([[], [], ['moved_address opened']]);
});

test('a balancer that an attack put on the block list comes off it', () => {
  const stuffing = times(600, (n) => failure(T - MINUTE + n * 6 * SECOND, nobody(n), SERVER, SCRIPT));
  const site = warmSite(true).run(stuffing.slice(0, 30));
  expect(site.sources.get(SERVER.network.source).hostileUntilMs).toBeDefined();
  site.run(
    stuffing.slice(30),
    owners(T + GAP, HOUR, true, () => SERVER),
  );
  expect([site.sources.get(SERVER.network.source).hostileUntilMs, site.entered]).toEqual([undefined, []]);
});

test.each([
  ['owners behind it are not listed', () => SERVER, []],
  ['its real hit is, once the next owner has come from home', (n) => (n === 0 ? SERVER : {}), ['1']],
])('when an attack comes from what may be the balancer, %s', (_name, fault, listed) => {
  const stuffing = times(300, (n) => failure(T - MINUTE + n * 6 * SECOND, nobody(n), SERVER, SCRIPT));
  expect(warmSite().run(stuffing, owners(T + GAP, HOUR, false, fault)).entered).toEqual(listed);
});

test('the first owner through the balancer is not listed when a running attack follows her', () => {
  const tries = times(600, (n) =>
    failure(T + n * SECOND, nobody(n), n > 121 ? SERVER : at(address(n, 200), 9), SCRIPT),
  );
  const site = warmSite().run(
    tries,
    owners(T, GAP, false),
    owners(T + GAP, HOUR, false, () => SERVER),
  );
  expect([site.incidents.length > 0, site.entered]).toEqual([true, []]);
});

test('a CDN’s address is never blamed, and is still judged on a healthy site', () => {
  const site = warmSite().run(times(60, (n) => failure(T + n * SECOND, nobody(n), CDN(0))));
  expect(site.sources.get(CDN(0).network.source).hostileUntilMs).toBeUndefined();
  expect(site.push(success(T + MINUTE, by(90), CDN(0))).reasons).toContain('new_network');
});

describe('an attacker', () => {
  const takeover = (site, timeMs) => site.push(success(timeMs, by(91), SERVER, PHONE));

  test('switches nothing off with any number of new accounts or failures', () => {
    const own = times(900, (n) =>
      (n % 3 ? success : failure)(T + n * 4 * SECOND, by(`new${n % 300}`), SERVER, deviceOf(n)),
    );
    const site = warmSite().run(owners(T, HOUR, false), own);
    expect([news(site), takeover(site, T + HOUR).action]).toEqual([
      [],
      expect.stringMatching(/verify|block/),
    ]);
  });

  test('nor with a burst of established accounts on top of the usual traffic', () => {
    const own = times(80, (n) => success(T + n * 5 * SECOND, by(n + 1000), SERVER, deviceOf(n)));
    const ageing = times(240, (n) =>
      success(
        Math.floor(n / 80) * DAY + n * MINUTE,
        by(1000 + (n % 80)),
        homeOf(1000 + (n % 80)),
        deviceOf(n % 80),
      ),
    );
    const site = new TestSite().run(ageing, owners(0, T + 10 * MINUTE, false), own);
    expect([news(site), takeover(site, T + 10 * MINUTE).mails.length]).toEqual([[], 1]);
  });
});

test('a provider that renumbers for good is learned after three days, without a mail each', () => {
  const moved = (_n, user) => (user % 3 === 0 ? at(address(user, 150), 77, PARIS) : {});
  const site = warmSite().run(owners(T, 5 * DAY, false, moved));
  expect(site.notices.length).toBeLessThanOrEqual(6);
  expect(news(site)).toEqual(['moved_address opened', 'moved_address closed']);
  expect(site.state.health!.shifts).toEqual([]);
  expect(site.push(success(T + 5 * DAY, by(90), moved(0, 90)))).toMatchObject({ reasons: [], mails: [] });
});

test('as many owners at one venue are no fault', () => {
  const visiting = (_n, user) => (user % 3 === 0 ? at('150.0.0.1', 77, PARIS) : {});
  expect(news(warmSite().run(owners(T, DAY, false, visiting)))).toEqual([]);
});

test('after every cookie is replaced, a device is excused once', () => {
  const site = warmSite(true).run(owners(T, 4 * HOUR, true, (_n, user) => ({ cookie: `new${user}` })));
  const nearby = (user, cookie) =>
    success(T + 2 * DAY, by(user), at(address(user, 170), 1 + (user % 5)), deviceOf(user), { cookie });
  const back = (T / GAP + 100) % USERS;
  const away = (T / GAP + 150) % USERS;
  // Only those who have been back go on signing in.
  site.run(owners(T + 200 * GAP, 4 * HOUR, true, (_n, user) => ({ cookie: `new${user}` })));
  expect(news(site)).toEqual(['lost_device_id opened', 'lost_device_id closed']);
  expect(site.push(nearby(away, 'new')).mails).toEqual([]);
  expect(site.push(nearby(back, 'his')).mails).toEqual(['new_login']);
});

test('a cookie that everyone has vouches for nobody, but a family’s tablet keeps its own', () => {
  const site = new TestSite().run(owners(0, DAY, true, () => ({ cookie: 'same' })));
  expect(news(site)).toEqual(['shared_device_id opened']);
  expect(site.push(success(DAY, by(0), ABROAD, { cookie: 'same' })).action).toBe('verify');
  const family = times(8, (n) => success(n * HOUR, by(n), PHONE, { cookie: 'tablet' }));
  expect(news(new TestSite().run(family))).toEqual([]);
});

test('a user id that everyone has is no account', () => {
  const site = warmSite().run(
    owners(T, 4 * HOUR, false, (_n, user) => ({ ...by('tenant'), username: `name${user}` })),
  );
  expect(news(site)).toEqual(['shared_user_id opened']);
  expect(site.notices.length).toBeLessThanOrEqual(5);
});

test.each([
  ['new_ids', (_n, user) => by(`user:${user}`)],
  ['no_successes', () => ({ outcome: 'failure' })],
])('established accounts that stop signing in show %s', (cause, fault) => {
  const site = warmSite().run(owners(T, 4 * HOUR, false, fault), owners(T + 4 * HOUR, HOUR, false));
  expect(news(site)).toEqual([`${cause} opened`, `${cause} closed`]);
});

test('an outage that lets a few owners through is one problem', () => {
  const outage = owners(T, DAY, false, (n) => (n > 30 && n % 5 === 0 ? {} : { outcome: 'failure' }));
  expect(news(warmSite().run(outage, owners(T + DAY, HOUR, false)))).toEqual([
    'no_successes opened',
    'no_successes closed',
  ]);
});

test.each([
  [true, 0],
  [false, 3],
])('clients that retry a failure in a loop are told of once (cookies: %s)', (cookies, maxIncidents) => {
  const traffic = owners(T, DAY, cookies);
  const loops = traffic
    .filter((_login, n) => n % 20 === 0)
    .flatMap((login) =>
      times(25, (n) => ({ ...login, outcome: 'failure', timeMs: login.timeMs + MINUTE + n * 400 })),
    );
  const site = warmSite(cookies).run(traffic, loops, owners(T + DAY, DAY, cookies));
  expect(news(site)).toEqual(['retry_loop opened', 'retry_loop closed']);
  expect(site.incidents.length).toBeLessThanOrEqual(maxIncidents);
  expect(site.notices.length).toBeLessThanOrEqual(maxIncidents);
});

test('stolen cookies in bulk look like a faulty proxy, and are not excused in silence', () => {
  const thefts = times(24, (n) =>
    success(T + n * 10 * MINUTE + SECOND, by(80 + n), SERVER, deviceOf(80 + n), { cookie: `c${80 + n}` }),
  );
  expect(news(warmSite(true).run(owners(T, 4 * HOUR, true), thefts))).toEqual(['moved_address opened']);
});

test('copied user agents without their cookies do not excuse a move to an ordinary line', () => {
  const thefts = times(40, (n) =>
    success(T + n * MINUTE + SECOND, by(199 - n), at(address(n, 60), 77), deviceOf(199 - n)),
  );
  const site = warmSite(true).run(owners(T, HOUR, true), thefts);
  expect(site.entered).toHaveLength(40);
});

test('successes that stop are noticed, whoever signed in last', () => {
  const newcomers = times(6, (n) => success(T + n * SECOND, by(`new${n}`)));
  const failures = owners(T + GAP, 4 * HOUR, false, () => ({ outcome: 'failure' }));
  expect(news(warmSite().run(newcomers, failures))).toEqual(['no_successes opened']);
});

test('a day without any traffic is no fault', () => {
  expect(news(warmSite().run(owners(T + DAY, 4 * HOUR, false)))).toEqual([]);
});

test('an integration that was never right is told of, and mending it mails hardly anyone', () => {
  const wrong = (n) => ({ ...CDN(n), ...NO_AGENT, contact: undefined });
  const site = new TestSite().run(owners(0, 3 * DAY, false, wrong));
  expect(news(site).sort()).toEqual(['cdn_address opened', 'no_email opened', 'no_user_agent opened']);
  site.run(owners(3 * DAY, DAY, false));
  expect(site.state.health!.problems).toEqual([]);
  expect(site.notices.length).toBeLessThanOrEqual(10);
});

test('a problem in imported history is told with the first live login', () => {
  const site = new TestSite().run(owners(0, 4 * HOUR, false, () => ({ contact: undefined, historic: true })));
  site.run(owners(4 * HOUR, HOUR, false, () => ({ contact: undefined })));
  expect(site.findings.map(({ historic }) => historic)).toEqual([true, false]);
});

test('the state stays small, whatever changes', () => {
  const chaos = (n) => ({
    ...at(address(n, 20), 1000 + (n >> 2), PARIS, 'hosting'),
    cookie: `${n}`,
    device: { ...LAPTOP.device, family: `${n >> 2}` },
  });
  const site = warmSite(true).run(owners(T, 2 * DAY, true, chaos));
  expect(JSON.stringify(site.state.health).length).toBeLessThan(30_000);
});
