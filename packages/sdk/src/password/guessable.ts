import { isSequence, repeatedUnit } from './patterns.js';
import type { WordLists } from './word-lists.js';

// Each rule judges the whole password. One that merely contains a word or a name is fine.

export type Weakness = 'common' | 'dictionary_word' | 'repeat' | 'sequence' | 'name';

const LOOK_ALIKES: Record<string, string> = {
  '@': 'a',
  4: 'a',
  3: 'e',
  1: 'i',
  '!': 'i',
  0: 'o',
  $: 's',
  5: 's',
  7: 't',
};
const SHORTEST_WORD = 4;
const SHORTEST_NAME = 3;
const LONGEST_NAME = 256;
const LONGEST_TRIMMING = 4;

const lengthOf = (text: string): number => Array.from(text).length;
const withoutSeparators = (text: string): string => text.replace(/[\s\p{P}]/gu, '');
const withoutLookAlikes = (text: string): string =>
  text.replace(/[@431!0$57]/g, (sign) => LOOK_ALIKES[sign] ?? sign);

function fold(text: string): string {
  const plain = text.normalize('NFKC');
  // One ligature can unfold into eighteen letters, and a password full of them would hold the app up.
  return (plain.length <= 2 * text.length ? plain : text).toLowerCase();
}

/** `password` for `password2026!`: the digits and signs that people add to satisfy a rule are tried first. */
function withoutTrimmings(text: string): string {
  const core = /[^ -@[-`{-~](?:.*[^ -@[-`{-~])?/su.exec(text)?.[0] ?? '';
  const trimmings = withoutSeparators(text.replace(core, ''));
  const isObvious =
    trimmings.length <= LONGEST_TRIMMING || isSequence(trimmings) || repeatedUnit(trimmings) !== undefined;
  const signs = text.length - core.length - trimmings.length;
  return isObvious && signs <= LONGEST_TRIMMING && lengthOf(core) >= SHORTEST_WORD ? core : text;
}

function weaknessOf(text: string, lists: WordLists, minLength: number): Weakness | undefined {
  const forms = [text, withoutTrimmings(text)];
  // Most of a password that is rich in punctuation would go with its separators.
  const joined = forms.map(withoutSeparators).filter((form) => 2 * form.length >= text.length);
  const spellings = [...forms, ...joined].flatMap((form) => [form, withoutLookAlikes(form)]);
  if (spellings.some((spelling) => lists.passwords.has(spelling))) return 'common';
  if (spellings.some((spelling) => lists.words.has(spelling))) return 'dictionary_word';

  for (const form of [...forms, ...joined]) {
    // One stray character at either end does not save it.
    const unit =
      repeatedUnit(form) ?? (form.length > minLength ? repeatedUnit(form.slice(1, -1)) : undefined);
    if (unit !== undefined && (lengthOf(unit) < minLength || weaknessOf(unit, lists, minLength)))
      return 'repeat';
    if (isSequence(form)) return 'sequence';
  }
  return undefined;
}

/** The password with each name, and each word of a name, taken out, however they are spelled. */
function withoutNames(text: string, names: string[]): string {
  const parts = names
    .map((name) => fold(name).slice(0, LONGEST_NAME))
    .flatMap((name) => [withoutSeparators(name), ...name.split(/[^\p{L}\p{M}\p{N}]+/u)])
    .filter((part) => lengthOf(part) >= SHORTEST_NAME)
    .flatMap((part) => [part, Array.from(part).reverse().join('')])
    .sort((a, b) => b.length - a.length);
  // Each look-alike stands for one letter, so a place in one spelling is the same place in the other.
  let [rest, plain] = [text, withoutLookAlikes(text)];
  for (const part of new Set(parts.map(withoutLookAlikes))) {
    for (let at = plain.indexOf(part); at !== -1; at = plain.indexOf(part, at)) {
      rest = rest.slice(0, at) + rest.slice(at + part.length);
      plain = plain.slice(0, at) + plain.slice(at + part.length);
    }
  }
  return rest;
}

export function findWeakness(
  password: string,
  names: string[],
  lists: WordLists,
  minLength: number,
): Weakness | undefined {
  const text = fold(password);
  for (const form of [text, withoutSeparators(text)]) {
    const rest = withoutNames(form, names);
    if (rest === form) continue;
    const isMuchOfIt = 3 * (form.length - rest.length) >= text.length;
    const isLittle = isMuchOfIt && lengthOf(withoutSeparators(rest)) < minLength / 2;
    if (isLittle || weaknessOf(rest, lists, minLength)) return 'name';
  }
  return weaknessOf(text, lists, minLength);
}
