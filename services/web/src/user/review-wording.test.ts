import { brandsOf } from '#mail';
import { translatorFor } from '#presentation';
import { readSettings } from '#runtime';
import { reviewWording } from './review-wording.js';

const brand = brandsOf(readSettings({}))('default');
const login = { eventId: 'e1' };
const judged = (reason: string) => ({
  kind: 'confirm_login',
  login,
  verdict: { action: 'verify', reasons: [reason] },
});
const NOTICES = {
  login: judged('new_device'),
  session: judged('session_moved'),
  secondFactor: { kind: 'second_factor_failed', login },
  pushBombing: { kind: 'push_bombing', login },
  change: { kind: 'password_changed' },
};

function wordsOf(notice: any, locale: string, enforces?: []): string {
  const { say } = translatorFor(brand, { locale }, enforces);
  return Object.values(reviewWording(notice))
    .map((key) => say(key))
    .join('\n');
}

describe.each([
  ['en', /We('ll)? (sign|end)/i],
  ['de', /[Ww]ir (melden|beenden|haben)|melden wir/],
])('in %s', (locale, claim) => {
  test.each(Object.entries(NOTICES))(
    'the pages about a %s claim a sign-out only if the app does it',
    (_, notice) => {
      expect(wordsOf(notice, locale)).toMatch(claim);
      expect(wordsOf(notice, locale, [])).not.toMatch(claim);
    },
  );
});

test('a failed second factor is not called a sign-in, and leaves nobody signed in', () => {
  for (const enforces of [undefined, [] as []]) {
    const words = wordsOf(NOTICES.secondFactor, 'en', enforces);
    expect(words).toContain('did not get in');
    expect(words).not.toMatch(/this sign-in|still be signed in|device shown above/);
  }
});

test('the owner of a stolen session hears that it ends for her too, and of malware', () => {
  expect(wordsOf(NOTICES.session, 'en')).toMatch(/on your own device too[^]*Malware/);
});
