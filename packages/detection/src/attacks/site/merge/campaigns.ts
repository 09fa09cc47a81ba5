import { MAX_REMEMBERED } from '../../attribution/compromised.js';
import type { Campaign } from '../../campaigns/campaign.js';
import {
  conflict,
  earliest,
  isSame,
  latest,
  latestItems,
  type Merge,
  mergeFields,
  sum,
  sums,
} from './fields.js';
import { mergeCounts, mergeDistinct } from './sketches.js';

/** What decides which logins a campaign takes in, and what ops has been told. Both sides must have worked with the same. */
const outline = (campaigns: Campaign[]): unknown =>
  campaigns.map((campaign) => [
    campaign.id,
    campaign.kind,
    campaign.closedAtMs,
    campaign.paused,
    campaign.dismissed,
    campaign.historic,
    campaign.broad,
    campaign.spread,
    campaign.seenKinds !== undefined,
    campaign.targets,
    campaign.announced,
  ]);

const mergeCampaign = mergeFields<Campaign>({
  firstMs: earliest,
  lastMs: latest,
  confirmedMs: latest,
  confirmedAtLogin: latest,
  hostileSources: sum,
  attempts: sum,
  hosted: sum,
  successes: sum,
  familiarSuccesses: sum,
  compromisedCount: sum,
  kinds: sums,
  seenKinds: sums,
  accounts: mergeDistinct,
  addresses: mergeDistinct,
  sources: mergeCounts,
  networks: mergeCounts,
  countries: mergeCounts,
  families: mergeCounts,
  evidence: (_, mine, theirs) => ({ ...mine, ...theirs }),
  compromised(base, mine, theirs) {
    if (mine.some((target) => theirs.includes(target) && !base.includes(target)))
      conflict('both sides listed one account');
    return latestItems<number>(MAX_REMEMBERED, (target) => target)(base, mine, theirs);
  },
});

export const mergeCampaigns: Merge<Campaign[]> = (base, mine, theirs) => {
  if (!isSame(outline(base), outline(mine)) || !isSame(outline(base), outline(theirs)))
    conflict('a campaign began, ended or changed');
  return theirs.map((campaign, index) =>
    mergeCampaign(base[index] as Campaign, mine[index] as Campaign, campaign),
  );
};
