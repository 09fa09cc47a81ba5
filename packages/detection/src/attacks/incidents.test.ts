import { forgetAccount, forgetAccountInSource, markIncidentFalse, siteView } from '#detection';
import {
  ABROAD,
  by,
  DAY,
  failure,
  fromOne,
  HOME,
  MINUTE,
  nobody,
  OTHER,
  PROXY,
  SECOND,
  SERVER,
  stages,
  START,
  success,
  T,
  TestSite,
  times,
  withAna,
} from '../../../../test/support/detection.js';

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

  test('worsens when it stops being noise and at tenfold growth, not at every try', () => {
    expect(stages(new TestSite().run(fromOne(3000, SECOND)))).toEqual(['opened', 'worsened', 'worsened']);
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
    new TestSite()
      .run(times(1000, (n) => success(n * SECOND, by(n), isPrivate(n) ? PROXY : HOME)))
      .findings.filter(({ problem }) => problem?.field === 'ip');
  expect(told(() => true)).toMatchObject([
    { kind: 'health', problem: { cause: 'private_address', example: '10.0.0.1' } },
  ]);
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
