/** Rules run on every login, so their size and their cost are bounded when they are saved. */
export const LIMITS = {
  documentBytes: 16 * 2 ** 20,
  rules: 200,
  lists: 100,
  /** In all of a document's lists together, and in each followed list. */
  entries: 250_000,
  entryLength: 256,
  nameLength: 64,
  noteLength: 500,
  conditionLength: 2000,
  /** Operations that all conditions together may need for one login. */
  steps: 10_000,
  /** How many turns a loop over `reasons` is charged. */
  reasons: 20,
  patternLength: 256,
  /** RE2 instructions in all patterns together. Matching takes at most this many steps for each character. */
  patternSize: 1000,
  /** A pattern sees this much of a text, which is the whole of any user agent. */
  matchedLength: 1024,
} as const;
