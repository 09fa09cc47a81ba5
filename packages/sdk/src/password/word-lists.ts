export interface WordLists {
  passwords: Set<string>;
  words: Set<string>;
}

let loading: Promise<WordLists> | undefined;

async function load(): Promise<WordLists> {
  const { passwords, words } = await import('./word-data.js');
  return { passwords: new Set(passwords.split('\n')), words: new Set(words.split('\n')) };
}

/** Loaded at the first check, so that an app that checks no passwords does not pay for them. */
export const wordLists = (): Promise<WordLists> => (loading ??= load());
