import { readdirSync, readFileSync } from 'node:fs';
import { createReplayer, detectionSettingsOf } from '#detection';
import { accountOfName, normaliseEvent, parseJson, resolveAccount } from '#events';
import { createEnricher } from '#fingerprint';

const folder = new URL('cases/', import.meta.url);
const read = (name) => readFileSync(new URL(name, folder), 'utf8');
const cases = Object.entries<any>(JSON.parse(read('expected.json')));
const enricher = await createEnricher({});

function replay(name) {
  const replayer = createReplayer(detectionSettingsOf({}));
  const directory = new Map();
  const results = read(`${name}.ndjson`)
    .trim()
    .split('\n')
    .map((line, index) => {
      const reading: any = normaliseEvent(parseJson(line), { arrivedAtMs: 0, live: false });
      expect(reading).toMatchObject({ kind: 'event' });
      const event = { ...reading.event, id: reading.event.id ?? `line ${index}` };
      const nameKey =
        event.username === undefined ? undefined : accountOfName(event.username, (folded) => folded);
      return { event, ...replayer.push(enricher.enrich(event, resolveAccount(event, nameKey, directory))) };
    });
  return { results, findings: results.flatMap(({ findings }) => findings) as any[] };
}

function expectLogin({ event, judgement: { verdict, device, notices } }: any, expected) {
  if ('notify' in expected) expect(notices.length > 0).toBe(expected.notify);
  if ('known' in expected) expect(device.known).toBe(expected.known);
  if (expected.ip) expect(event.ip).toBe(expected.ip);
  if (expected.action) expect(expected.action).toContain(verdict.action);
  if (expected.label) expect(device.label).toMatch(new RegExp(expected.label));
  if (expected.notLabel) expect(device.label).not.toMatch(new RegExp(expected.notLabel));
  expect(verdict.reasons).toEqual(expect.arrayContaining(expected.reasons ?? []));
  for (const reason of expected.notReasons ?? []) expect(verdict.reasons).not.toContain(reason);
}

function expectWithin(count, [least, most]) {
  expect(count).toBeGreaterThanOrEqual(least);
  expect(count).toBeLessThanOrEqual(most);
}

test('every file has its expectations', () => {
  const files = readdirSync(folder).filter((name) => name.endsWith('.ndjson'));
  expect(cases.map(([name]) => `${name}.ndjson`).sort()).toEqual(files.sort());
});

test.each(cases.map(([name, expected]) => [name, expected.why, expected]))(
  '%s: %s',
  (name, _why, expected) => {
    const { results, findings } = replay(name);
    expectWithin(findings.filter(({ kind }) => kind === 'opened').length, expected.incidents);
    if (expected.notices) {
      expectWithin(results.filter(({ judgement }) => judgement.notices.length > 0).length, expected.notices);
    }
    expect(findings.filter(({ kind }) => kind === 'entered').map(({ user }) => user)).toEqual(
      expected.compromised ?? [],
    );
    for (const [id, login] of Object.entries(expected.logins)) {
      expectLogin(
        results.find(({ event }) => event.id === id),
        login,
      );
    }
  },
);
