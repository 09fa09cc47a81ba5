export interface WordLists {
  passwords: Set<string>;
  words: Set<string>;
}

let loading: Promise<WordLists> | undefined;

async function load(): Promise<WordLists> {
  const [common, english] = await Promise.all([
    import('@zxcvbn-ts/language-common'),
    import('@zxcvbn-ts/language-en'),
  ]);
  return {
    passwords: new Set(common.dictionary['passwords-common']),
    words: new Set([common.dictionary['diceware-common'], ...Object.values(english.dictionary)].flat()),
  };
}

/** Loaded at the first check, so that an app that checks no passwords does not pay for them. */
export const wordLists = (): Promise<WordLists> => (loading ??= load());
