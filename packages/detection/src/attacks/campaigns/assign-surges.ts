// Finds the campaign for evidence about the whole site's traffic.
import { CAMPAIGN } from '../../parameters/attacks.js';
import { listEarlierSuspects } from '../attribution/compromised.js';
import type { SuccessSurge } from '../detectors/success-surge.js';
import type { Surge } from '../detectors/surge-test.js';
import type { Observation } from '../observation.js';
import { addKind, newKinds } from '../site/kinds.js';
import { isSameGuesser } from './assign-failures.js';
import { type Attempt, type Campaign, isOpen, meanGapMs } from './campaign.js';
import { confirm, openCampaign } from './lifecycle.js';
import { followsClosely, isOfSpreadClass, resembles } from './likeness.js';
import {
  claimAttempts,
  findCampaignOfLogins,
  findLiveCampaign,
  findSpreadCampaign,
  findSuccessCampaign,
} from './membership.js';

/** A campaign that was first seen in another way, and that the surge is the rest of. */
function findCause(observation: Observation): Campaign | undefined {
  const { signal } = observation;
  return findLiveCampaign(observation, (other) => {
    if (other.kind !== 'failures') return other.seenKinds !== undefined;
    const isAlike = other.broad
      ? resembles(other, signal)
      : other.targets.length > 1 && isSameGuesser(other, signal);
    return isAlike && followsClosely(observation, other);
  });
}

/** A faint campaign is found, lost and found again. A surge that is not much faster than it takes it up again. */
function findPaused({ site, signal }: Observation, { fromMs, failures }: Surge): Campaign | undefined {
  const spanMs = signal.timeMs - fromMs;
  return site.campaigns.find(
    (campaign) =>
      campaign.paused &&
      isOpen(campaign) &&
      (spanMs >= CAMPAIGN.recurring.slowSurgeMs ||
        (spanMs / failures) * CAMPAIGN.alike.maxTimesFaster >= meanGapMs(campaign)),
  );
}

function beginSpread({ site, signal }: Observation, campaign: Campaign, surge: Surge): void {
  const { faintSurgeMs, slowSurgeMs, pauseMs } = CAMPAIGN.recurring;
  const spanMs = signal.timeMs - surge.fromMs;
  // On a busy site only the last of the surge's failures are still remembered one by one.
  const forgotten = Math.max(0, surge.failures - campaign.attempts);
  campaign.hosted +=
    campaign.attempts > 0 ? Math.round((forgotten * campaign.hosted) / campaign.attempts) : 0;
  campaign.attempts += forgotten;
  campaign.successes += surge.successes;
  if (spanMs >= slowSurgeMs && signal.timeMs - (site.faintEndedMs ?? -Infinity) < pauseMs)
    campaign.recurring = true;
  if (spanMs >= faintSurgeMs || campaign.recurring) campaign.faint = true;
}

export function assignFailureSurge(observation: Observation, surge: Surge): Campaign {
  const { site, signal } = observation;
  const running = findSpreadCampaign(observation);
  const campaign =
    running ?? findPaused(observation, surge) ?? findCause(observation) ?? openCampaign(observation);
  const isFirst = campaign.spread === undefined;
  campaign.broad = true;
  if (campaign.spread !== 'unfamiliar') campaign.spread = surge.failureClass;
  const fromMs = Math.min(surge.fromMs, running && !campaign.recurring ? campaign.firstMs : Infinity);
  // A failure that looks different may be the start of another attack, and is given time to show that.
  const belongs = (old: Attempt): boolean =>
    isFirst || resembles(campaign, old) || signal.timeMs - old.timeMs > CAMPAIGN.alike.unlikeJoinAfterMs;
  claimAttempts(
    observation,
    campaign,
    (old) => old.timeMs >= fromMs && isOfSpreadClass(campaign, old) && belongs(old),
  );
  if (isFirst) beginSpread(observation, campaign, surge);
  confirm(observation, campaign);
  site.explained = [Math.min(fromMs, campaign.firstMs), campaign.confirmedMs];
  listEarlierSuspects(observation, campaign);
  return campaign;
}

export function assignSuccessSurge(observation: Observation, surge: SuccessSurge): Campaign {
  const { site, signal } = observation;
  const earlier = site.suspects.filter(({ timeMs }) => timeMs >= surge.fromMs);
  // A list that is only partly right shows in the failures as well, and at about the same time.
  const campaign =
    findSuccessCampaign(observation) ??
    findLiveCampaign(
      observation,
      (other) =>
        other.spread !== undefined && signal.timeMs - other.firstMs <= 2 * (signal.timeMs - surge.fromMs),
    ) ??
    findCampaignOfLogins(observation, earlier) ??
    openCampaign(observation, 'successes');
  if (!campaign.seenKinds) {
    campaign.broad = true;
    campaign.seenKinds = newKinds();
    campaign.familiarSuccesses = surge.familiar;
    for (const suspect of earlier) addKind(campaign.seenKinds, suspect);
    campaign.firstMs = Math.min(campaign.firstMs, earlier[0]?.timeMs ?? Infinity);
  }
  confirm(observation, campaign);
  site.successesExplainedMs = campaign.confirmedMs;
  listEarlierSuspects(observation, campaign);
  return campaign;
}
