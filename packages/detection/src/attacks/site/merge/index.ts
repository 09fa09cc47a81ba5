// Lets several replicas observe one app at once, each on its own copy of the site's state.
import type { MailBudget } from '../../../risk/mail-budget.js';
import { rounded } from '../../../stats/decay.js';
import type { Attempt } from '../../campaigns/campaign.js';
import { MAX_RECENT } from '../../detectors/reset-flood.js';
import type { Finding } from '../../incident.js';
import { MAX_UNCLAIMED } from '../../observe-failure.js';
import { MAX_SUSPECTS } from '../../observe-success.js';
import type { Signal } from '../../signal.js';
import { parseSiteState } from '../../stored.js';
import type { Population } from '../population.js';
import type { SiteState } from '../state.js';
import { addTrafficSince } from '../traffic.js';
import { mergeCampaigns } from './campaigns.js';
import {
  conflict,
  eitherSide,
  isSame,
  latest,
  latestItems,
  type Merge,
  MergeConflict,
  mergeFields,
  type Rules,
  sum,
  sums,
} from './fields.js';
import { mergeHealth } from './health.js';
import { mergeCounts } from './sketches.js';

const keyOf = ({ timeMs, source, target }: Attempt): string => `${timeMs} ${source} ${target}`;

/**
 * For counts that are halved now and then. What a batch added before it halved them cannot be told, so it is left out.
 * Only their shares are used, and those hardly change for it.
 */
function mergeSample<Sample extends { logins: number }>(rules: Rules<Sample>): Merge<Sample> {
  const merge = mergeFields(rules);
  return (base, mine, theirs) => {
    if (mine.logins >= base.logins) return merge(base, mine, theirs);
    return theirs.logins >= base.logins ? mine : theirs;
  };
}

const RULES: Rules<SiteState> = {
  logins: sum,
  clockMs: latest,
  traffic: addTrafficSince,
  // Replicas that pass the same moment learn the same buckets.
  baseline: (base, mine, theirs) =>
    isSame(mine, theirs) ? mine : eitherSide(base, mine, theirs, 'baseline'),
  population: mergeSample<Population>({
    logins: sum,
    countries: mergeCounts,
    networks: mergeCounts,
    families: mergeCounts,
    fits: mergeCounts,
    kinds: sums,
    roaming: mergeSample<MailBudget>({ logins: sum, byRank: sums }),
  }),
  campaigns: mergeCampaigns,
  attempts: latestItems(MAX_UNCLAIMED, keyOf),
  suspects: latestItems<Signal>(MAX_SUSPECTS, keyOf),
  claimsAcrossSources: sum,
  explained: (_, mine, theirs) => (mine[1] > theirs[1] ? mine : theirs),
  successesExplainedMs: latest,
  resets: mergeFields<SiteState['resets']>({
    recent: latestItems(MAX_RECENT, keyOf),
    count: (...counts) => rounded(sum(...counts)),
    atMs: latest,
  }),
};

const unclaimedOf = ({ attempts, resets }: SiteState): Attempt[] => [...attempts, ...resets.recent];

export interface SiteCopy {
  /** The state to observe a batch on. */
  site: SiteState;
  /**
   * Adds what the batch did to `site` to the state that is stored by now, and returns that.
   * Where the order of the batches would have mattered, it returns the reason instead.
   */
  mergeInto(stored: SiteState, signals: Signal[], findings: Finding[]): SiteState | { conflict: string };
}

export function copySite(json: string): SiteCopy {
  const [base, site] = [parseSiteState(json), parseSiteState(json)];
  const unclaimed = unclaimedOf(site);

  /** An attempt that has left the stored lists was either claimed there, or pushed out by newer ones. */
  function mayBothHaveClaimed(stored: SiteState): boolean {
    if ([site, stored].every((side) => side.claimsAcrossSources === base.claimsAcrossSources)) return false;
    const left = new Set(unclaimedOf(stored).map(keyOf));
    return unclaimedOf(base).some((old, index) => unclaimed[index]?.claimed && !left.has(keyOf(old)));
  }

  return {
    site,
    mergeInto(stored, signals, findings) {
      try {
        // Other findings describe the whole site, of which this copy has seen only a part.
        if (findings.some(({ kind }) => kind !== 'entered' && kind !== 'guessed')) conflict('news for ops');
        if (mayBothHaveClaimed(stored)) conflict('both sides may have counted one attempt');
        return mergeFields<SiteState>({ ...RULES, health: mergeHealth(signals) })(base, site, stored);
      } catch (error) {
        if (error instanceof MergeConflict) return { conflict: error.message };
        throw error;
      }
    },
  };
}
