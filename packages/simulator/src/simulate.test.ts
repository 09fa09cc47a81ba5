import { createEnricher } from '#fingerprint';
import { samplesOf } from './eval/samples.js';
import { CAMPAIGNS, createAddressPicker, simulate } from './index.js';
import { DEFAULT_START_MS } from './simulate.js';
import { DAY_MS, HOUR_MS, localTime } from './time.js';

// A British site, small enough to keep in memory.
const OPTIONS = { seed: 2, accounts: 600 };
let enricher, traffic, samples;

beforeAll(async () => {
  enricher = await createEnricher({});
  traffic = [...simulate(OPTIONS)];
  samples = [...samplesOf(traffic, enricher)];
});

const during = (scenario) =>
  samples.filter(({ label }) => label.scenario === scenario).map(({ event }) => event);
const distinct = (items, valueOf) => new Set(items.map(valueOf)).size;
const share = (items, test) => items.filter(test).length / items.length;
const owners = () =>
  samples.filter(({ label, event }) => label.actor === 'owner' && event.outcome === 'success');

test('every event is valid, has its own id and comes in time order', () => {
  expect(distinct(samples, ({ event }) => event.id)).toBe(traffic.length);
  expect(samples.filter(({ event }, at) => at > 0 && event.timeMs < samples[at - 1].event.timeMs)).toEqual(
    [],
  );
});

test('a seed always gives the same traffic, and leaving out deviceId changes nothing else', () => {
  const text = (options) =>
    JSON.stringify([...simulate({ ...OPTIONS, days: 2, attacks: false, ...options })]);
  expect(text({})).toBe(text({}));
  expect(text({ seed: 5 })).not.toBe(text({}));
  expect(text({ deviceIds: false })).toBe(text({}).replaceAll(/,"deviceId":"\w+"/g, ''));
});

test('attacks wait for the warm-up, and can be left out', () => {
  const isAttack = ({ label }) => label.actor === 'campaign' || label.actor === 'takeover';
  expect(samples.find(isAttack).event.timeMs).toBeGreaterThanOrEqual(DEFAULT_START_MS + 14 * DAY_MS);
  expect([...simulate({ ...OPTIONS, days: 2, attacks: false })].filter(isAttack)).toEqual([]);
});

test.each([
  ['stuffing_one_address', 1, 1],
  ['stuffing_botnet', 415, 420],
  ['stuffing_home_proxies', 980, 1000],
  ['stuffing_slow', 1180, 1200],
  ['spray_ten_hosts', 10, 10],
  ['stuffing_ipv6_rotation', 1, 1],
  ['brute_force_one_address', 1, 1],
  ['brute_force_distributed', 148, 150],
])('%s comes from %i to %i sources', (name, least, most) => {
  const events = during(name);
  expect(events).toHaveLength(CAMPAIGNS[name].tries);
  expect(distinct(events, ({ network }) => network.source)).toBeGreaterThanOrEqual(least);
  expect(distinct(events, ({ network }) => network.source)).toBeLessThanOrEqual(most);
});

test('campaigns keep to their targets and their pace', () => {
  expect(distinct(during('brute_force_distributed'), ({ account }) => account)).toBe(1);
  expect(distinct(during('stuffing_ipv6_rotation'), ({ network }) => network.ip)).toBe(800);
  const slow = during('stuffing_slow');
  expect((slow.at(-1).timeMs - slow[0].timeMs) / HOUR_MS).toBeCloseTo(12, 1);
  expect(slow.filter(({ network }) => network.kind !== 'isp')).toEqual([]);
});

test("each takeover wears its disguise, and none has the owner's cookie", () => {
  const takeovers = samples.filter(({ label }) => label.actor === 'takeover');
  const logins = owners();
  expect(distinct(takeovers, ({ event }) => event.account)).toBe(48);
  for (const { event, label } of takeovers) {
    const own = logins.filter((login) => login.event.account === event.account);
    const homeCountry = event.contact.locale.slice(3);
    expect(own[0].event.timeMs).toBeLessThan(event.timeMs);
    expect(own.map((login) => login.event.cookie)).not.toContain(event.cookie);
    expect(event.place.country === homeCountry).toBe(label.scenario !== 'naive');
    if (label.scenario === 'vpn') expect(['hosting', 'vpn']).toContain(event.network.kind);
    if (label.scenario === 'targeted')
      expect(own.map((login) => login.event.device.family)).toContain(event.device.family);
  }
});

test('owners clear cookies, move between networks and sleep at night', () => {
  const logins = owners();
  expect(share(logins, ({ label }) => label.cookieCleared)).toBeCloseTo(0.01, 2);
  expect(distinct(logins, ({ label }) => label.connection)).toBe(7);
  expect(share(logins, ({ event }) => event.network.ip.includes(':'))).toBeGreaterThan(0.1);
  const atHour = (hour) => share(logins, ({ event }) => Math.floor(localTime(event.timeMs, 1).hour) === hour);
  expect(atHour(12)).toBeGreaterThan(3 * atHour(4));
});

test('a device counts as used once its owner has signed in on it', () => {
  const seen = new Set();
  const mislabelled = owners().filter(({ event, label }) => {
    const isFirstLogin = !seen.has(event.account);
    const hasKnownCookie = seen.has(`${event.account} ${event.cookie}`);
    seen.add(event.account).add(`${event.account} ${event.cookie}`);
    return label.deviceUsedBefore ? isFirstLogin : hasKnownCookie;
  });
  expect(mislabelled).toEqual([]);
});

test('the quiet situations are there', () => {
  const sale = during('sale');
  const ordinary = during('everyday').filter(
    ({ timeMs }) => timeMs >= sale[0].timeMs && timeMs <= sale.at(-1).timeMs,
  );
  expect(sale.length / ordinary.length).toBeGreaterThan(8);
  expect(share(sale, ({ outcome }) => outcome === 'failure')).toBeGreaterThan(0.27);
  expect(distinct(during('monday_office'), ({ network }) => network.ip)).toBe(1);
  expect(during('monday_office').length).toBeGreaterThan(400);
  expect(share(during('stale_password'), ({ outcome }) => outcome === 'failure')).toBeGreaterThan(0.75);
});

test('a site of one account still has traffic', () => {
  expect(
    distinct(
      [...simulate({ seed: 2, accounts: 1, attacks: false, days: 400 })].filter(({ event }) => event.userId),
      ({ event }) => event.userId,
    ),
  ).toBe(1);
});

test('the address picker gives what is asked for, or says why not', () => {
  const pick = createAddressPicker(1);
  const at = (wish) =>
    enricher.enrich({ id: 'e', app: 'a', type: 'login', timeMs: 1, ip: pick(wish) }, undefined);
  expect(at({ country: 'DE', city: 'Berlin' })).toMatchObject({
    network: { kind: 'isp' },
    place: { city: 'Berlin' },
  });
  expect(at({ country: 'US', kind: 'mobile' })).toMatchObject({
    network: { kind: 'mobile' },
    place: { country: 'US' },
  });
  expect(at({ country: 'DE', kind: 'hosting', version: 6 }).network.source).toMatch(/\/64$/);
  expect(() => pick({ country: 'XX' })).toThrow('XX is not one of US, DE');
  expect(() => pick({ country: 'DE', city: 'Atlantis' })).toThrow('No IPv4 isp network is known in Atlantis');
});
