import { LRUCache } from 'lru-cache';
import { RE2JS } from 're2js';
import { LIMITS } from './limits.js';

const REMEMBERED_TEXTS = 200;

export interface Pattern {
  /** In RE2 instructions. */
  size: number;
  test: (text: string) => boolean;
}

/** Throws if RE2 does not take the pattern. */
export function compilePattern(source: string): Pattern {
  const program = RE2JS.compile(source);
  // Most logins come with one of a few user agents.
  const answers = new LRUCache<string, boolean>({
    max: REMEMBERED_TEXTS,
    // Not `test`: it builds an automaton as it goes, which a crafted text can make ten times slower.
    memoMethod: (text) => program.matcher(text).find(),
  });
  return { size: program.programSize(), test: (text) => answers.memo(text.slice(0, LIMITS.matchedLength)) };
}
