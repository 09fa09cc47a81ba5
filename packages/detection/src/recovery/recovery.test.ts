import { isPasswordResetRequired, recoverAccount, undoRecovery } from '#detection';
import {
  at,
  CAFE,
  change,
  DAY,
  HOME,
  HOUR,
  MINUTE,
  OTHER,
  PHONE,
  START,
  success,
  TestSite,
  times,
  withAna,
} from '../../../../test/support/detection.js';

const T = 7 * DAY;
const NOW = START + T + HOUR;
const ELSEWHERE = at('85.0.0.1', 5);
const TABLET = { device: { label: 'Safari on iPad', family: 'iPad', kind: 'tablet' } };

const signIn = (site: TestSite, sessionId: string, timeMs: number, ...parts) =>
  site.push(success(timeMs, { sessionId }, ...parts));

/** Returns the sessions that stay. */
function deny(site: TestSite, { login }, answeredAt?: string): string[] {
  const all = site.sessionsOf('id:ana');
  const { sessions } = recoverAccount(site.profile(), all, { login, nowMs: NOW, answeredAt }, site.settings);
  return all.filter((session) => !sessions.includes(session)).map(({ id }) => id);
}

describe('a "No" keeps', () => {
  test('a phone that the owner has used for days, and not one from yesterday', () => {
    const site = withAna();
    times(3, (day) => signIn(site, 'phone', (3 + day) * DAY, PHONE, ELSEWHERE));
    signIn(site, 'tablet', T - DAY, TABLET);
    expect(deny(site, signIn(site, 'his', T, OTHER, CAFE))).toEqual(['phone']);
  });

  test('no browser that the intruder tried days before, from wherever', () => {
    const site = withAna();
    signIn(site, 'probe', 2 * DAY, PHONE, ELSEWHERE);
    times(4, (hour) => signIn(site, 'patient', 3 * DAY + hour * HOUR, TABLET, CAFE));
    signIn(site, 'laptop', T - HOUR);
    expect(deny(site, signIn(site, 'his', T, OTHER, CAFE))).toEqual(['laptop']);
  });

  test('the owner’s laptop when the intruder is a housemate', () => {
    const site = withAna();
    signIn(site, 'laptop', T - HOUR);
    expect(deny(site, signIn(site, 'his', T, OTHER, HOME))).toEqual(['laptop']);
    expect(site.push(success(T + 2 * HOUR)).action).toBe('allow');
  });

  test('the first device of an account that is an hour old, unless it came from his address', () => {
    for (const [place, kept] of [
      [HOME, ['first']],
      [CAFE, []],
    ]) {
      const site = new TestSite();
      signIn(site, 'first', T - HOUR, place);
      expect(deny(site, signIn(site, 'his', T, OTHER, CAFE))).toEqual(kept);
    }
  });
});

test.each([
  ['the owner’s laptop at home', [], false],
  ['a new device elsewhere', [PHONE, ELSEWHERE], false],
  ['a server that names no client', [{ network: undefined }], false],
  ['his address, with her user agent', [CAFE], true],
  ['his cookie, from another address', [OTHER, ELSEWHERE, { cookie: 'his' }], true],
])('after a password change without a session from %s', (_, parts, isRequired) => {
  const site = withAna();
  deny(site, signIn(site, 'his', T, OTHER, CAFE, { cookie: 'his' }));
  site.push(change(T + 2 * HOUR, 'password_changed', ...parts));
  expect(isPasswordResetRequired(site.profile())).toBe(isRequired);
});

test('the email that his second browser set is undone, and he cannot set it again without a session', () => {
  const site = withAna();
  const thief = { contact: { email: 'thief@example.com' } };
  const first = signIn(site, 'first', T, OTHER, CAFE);
  signIn(site, 'second', T + MINUTE, TABLET, ELSEWHERE);
  site.push(change(T + 2 * MINUTE, 'email_changed', thief, { sessionId: 'second' }));
  expect(site.profile().contact.email).toBe('thief@example.com');
  deny(site, first, 'ana@example.com');
  site.push(change(T + 2 * HOUR, 'email_changed', thief, OTHER, CAFE));
  expect(site.profile().contact.email).toBe('ana@example.com');
});

test('undo gives back the devices, places and email, and keeps what was learned since', () => {
  const site = withAna();
  const denied = signIn(site, 'hers', T, OTHER, CAFE);
  site.push(
    change(T + MINUTE, 'email_changed', { sessionId: 'hers', contact: { email: 'new@example.com' } }),
  );
  const before = structuredClone(site.profile());
  deny(site, denied, 'ana@example.com');
  site.push(success(T + 2 * HOUR));
  undoRecovery(site.profile(), before, NOW);

  expect(site.profile()).toMatchObject({ contact: { email: 'new@example.com' }, logins: before.logins + 1 });
  expect(site.push(success(T + 3 * HOUR, OTHER, CAFE))).toMatchObject({
    action: 'allow',
    reasons: [],
    mails: [],
  });
});
