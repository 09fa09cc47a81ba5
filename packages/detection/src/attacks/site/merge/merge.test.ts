import { copySite, observe, openIncidents } from '#detection';
import {
  address,
  at,
  by,
  CAFE,
  change,
  failure,
  honest,
  inOrder,
  nobody,
  OTHER,
  SECOND,
  stuffing,
  success,
  T,
  times,
  warmSite,
} from '../../../../../../test/support/detection.js';
import { hashOf } from '../../../stats/hash.js';

/** A site two seconds into a flood, and the signals that the given events then cause. */
function duringFlood(...events) {
  const site = warmSite().run(stuffing(T, 400, 5), [hit(T + 2 * SECOND, 299)]);
  const [json, sources] = [JSON.stringify(site.state), structuredClone(site.sources)];
  const signals = inOrder(...events).map((event) => site.push(event).signal);
  return { serial: site, json, sources, signals };
}

const hit = (timeMs, user) => success(timeMs, by(user), OTHER, at(address(user, 220), 9));

/** Each batch is observed on its own copy of `json`, and then they are merged one after the other. */
function sideBySide(json: string, batches: any[][], sources = new Map(), alter?: (site: any) => void) {
  const { settings } = warmSite();
  let stored: any;
  const entered: string[] = [];
  for (const signals of batches) {
    const copy = copySite(json);
    const findings = signals.flatMap((signal) => observe(copy.site, sources, signal, settings));
    alter?.(copy.site);
    stored = JSON.parse(JSON.stringify(stored ? copy.mergeInto(stored, signals, findings) : copy.site));
    entered.push(...findings.flatMap((finding) => (finding.kind === 'entered' ? finding.user : [])));
    if (stored.conflict) break;
  }
  return { stored, entered };
}

const bySource = (signals: any[], parts: number) =>
  times(parts, (part) => signals.filter(({ source }) => hashOf(source) % parts === part));

test('a flood that three replicas share comes to the same as in one', () => {
  const fromMs = T + 2 * SECOND;
  const flood = duringFlood(
    stuffing(fromMs, 900, 20),
    honest({ fromMs, forMs: 3 * SECOND, perMinute: 2000, typos: 0, strays: 0, seed: 3 }),
    times(6, (n) => hit(fromMs + n * 3 * SECOND, 280 + n)),
    times(6, (n) => change(fromMs + n, 'password_reset_requested', by(n), at(address(n), 1 + (n % 5)))),
  );
  const { state } = flood.serial;
  let [json, entered] = [flood.json, ['299']];
  for (const round of [flood.signals.slice(0, 500), flood.signals.slice(500)]) {
    const result = sideBySide(json, bySource(round, 3), flood.sources);
    expect(result.stored.conflict).toBeUndefined();
    [json, entered] = [JSON.stringify(result.stored), [...entered, ...result.entered]];
  }
  const merged = JSON.parse(json);

  // Only the busiest sources are kept, and here all are equally busy.
  const incidents = (site) => openIncidents(site).map((incident) => ({ ...incident, sources: undefined }));
  expect(incidents(merged)).toEqual(incidents(state));
  expect(incidents(merged)).toMatchObject([{ attempts: 1300, compromisedCount: 7 }]);
  expect(entered.sort()).toEqual(flood.serial.entered.sort());
  for (const field of ['logins', 'clockMs', 'traffic', 'baseline', 'population'])
    expect(merged[field]).toEqual(state[field]);
  expect(merged.resets.recent).toHaveLength(6);
  expect(merged.health.witnesses).toBe(state.health?.witnesses);
  expect(merged.health.rhythm).toEqual(state.health?.rhythm);
});

describe('what cannot be merged', () => {
  const conflictOf = (...args: Parameters<typeof sideBySide>) => sideBySide(...args).stored.conflict;

  test('an incident that opens on either side', () => {
    const site = warmSite();
    const json = JSON.stringify(site.state);
    const quiet = [site.push(failure(T, nobody('x'), CAFE)).signal];
    const attack = stuffing(T, 300, 5).map((event) => site.push(event).signal);
    expect(conflictOf(json, [quiet, quiet])).toBeUndefined();
    expect(conflictOf(json, [quiet, attack])).toBe('news for ops');
    expect(conflictOf(json, [attack, quiet])).toBe('a campaign began, ended or changed');
  });

  test('an account that both sides list', () => {
    const { json, signals } = duringFlood([hit(T + 2 * SECOND, 280)]);
    expect(conflictOf(json, [signals, signals])).toBe('both sides listed one account');
  });

  test('an earlier failure that both sides claim', () => {
    const { json, signals } = duringFlood(stuffing(T + 2 * SECOND, 400, 50));
    const site = JSON.parse(json);
    site.attempts.push({ ...signals[0], source: '203.0.113.1' });
    expect(conflictOf(JSON.stringify(site), bySource(signals, 2))).toMatch(/counted one attempt/);
  });

  test('a field without a rule that both sides change', () => {
    const { json } = duringFlood();
    expect(conflictOf(json, [[], []], new Map(), (site) => (site.campaigns[0].novel = 1))).toBe('novel');
  });
});
