import { compileRules, compileText, EMPTY_DOCUMENT, List, type RuleSet } from '#rules';
import { describeError, OperatorError, type Settings } from '#runtime';
import { readFollowedList, readTextFile } from './read-source.js';

/** Rules for a command that has no database. It reads each followed list once. */
export async function loadRulesOffline(settings: Settings, file: string | undefined): Promise<RuleSet> {
  const followed = new Map<string, List>();
  for (const list of settings.PORCHLIGHT_FOLLOWED_LISTS) {
    const entries = await readFollowedList(list).catch((error: unknown) => {
      throw new OperatorError(`PORCHLIGHT_FOLLOWED_LISTS, ${list.name}: ${describeError(error)}`);
    });
    followed.set(list.name, new List(entries));
  }
  if (file === undefined) return compileRules(EMPTY_DOCUMENT, followed);
  try {
    return compileText(readTextFile(file), followed);
  } catch (error) {
    throw new OperatorError(`${file}: ${describeError(error)}`);
  }
}
