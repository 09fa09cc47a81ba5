import { markIncidentFalse, siteView, unmarkIncidentFalse } from '#detection';
import {
  address,
  at,
  failure,
  fromOne,
  HOUR,
  meanwhile,
  MINUTE,
  nobody,
  SCRIPT,
  SECOND,
  SERVER,
  START,
  stuffing,
  T,
  times,
  warmSite,
} from '../../../../test/support/detection.js';

const MARKED = T + 10 * MINUTE;
/** A request a second, each from another address of one cloud. */
const loadTest = (fromMs, count, gapMs = SECOND) =>
  times(count, (n) =>
    failure(
      fromMs + n * gapMs,
      nobody(`${fromMs}-${n}`),
      SCRIPT,
      at(address(fromMs / SECOND + n, 120), 7, undefined, 'hosting'),
    ),
  );

function afterFalseAlarm() {
  const site = warmSite().run(loadTest(T, 600));
  expect(site.incidents).toMatchObject([{ scope: 'site' }]);
  site.findings.push(...markIncidentFalse(site.state, site.incidents[0].id, START + MARKED));
  return site;
}

describe('after a site-wide incident is marked false', () => {
  test('the same traffic opens no other', () => {
    const site = afterFalseAlarm().run(loadTest(MARKED, 1800), meanwhile(HOUR, { fromMs: MARKED }));
    expect([site.incidents.length, siteView(site.state).siteWideAttack]).toEqual([1, false]);
  });

  test.each([
    ['a different attack beside it', () => [loadTest(MARKED, 600), stuffing(MARKED + MINUTE, 60, SECOND)]],
    ['the same traffic ten times as fast', () => [loadTest(MARKED, 1200, 100)]],
    ['the same traffic after a pause', () => [loadTest(MARKED + 5 * MINUTE, 60)]],
    [
      'a slow attack hours later',
      () => [meanwhile(4 * HOUR, { fromMs: MARKED }), stuffing(T + 3 * HOUR, 25, MINUTE)],
    ],
  ])('%s is a new incident', (_, traffic) => {
    expect(afterFalseAlarm().run(...traffic()).incidents).toMatchObject([
      {},
      { severity: 'critical', closedAtMs: null },
    ]);
  });
});

test('an incident that was marked false by mistake opens again with its next attempt', () => {
  const tries = fromOne(30, SECOND, SERVER);
  const site = warmSite().run(tries.slice(0, 20));
  const [{ id }] = site.incidents;
  site.findings.push(...markIncidentFalse(site.state, id, START + T + 20 * SECOND));
  unmarkIncidentFalse(site.state, id);
  expect(site.run(tries.slice(20)).incidents).toMatchObject([{ id, attempts: 30, closedAtMs: null }]);
});
