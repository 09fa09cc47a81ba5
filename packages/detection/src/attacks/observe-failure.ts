import { pushCapped } from '../stats/capped.js';
import { isActionable } from './signal.js';
import type { Channel } from './site/baseline.js';
import { addAttempt, attemptOf, isDuring } from './campaigns/campaign.js';
import { detectGuessing, detectSource, detectSurge, isPartOfSpread } from './detectors/index.js';
import { listGuessed } from './attribution/guessed.js';
import { enter, sharesAttackAddress } from './attribution/compromised.js';
import { HOSTILE_GUESSES, isTelling, markHostile, noteTry, strangersOf, type Try } from './source.js';
import {
  campaignOfSource,
  campaignOfTarget,
  confirm,
  enlist,
  findCampaign,
  type Step,
} from './campaigns/membership.js';
import { COLUMN, count } from './site/traffic.js';

const MOST_ATTEMPTS = 150;
/** One address or one account has its own detector, and must not pass for a crowd. */
const MOST_COUNTED = { bySource: 3, byAccount: 2 };

function countStranger(step: Step, attempt: Try): Channel | undefined {
  const { site, source, signal } = step;
  const strangers = isActionable(signal) && source.honest === 0 ? strangersOf(source) : [];
  if (strangers.length > MOST_COUNTED.bySource) return undefined;
  // A site-wide campaign that comes round to the same accounts again is still running.
  const isRepeat = (signal.streak ?? 0) > MOST_COUNTED.byAccount;
  if (isRepeat && !findCampaign(step, ({ spread }) => spread !== undefined)) return undefined;
  // People mistype their own name, but hardly ever into two other people's.
  const triesOthers = strangers.filter(({ known }) => known).length > 1;
  attempt.counted = isTelling(signal) || triesOthers ? 'telling' : 'strangers';
  count(site.traffic, signal.timeMs, COLUMN.strangers);
  if (attempt.counted === 'telling') count(site.traffic, signal.timeMs, COLUMN.telling);
  return attempt.counted;
}

/** Files a failure whose source and account are in no campaign: under a site-wide one, or for looking back. */
function fileStranger(step: Step): void {
  const { site, source, signal, findings } = step;
  const spread = findCampaign(step, (other) => other.spread !== undefined && isDuring(other, signal.timeMs));
  if (!spread || !isPartOfSpread(spread, signal)) {
    pushCapped(site.attempts, attemptOf(signal), MOST_ATTEMPTS);
    return;
  }
  addAttempt(spread, signal);
  for (const suspect of source.suspects ?? []) {
    if (sharesAttackAddress(spread, source, suspect)) enter(spread, suspect, findings);
  }
}

export function observeFailure(step: Step): void {
  const { site, source, signal } = step;
  const bySource = campaignOfSource(step);
  const attempt = noteTry(source, signal, site.baseline);
  const isFirst = attempt.failures === 1;
  const isStranger = signal.fit !== 'own';
  if (!isStranger && !signal.fast && !(isFirst && bySource?.broad)) {
    if (!isFirst) return;
    count(site.traffic, signal.timeMs, COLUMN.mistakes);
    detectSource(step, bySource);
    return;
  }

  let campaign = bySource ?? campaignOfTarget(step);
  if (campaign) {
    addAttempt(campaign, signal);
    confirm(step, campaign);
    if (bySource && isStranger && !campaign.dismissed) markHostile(source, signal);
  } else {
    fileStranger(step);
    const counted = isFirst && isStranger ? countStranger(step, attempt) : undefined;
    campaign = detectGuessing(step);
    if (counted && !campaign) detectSurge(step, counted);
  }
  if (campaign) listGuessed(step, campaign);
  const isGuesser = attempt.failures >= HOSTILE_GUESSES && isStranger && isActionable(signal);
  if (campaign && !bySource && isGuesser) enlist(step, campaign);
  if (isFirst) detectSource(step, bySource);
}
