// Runs a small log as `porchlight replay --json` would, and checks it. test/scenarios/README.md describes the format.
import { readFileSync } from 'node:fs';
import { normaliseEvent, parseJson } from '#events';
import { readSettings } from '#runtime';
import { createJudge } from '../../packages/cli/src/replay/judge.js';

export async function replayScenario(path: string, env = {}): Promise<any[]> {
  const lines: any[] = [];
  const judge = await createJudge(readSettings(env), (line) => lines.push(line));
  for (const [index, text] of readFileSync(path, 'utf8').trim().split('\n').entries()) {
    const reading: any = normaliseEvent(parseJson(text), { arrivedAtMs: 0, live: false });
    expect(reading).toMatchObject({ kind: 'event' });
    judge.push({ ...reading.event, id: reading.event.id ?? `line ${index + 1}` });
  }
  judge.finish();
  return lines;
}

function expectWithin(count, [least, most]) {
  expect(count).toBeGreaterThanOrEqual(least);
  expect(count).toBeLessThanOrEqual(most);
}

function expectNames(names, present: string[] = [], absent: string[] = []) {
  expect(names).toEqual(expect.arrayContaining(present));
  for (const name of absent) expect(names).not.toContain(name);
}

function expectLogin(
  line,
  { notify, known, ip, action, label, notLabel, reasons, notReasons, points, notPoints, ...unknown },
) {
  expect(unknown).toEqual({});
  expect(line).toBeDefined();
  if (notify !== undefined) expect(line).toMatchObject({ notify });
  if (known !== undefined) expect(line).toMatchObject({ device: { known } });
  if (ip) expect(line.ip).toBe(ip);
  if (action) expect(action).toContain(line.action);
  if (label) expect(line.device.label).toMatch(new RegExp(label));
  if (notLabel) expect(line.device.label).not.toMatch(new RegExp(notLabel));
  expectNames(line.reasons, reasons, notReasons);
  expectNames(
    line.points.map(({ rule }) => rule),
    points,
    notPoints,
  );
}

export function expectScenario(lines: any[], expected) {
  const ofKind = (kind) => lines.filter((line) => line.kind === kind);
  const incidents = ofKind('incident');
  expectWithin(incidents.length, expected.incidents);
  if (expected.notices) expectWithin(lines.filter(({ notify }) => notify).length, expected.notices);
  expect(incidents.flatMap(({ compromised }) => compromised).sort()).toEqual(
    [...(expected.compromised ?? [])].sort(),
  );
  for (const { type, severity, accounts } of incidents) {
    if (expected.types) expect(expected.types).toContain(type);
    if (expected.severities) expect(expected.severities).toContain(severity);
    expect(accounts).toBeGreaterThanOrEqual(expected.accounts ?? 0);
  }
  if (expected.health) expect(ofKind('health').map(({ field }) => field)).toEqual(expected.health);
  for (const [id, login] of Object.entries<any>(expected.logins ?? {})) {
    expectLogin(
      lines.find((line) => line.id === id),
      login,
    );
  }
}
