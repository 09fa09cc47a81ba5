import type { AccountKey } from '#events';
import { hashOf } from '../stats/hash.js';
import type { SiteState } from './site/state.js';
import type { SourceState } from './source.js';

/** Removes an erased account's logins from a site's state. It stays in the totals. */
export function forgetAccount(site: SiteState, account: AccountKey): void {
  const erased = hashOf(account);
  site.suspects = site.suspects.filter(({ target }) => target !== erased);
  site.attempts = site.attempts.filter(({ target }) => target !== erased);
  site.resets.recent = site.resets.recent.filter(({ target }) => target !== erased);
  if (site.health) site.health.deferred &&= site.health.deferred.filter(({ target }) => target !== erased);
  for (const campaign of site.campaigns) {
    campaign.compromised = campaign.compromised.filter((hash) => hash !== erased);
    campaign.guessed &&= campaign.guessed.filter((hash) => hash !== erased);
  }
}

export function forgetAccountInSource(source: SourceState, account: AccountKey): void {
  const erased = hashOf(account);
  source.suspects &&= source.suspects.filter(({ target }) => target !== erased);
  source.denials &&= source.denials.filter(({ target }) => target !== erased);
  source.regulars &&= source.regulars.filter((hash) => hash !== erased);
  source.tries = source.tries.filter(({ target }) => target !== erased);
}
