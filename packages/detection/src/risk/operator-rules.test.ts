import { denyLogin, listDevices } from '#detection';
import { compileRules, readDocument } from '#rules';
import { ABROAD, at, DAY, HOUR, OTHER, START, success, withAna } from '../../../../test/support/detection.js';

const LATER = 7 * DAY;
const blocking = (when: string) =>
  compileRules(readDocument({ rules: [{ name: 'r', when, action: 'block' }] }));

test("a rule's block leaves no mark on the owner once the rule is gone", () => {
  const site = Object.assign(withAna(), { rules: blocking('true') as any });
  expect(site.push(success(LATER))).toMatchObject({ action: 'block', reasons: ['rule'], mails: [] });
  site.rules = undefined;
  expect(site.push(success(LATER + HOUR))).toMatchObject({ action: 'allow', reasons: [], mails: [] });
});

test('a device that a rule blocks never becomes known by waiting', () => {
  const site = Object.assign(withAna(), { rules: blocking('!device.known') as any });
  const stranger = (timeMs: number) => site.push(success(timeMs, OTHER, ABROAD));
  expect([stranger(LATER).action, stranger(LATER + 9 * DAY).action]).toEqual(['block', 'block']);
  expect(listDevices(site.profile()).filter(({ trusted }) => trusted)).toHaveLength(1);

  site.rules = undefined;
  expect(stranger(LATER + 20 * DAY)).toMatchObject({ action: 'verify', mails: ['confirm_login'] });
});

describe('a lifted block', () => {
  function lifted() {
    const site = Object.assign(withAna(), { rules: blocking('true') });
    const { network, device } = success(LATER, OTHER, ABROAD);
    site.profile().lift = { atMs: START + LATER, source: network.source, family: device.family };
    return site;
  }

  test('holds for one client, for a day', () => {
    const site = lifted();
    const attempts = [
      success(LATER + HOUR, ABROAD),
      success(LATER + HOUR, OTHER, at('198.51.100.77', 64_999)),
      success(LATER + HOUR, OTHER, ABROAD),
      success(LATER + DAY, OTHER, ABROAD),
    ];
    expect(attempts.map((attempt) => site.push(attempt).action)).toEqual([
      'block',
      'block',
      'allow',
      'block',
    ]);
  });

  test('still mails the owner, and ends with their "No"', () => {
    const site = lifted();
    const { login, mails } = site.push(success(LATER + HOUR, OTHER, ABROAD));
    expect(mails).toEqual(['new_login']);
    denyLogin(site.profile(), login, START + LATER + 2 * HOUR);
    expect(site.push(success(LATER + 3 * HOUR, OTHER, ABROAD)).action).toBe('block');
  });
});
