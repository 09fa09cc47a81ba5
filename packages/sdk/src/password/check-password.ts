import { textOf } from '../event.js';
import { findWeakness, type Weakness } from './guessable.js';
import { lookUpBreaches, PWNED_PASSWORDS_URL } from './pwned.js';
import { wordLists } from './word-lists.js';

export interface PasswordOptions {
  /** The password is only ever used with a second factor, so 8 characters are enough. */
  mfa?: boolean;
  /** What a guesser would try first: the service's name, and the user's name, username and address. */
  names?: (string | null | undefined)[];
  /** Also ask Pwned Passwords, or the mirror whose range URL this is. */
  pwned?: boolean | string;
}

export type PasswordCheck =
  | { ok: true; pwned: 'off' | 'passed' | 'unreachable' }
  | { ok: false; code: 'too_short' | 'too_long' | 'breached' | Weakness; /** Fit to show. */ reason: string };

const MIN_LENGTH = 15;
const MIN_LENGTH_WITH_MFA = 8;
const MAX_LENGTH = 1024;

const ADVICE = 'A few unrelated words make a good password.';
const REASONS = {
  common: 'This is one of the most common passwords, or very close to one.',
  dictionary_word: 'A single word or name is easy to guess.',
  repeat: 'Repeating something does not make it hard to guess.',
  sequence: 'Runs such as “abcd”, “1234” or “qwerty” are easy to guess.',
  name: 'This is little more than your name or the name of this service.',
  breached: 'This password has appeared in a data breach, so attackers will try it.',
};

/** Judges a new password by NIST SP 800-63B-4, section 3.1.1.2. Hash it as `password.normalize('NFC')`. */
export async function checkPassword(password: string, options: PasswordOptions = {}): Promise<PasswordCheck> {
  const { mfa = false, names = [], pwned = false } = options;
  const minLength = mfa ? MIN_LENGTH_WITH_MFA : MIN_LENGTH;
  // A form without the field gives no string at all.
  const typed = typeof password === 'string' ? password : '';
  // Normalising joins at most four code points into one, and each takes at most two units.
  const normalised = typed.length > 8 * MAX_LENGTH ? typed : typed.normalize('NFC');
  const { length } = Array.from(normalised.slice(0, 8 * MAX_LENGTH));
  if (length < minLength) {
    return { ok: false, code: 'too_short', reason: `Use at least ${minLength} characters. ${ADVICE}` };
  }
  if (length > MAX_LENGTH)
    return { ok: false, code: 'too_long', reason: `Use at most ${MAX_LENGTH} characters.` };

  const refusal = (code: keyof typeof REASONS): PasswordCheck => ({
    ok: false,
    code,
    reason: `${REASONS[code]} ${ADVICE}`,
  });
  const knownNames = names.flatMap((name) => textOf(name) ?? []);
  const weakness = findWeakness(normalised, knownNames, await wordLists(), minLength);
  if (weakness) return refusal(weakness);

  if (!pwned) return { ok: true, pwned: 'off' };
  const result = await lookUpBreaches(normalised, pwned === true ? PWNED_PASSWORDS_URL : pwned);
  return result === 'found' ? refusal('breached') : { ok: true, pwned: result };
}
