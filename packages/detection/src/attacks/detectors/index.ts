import { pushCapped } from '../../stats/capped.js';
import { isActionable, type Signal } from '../signal.js';
import { HOUR_MS } from '../../time.js';
import { type Channel, logOfSize } from '../site/baseline.js';
import {
  addAttempt,
  type Attempt,
  type Campaign,
  isScattered,
  networkNameOf,
} from '../campaigns/campaign.js';
import { countOf } from '../../stats/counts.js';
import { countDistinct } from '../../stats/distinct.js';
import { enter, isLikelyHit } from '../attribution/compromised.js';
import { describeSpan } from '../campaigns/report.js';
import { isTelling, strangersOf } from '../source.js';
import { claim, confirm, enlist, findCampaign, open, type Step } from '../campaigns/membership.js';
import { findSurge, type Surge } from './surge-test.js';

const MOST_TARGETS = 50;
const LOOK_BACK_MS = 6 * HOUR_MS;
const SOURCE = { evidence: 13, accounts: 5 };
const SURGE = { evidence: 14, strangers: { strangers: 12, telling: 8 } };
/** Far less is needed to believe that an attack goes on than that one has begun. */
const STILL_SURGING = { evidence: 5, strangers: 3 };

/** One address fails on many accounts. */
export function detectSource(step: Step, own: Campaign | undefined): void {
  const { site, source, signal, settings } = step;
  if (!isActionable(signal) || own?.broad || source.tries.length < 2) return;
  const broad = findCampaign(step, (campaign) => campaign.broad && !campaign.dismissed);
  const isProven =
    source.evidence >= (SOURCE.evidence + logOfSize(site.baseline)) / settings.sensitivity &&
    source.tries.length >= SOURCE.accounts;
  // While an attack runs, an address that acts like it needs less proof, unless many people share it.
  const isAlike =
    broad !== undefined &&
    signal.via !== 'carrier' &&
    source.evidence > 4 &&
    (strangersOf(source).length >= 5 || source.tries.filter(isTelling).length >= (broad.spread ? 2 : 3));
  if (!isProven && !isAlike) return;
  const campaign = broad ?? own ?? open(step);
  campaign.broad = true;
  const span = describeSpan(signal.timeMs - (source.tries[0]?.timeMs ?? signal.timeMs));
  const what =
    signal.target === undefined ? `${source.tries.length} times` : `on ${source.tries.length} accounts`;
  campaign.evidence.source ??= `${signal.source} failed ${what} in ${span}, with no success to explain it.`;
  enlist(step, campaign);
}

/** A botnet that moves on to its next account is known by its networks or its user agent. */
const isSameGuesser = (campaign: Campaign, signal: Signal): boolean =>
  countOf(campaign.sources, signal.source) > 0 ||
  (isScattered(campaign) &&
    countOf(campaign.networks, networkNameOf(signal) ?? '') +
      countOf(campaign.families, signal.family ?? '') >
      0);

/** One account fails over and over, from wherever. Returns the campaign that it is part of. */
export function detectGuessing(step: Step): Campaign | undefined {
  const { site, signal, settings } = step;
  const { target, streak = 0, guessing = 0 } = signal;
  if (target === undefined || guessing * settings.sensitivity < 1 + logOfSize(site.baseline) / 5)
    return undefined;
  // A spray that comes round often enough piles up on every account, and is still one attack.
  const broad = findCampaign(step, (campaign) => campaign.broad && !campaign.dismissed);
  if (broad && streak < (4 * broad.attempts) / Math.max(1, countDistinct(broad.accounts))) return undefined;
  const campaign =
    findCampaign(step, (other) => !other.broad && !other.dismissed && isSameGuesser(other, signal)) ??
    open(step);
  pushCapped(campaign.targets, target, MOST_TARGETS);
  const claimed = claim(
    step,
    campaign,
    (old) => old.target === target && signal.timeMs - old.timeMs < LOOK_BACK_MS,
  );
  if (claimed.length < streak) addAttempt(campaign, signal, streak - claimed.length);
  campaign.evidence.account ??= signal.fast
    ? `One account failed ${streak} times, faster than a person types.`
    : `One account failed ${streak} times from places where its owner has not been.`;
  confirm(step, campaign);
  return campaign;
}

function describeSurge({ channel, strangers, successes, ordinary, fromMs }: Surge, timeMs: number): string {
  const what =
    channel === 'telling'
      ? 'far from their accounts’ usual devices and networks'
      : 'from unfamiliar places or on no account';
  return `${strangers} logins failed ${what} in ${describeSpan(timeMs - fromMs)}, beside ${successes} that succeeded. Up to ${Math.ceil(ordinary)} would be ordinary.`;
}

export const isPartOfSpread = (campaign: Campaign, attempt: Attempt): boolean =>
  attempt.fit !== 'own' &&
  (campaign.spread === 'strangers' || isTelling(attempt) || countOf(campaign.sources, attempt.source) > 0);

/** The whole site has more strangers than is ordinary for it. */
export function detectSurge(step: Step, counted: Channel): void {
  const { site, signal, settings } = step;
  const { timeMs } = signal;
  const running = findCampaign(step, (campaign) => campaign.spread !== undefined);
  const explainedMs = site.explained && timeMs >= site.explained[0] ? site.explained[1] : -Infinity;
  const look = (channel: Channel): Surge | undefined => {
    const goesOn = running?.spread === 'strangers' || running?.spread === channel;
    return findSurge(site.traffic, site.baseline, {
      channel,
      timeMs,
      afterMs: running && !goesOn ? running.firstMs - 1 : explainedMs,
      exceptTelling: running !== undefined && !goesOn,
      leastStrangers: goesOn ? STILL_SURGING.strangers : SURGE.strangers[channel] / settings.sensitivity,
      leastEvidence: goesOn ? STILL_SURGING.evidence : SURGE.evidence / settings.sensitivity,
    });
  };
  const surge = (counted === 'telling' ? look('telling') : undefined) ?? look('strangers');
  if (!surge) return;

  const isItsCause = (other: Campaign): boolean =>
    !other.dismissed && (other.broad || (other.targets.length > 1 && isSameGuesser(other, signal)));
  const campaign = running ?? findCampaign(step, isItsCause) ?? open(step);
  const isFirst = campaign.spread === undefined;
  campaign.broad = true;
  if (campaign.spread !== 'strangers') campaign.spread = surge.channel;
  campaign.evidence.site ??= describeSurge(surge, timeMs);
  const fromMs = Math.min(surge.fromMs, isFirst ? Infinity : campaign.firstMs);
  claim(step, campaign, (old) => old.timeMs >= fromMs && isPartOfSpread(campaign, old));
  if (isFirst) {
    // On a busy site the look-back holds only the last of them.
    campaign.attempts = Math.max(campaign.attempts, surge.strangers);
    campaign.successes += surge.successes;
  }
  confirm(step, campaign);
  site.explained = [Math.min(fromMs, campaign.firstMs), campaign.confirmedMs];
  site.suspects = site.suspects.filter((suspect) => {
    const isHit = isLikelyHit(site, campaign, suspect);
    if (isHit) enter(campaign, suspect, step.findings);
    return !isHit;
  });
}
