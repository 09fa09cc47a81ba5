const KEYBOARD_WALKS = [
  '`1234567890-=',
  '~!@#$%^&*()_+',
  '01234567890',
  'qwertyuiop[]asdfghjkl;zxcvbnm,./',
  'qwertzuiopüasdfghjklöäyxcvbnm',
  'azertyuiopqsdfghjklmwxcvbn',
  'йцукенгшщзхъфывапролджэячсмитьбю',
  '1qaz2wsx3edc4rfv5tgb6yhn7ujm8ik,9ol.0p',
  'qazwsxedcrfvtgbyhnujmikolp',
  '1q2w3e4r5t6y7u8i9o0p',
  'a1b2c3d4e5f6g7h8i9j',
];

const SHORTEST_RUN = 3;
const CHARACTERS_A_RUN = 4;
const MAX_RUNS = 6;
// A text that ends with this much of its own start does not do so by chance.
const SURE_OVERLAP = 8;

const codeOf = (character: string | undefined): number => character?.codePointAt(0) ?? NaN;

/** How many characters from the start keep to one course: the same key, the alphabet or a keyboard walk. */
function runLength(characters: string[]): number {
  const keepsTo = (follows: (previous: string, next: string) => boolean): number => {
    const end = characters.findIndex(
      (next, index) => index > 0 && !follows(characters[index - 1] ?? '', next),
    );
    return end === -1 ? characters.length : end;
  };
  const lengths = [
    ...[0, 1, -1].map((step) => keepsTo((previous, next) => codeOf(next) - codeOf(previous) === step)),
    ...KEYBOARD_WALKS.flatMap((walk) => [
      keepsTo((previous, next) => walk.includes(previous + next)),
      keepsTo((previous, next) => walk.includes(next + previous)),
    ]),
  ];
  const longest = Math.max(...lengths);
  return longest >= SHORTEST_RUN ? longest : 1;
}

/** Whether the text is no more than a few runs, such as `abcdefgh12345678`. */
export function isSequence(text: string): boolean {
  const characters = Array.from(text);
  // Holding each key down adds nothing: `111222333` is `123`.
  const keys = characters.filter((character, index) => character !== characters[index - 1]);
  const allowed = Math.min(Math.ceil(characters.length / CHARACTERS_A_RUN), MAX_RUNS);
  return [characters, keys].some((rest) => {
    for (let runs = 0; runs < allowed && rest.length > 0; runs++) rest.splice(0, runLength(rest));
    return rest.length === 0;
  });
}

/** The shortest text that, said again and again, makes up this one. The last time may be cut short. */
export function repeatedUnit(text: string): string | undefined {
  const longestUnit = Math.max(text.length / 2, Math.min(text.length / 1.5, text.length - SURE_OVERLAP));
  for (let length = 1; length <= longestUnit; length++) {
    if (text.startsWith(text.slice(length))) return text.slice(0, length);
  }
  return undefined;
}
