import type { RuleSet } from '#rules';
import type { Settings } from '#runtime';

/** The libraries behind rules take a while to load, so a replay without rules leaves them alone. */
export async function loadRules(settings: Settings, flag: string | undefined): Promise<RuleSet | undefined> {
  const file = flag ?? settings.PORCHLIGHT_RULES_FILE;
  if (file === undefined && settings.PORCHLIGHT_FOLLOWED_LISTS.length === 0) return undefined;
  const { loadRulesOffline } = await import('#rulebook');
  return loadRulesOffline(settings, file);
}
