import { denialSignal, retractDenial } from '#detection';
import {
  ABROAD,
  at,
  by,
  DAY,
  homeOf,
  HOUR,
  MINUTE,
  OTHER,
  START,
  success,
  TestSite,
  times,
} from '../../../../test/support/detection.js';

const NOW = 5 * DAY;

/** Each of `count` accounts is signed in to from elsewhere, and its owner says "No". */
function deny(
  count,
  { ageMs = 4 * DAY, home = homeOf, from = (() => ABROAD) as (n: number) => any, source = {} } = {},
) {
  const site = new TestSite().run(times(count + 1, (n) => success(NOW - ageMs + n, by(n), home(n))));
  for (let n = 0; n < count; n++) {
    const event = success(NOW + n * MINUTE, by(n), OTHER, from(n));
    const entry = { account: event.account, user: event.user, login: site.push(event).login };
    const facts = { source: event.network.source, isShared: false, ...source };
    site.observe(denialSignal('default', entry, site.profile(event.user), facts, event.timeMs + MINUTE));
  }
  const next = (...parts) => site.assess(success(NOW + HOUR, by(count), OTHER, ...parts)).reasons;
  return { site, next, isBlocked: site.sources.get(ABROAD.network.source)?.hostileUntilMs > START + NOW };
}

test('two owners’ "No" opens nothing, and the third alerts and blocks', () => {
  expect(deny(2).site.incidents).toEqual([]);
  const { site, isBlocked } = deny(3);
  expect(site.incidents).toMatchObject([
    { type: 'account_takeover', severity: 'critical', compromisedCount: 3 },
  ]);
  expect(isBlocked).toBe(true);
});

test.each([
  ['new accounts', { ageMs: HOUR }],
  ['accounts with one home', { home: () => homeOf(1) }],
  ['an address that others use', { source: { isShared: true } }],
  ['a carrier’s address', { source: { via: 'carrier' } }],
])('five denials alert, but never block, with %s', (_, options) => {
  const { site, next, isBlocked } = deny(5, options);
  expect([site.incidents.length, isBlocked]).toEqual([1, false]);
  expect(next(ABROAD)).toContain('reported_source');
  expect(next(ABROAD)).not.toContain('attack_source');
});

test.each([
  ['new accounts', { ageMs: HOUR }],
  ['accounts with one home', { home: () => homeOf(1) }],
])('seven denials do not get an address blocked by another route, with %s', (_, options) => {
  expect(deny(7, options).isBlocked).toBe(false);
});

test('a "No" follows the device to other addresses', () => {
  const from = (n) => ({ ...at(`83.0.${n}.9`, 3), cookie: 'his' });
  const { site, next } = deny(3, { from });
  expect(site.incidents).toMatchObject([{ type: 'account_takeover', sourceCount: 3 }]);
  expect(next(from(50))).toContain('shared_device');
  expect(next(from(50), { cookie: 'another' })).not.toContain('shared_device');
});

test('a mistaken "No" is taken back', () => {
  const { site, next } = deny(3, { source: { isShared: true } });
  retractDenial(site.sources.get(ABROAD.network.source), 'id:0', { eventId: `e${NOW}` });
  expect(next(ABROAD)).not.toContain('reported_source');
});
