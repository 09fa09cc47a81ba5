import fc from 'fast-check';
import { createReplayer, detectionSettingsOf } from '#detection';
import {
  ABROAD,
  address,
  at,
  by,
  CAFE,
  change,
  DAY,
  failure,
  HOME,
  HOUR,
  inOrder,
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
  TestSite,
  times,
  withAna,
} from '../../../test/support/detection.js';
import { addDistinct, countDistinct, newDistinct } from './stats/distinct.js';
import { hashOf } from './stats/hash.js';
import { RecentMap } from './stats/recent-map.js';

const RUNS = { seed: 20260901, numRuns: 30 };
const stored = (value) => JSON.parse(JSON.stringify(value));

/** A run of like events: anything from one login to a campaign. */
const burst = fc
  .record({
    startMs: fc.integer({ min: 0, max: 12 }).map((hours) => 7 * DAY + hours * HOUR),
    count: fc.integer({ min: 1, max: 60 }),
    gapMs: fc.constantFrom(50, 2 * SECOND, MINUTE, HOUR),
    successEvery: fc.constantFrom(1, 2, 15, Infinity),
    who: fc.constantFrom(
      () => by('ana'),
      (n) => by(n % 9),
      nobody,
      () => ({ account: undefined }),
    ),
    where: fc.constantFrom(...[HOME, CAFE, ABROAD, SERVER, PROXY].map((fixed) => () => fixed), (n) =>
      at(address(n), n, PARIS),
    ),
    device: fc.constantFrom(LAPTOP, PHONE, OTHER, SCRIPT),
    cookie: fc.constantFrom(
      () => undefined,
      () => 'same',
      String,
    ),
  })
  .map(({ startMs, count, gapMs, successEvery, who, where, device, cookie }) =>
    times(count, (n) => {
      const make = (n + 1) % successEvery === 0 && who(n).user ? success : failure;
      return make(startMs + n * gapMs, who(n), where(n), device, { cookie: cookie(n) });
    }),
  );
const traffic = fc.array(burst, { minLength: 2, maxLength: 8 }).map((bursts) => inOrder(...bursts));

test('the result is the same however the input is cut into batches, with the state stored in between', () => {
  let incidents = 0;
  fc.assert(
    fc.property(traffic, fc.integer({ min: 1, max: 40 }), (events, batchSize) => {
      const [whole, batched] = [withAna(), withAna()];
      const judgements = events.map((event, index) => {
        if (index % batchSize === 0) {
          batched.state = stored(batched.state);
          batched.profiles = new Map(stored([...batched.profiles]));
          batched.sources = new Map(stored([...batched.sources]));
        }
        const signal = stored(batched.judge(event));
        batched.observe(signal.signal);
        return signal;
      });
      expect(JSON.stringify(judgements)).toBe(JSON.stringify(events.map((event) => whole.push(event))));
      expect(batched.findings).toEqual(whole.findings);
      incidents += whole.incidents.length;
    }),
    RUNS,
  );
  expect(incidents).toBeGreaterThan(10);
});

test('the same incidents open if the account side hears nothing back', () => {
  const opened = ({ incidents }) => incidents.map(({ id, type }) => [id, type]);
  fc.assert(
    fc.property(traffic, (all) => {
      const events = all.filter(({ outcome, network }) => outcome === 'failure' || network === HOME.network);
      const deaf = withAna();
      for (const { signal } of events.map((event) => deaf.judge(event))) deaf.observe(signal);
      expect(opened(deaf)).toEqual(opened(withAna().run(events)));
    }),
    RUNS,
  );
});

test('no failures, from anywhere, keep the owner out', () => {
  fc.assert(
    fc.property(traffic, fc.constantFrom({}, { cookie: 'ana' }), (events, usual) => {
      const failures = events.map((event) => ({ ...event, outcome: 'failure' }));
      const site = withAna(usual).run(failures);
      const owner = success(0, usual, { timeMs: failures.at(-1).timeMs + 1 });
      expect(['allow', 'challenge']).toContain(site.assess(owner).action);
      expect(site.push(owner)).toMatchObject({ action: 'allow', session: 'active', mails: [] });
    }),
    RUNS,
  );
});

test('any order of events gives verdicts in range', () => {
  fc.assert(
    fc.property(fc.array(burst, { maxLength: 8 }), (bursts) => {
      const site = withAna();
      const risks = bursts
        .flat()
        .reverse()
        .map((event) => site.push(event).risk);
      expect(risks.filter((risk) => !(risk >= 0 && risk <= 100))).toEqual([]);
      expect(JSON.stringify([site.state.baseline, [...site.profiles], [...site.sources]])).not.toContain(
        'null',
      );
    }),
    RUNS,
  );
});

test('state stays bounded whatever is sent', () => {
  const site = new TestSite();
  let largestSite = 0;
  for (let n = 0; n < 9000; n++) {
    const timeMs = n * SECOND + Math.floor(n / 1100) * 4 * HOUR;
    const anywhere = at(address(n), n, {
      ...PARIS,
      country: String.fromCharCode(65 + (n % 26), 65 + (n % 23)),
    });
    const anything = { device: { ...OTHER.device, family: `Browser ${n}` }, cookie: `c${n}` };
    const parts = [
      [by(n % 11), anywhere],
      [nobody(n), anywhere],
      [by(n % 500), SERVER],
      [by('ana'), anywhere],
    ][n % 4];
    const make = n % 7 === 0 && parts[0].user ? success : failure;
    site.push(
      n % 101
        ? make(timeMs, anything, ...parts)
        : change(timeMs, 'email_changed', { contact: { email: `${n}@example.com` } }),
    );
    if (n % 500 === 499) largestSite = Math.max(largestSite, JSON.stringify(site.state).length);
  }
  const largest = (states) => Math.max(...[...states.values()].map((state) => JSON.stringify(state).length));
  expect(site.incidents.length).toBeGreaterThan(7);
  expect(largestSite).toBeLessThan(150_000);
  expect(largest(site.profiles)).toBeLessThan(10_000);
  expect(largest(site.sources)).toBeLessThan(4000);
  expect(JSON.stringify(withAna({ cookie: '0123456789abcdef' }).profile()).length).toBeLessThan(700);
});

test('distinct counts are exact while small, and close when large', () => {
  const distinct = newDistinct();
  for (let n = 1; n <= 20_000; n++) {
    addDistinct(distinct, hashOf(`id:${n}`));
    addDistinct(distinct, hashOf('id:1'));
    if (n === 200) expect(countDistinct(distinct)).toBe(200);
    if ([600, 3000, 20_000].includes(n)) expect(Math.abs(countDistinct(distinct) / n - 1)).toBeLessThan(0.08);
  }
});

test('the replayer’s maps keep what is in use and drop the rest', () => {
  const map = new RecentMap<number>(10);
  map.set('busy', -1);
  for (let n = 0; n < 1000; n++) map.set(String(n), map.get('busy') ?? n);
  expect([map.get('busy'), map.get('0')]).toEqual([-1, undefined]);
  expect(map.values().length).toBeLessThanOrEqual(20);
});

test('the replayer keeps apps apart, and closes the incident of one that has gone quiet', () => {
  const replayer = createReplayer(detectionSettingsOf({}));
  for (const event of times(20, (n) => failure(n * SECOND, nobody(n), SERVER, { app: 'shop' })))
    replayer.push(event);
  expect(replayer.push(success(MINUTE, SERVER)).judgement.verdict?.reasons).not.toContain('attack_source');
  expect(replayer.finish()).toMatchObject([{ app: 'shop', attempts: 20 }]);
  expect(replayer.push(success(HOUR)).findings).toMatchObject([{ kind: 'closed' }]);
  expect(replayer.finish()).toEqual([]);
});
