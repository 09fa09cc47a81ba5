import { pushCapped } from '../capped.js';
import type { Finding } from '../incident.js';
import type { DetectionSettings } from '../settings.js';
import { isActionable, type Signal } from '../signal.js';
import { DAY_MS } from '../time.js';
import { type Channel, learnBaseline } from './baseline.js';
import { addAttempt, type Attempt, type Campaign, isDuring, retractAttempts } from './campaign.js';
import {
  confirm,
  detectGuessing,
  detectSource,
  detectSurge,
  enlist,
  findCampaign,
  isPartOfSpread,
  type Step,
} from './detectors.js';
import { enter, isHitFrom, isLikelyHit } from './hits.js';
import { addToPopulation } from './population.js';
import { watchProxy } from './proxy.js';
import { announce } from './report.js';
import { closeQuiet, forgetClosed, isOpen, type SiteState } from './site.js';
import {
  creditSuccess,
  forgiveTries,
  HOSTILE_GUESSES,
  isTelling,
  markHostile,
  noteTry,
  sourceAt,
  type Sources,
  strangersOf,
  type Try,
} from './source.js';
import { COLUMN, count, recount, WIDTH_MS } from './traffic.js';

const MOST_ATTEMPTS = 150;
const MOST_SUSPECTS = 40;
const MOST_SUSPECTS_A_SOURCE = 4;
/** One address or one account has its own detector, and must not pass for a crowd. */
const MOST_COUNTED = { bySource: 3, byAccount: 2 };

/** What goes on for this long is the site's new normal. */
const NORMAL_AFTER_MS = 3 * DAY_MS;

/** The campaign that a source is part of. Once that is over, the source starts afresh. */
function campaignOfSource(step: Step): Campaign | undefined {
  const { source, signal } = step;
  if (source.incidentId === undefined) return undefined;
  const campaign = findCampaign(step, ({ id }) => id === source.incidentId);
  if (step.site.dismissed.includes(source.incidentId)) delete source.hostileUntilMs;
  if (campaign || signal.timeMs < source.lastMs) return campaign;
  delete source.incidentId;
  Object.assign(source, { evidence: 0, tries: [] });
  return undefined;
}

const campaignOfTarget = (step: Step): Campaign | undefined =>
  findCampaign(step, ({ targets }) => targets.includes(step.signal.target ?? -1));

function countStranger({ site, source, signal }: Step, attempt: Try): Channel | undefined {
  const strangers = isActionable(signal) && source.honest === 0 ? strangersOf(source) : [];
  if (strangers.length > MOST_COUNTED.bySource || (signal.streak ?? 0) > MOST_COUNTED.byAccount)
    return undefined;
  // People mistype their own name, but hardly ever into two other people's.
  const triesOthers = strangers.filter(({ known }) => known).length > 1;
  attempt.counted = isTelling(signal) || triesOthers ? 'telling' : 'strangers';
  count(site.traffic, signal.timeMs, COLUMN.strangers);
  if (attempt.counted === 'telling') count(site.traffic, signal.timeMs, COLUMN.telling);
  return attempt.counted;
}

function attemptOf({
  timeMs,
  source,
  fit,
  target,
  known,
  via,
  asn,
  owner,
  country,
  family,
}: Signal): Attempt {
  return { timeMs, source, fit, target, known, via, asn, owner, country, family };
}

function observeFailure(step: Step): void {
  const { site, source, signal } = step;
  const bySource = campaignOfSource(step);
  const attempt = noteTry(source, signal, site.baseline);
  const isFirst = attempt.failures === 1;
  if (signal.fit === 'own' && !signal.fast && !(isFirst && bySource?.broad)) {
    if (isFirst) count(site.traffic, signal.timeMs, COLUMN.mistakes);
    if (isFirst) detectSource(step, bySource);
    return;
  }

  let campaign = bySource ?? campaignOfTarget(step);
  if (campaign) {
    addAttempt(campaign, signal);
    confirm(step, campaign);
    if (bySource && signal.fit !== 'own' && !campaign.dismissed) markHostile(source, signal);
  } else {
    const spread = findCampaign(
      step,
      (other) => other.spread !== undefined && isDuring(other, signal.timeMs),
    );
    if (spread && isPartOfSpread(spread, signal)) addAttempt(spread, signal);
    else pushCapped(site.attempts, attemptOf(signal), MOST_ATTEMPTS);
    const counted = isFirst && signal.fit !== 'own' ? countStranger(step, attempt) : undefined;
    campaign = detectGuessing(step);
    if (counted && !campaign) detectSurge(step, counted);
  }
  const isGuesser = attempt.failures >= HOSTILE_GUESSES && signal.fit !== 'own' && isActionable(signal);
  if (campaign && !bySource && isGuesser) enlist(step, campaign);
  if (isFirst) detectSource(step, bySource);
}

/** Turns the strangers that a success explains into the mistakes that they were. */
function forgive(step: Step, forgiven: Try[]): void {
  const { site, signal } = step;
  for (const old of forgiven) {
    if (old.fit === 'own') continue;
    recount(site.traffic, old.timeMs, COLUMN.mistakes, 1);
    if (old.counted) recount(site.traffic, old.timeMs, COLUMN.forgiven, 1);
    if (old.counted === 'telling') recount(site.traffic, old.timeMs, COLUMN.forgivenTelling, 1);
    site.attempts = site.attempts.filter(
      ({ source, target }) => target !== old.target || source !== signal.source,
    );
    const spread = findCampaign(
      step,
      (campaign) => campaign.spread !== undefined && isDuring(campaign, old.timeMs),
    );
    if (spread) retractAttempts(spread, signal.source, old.failures);
  }
}

function observeSuccess(step: Step): void {
  const { site, source, signal, findings } = step;
  const bySource = campaignOfSource(step);
  if (bySource) {
    if (signal.entry && isHitFrom(bySource, source, signal)) enter(bySource, signal, findings);
    else source.honest += 1;
    return;
  }
  const hasFailedHere = source.tries.some(({ target }) => target === signal.target);
  const byTarget = signal.entry && campaignOfTarget(step);
  if (byTarget && (hasFailedHere || (isTelling(signal) && isLikeItsSources(byTarget, signal)))) {
    return enter(byTarget, signal, findings);
  }

  const forgiven = forgiveTries(source, signal);
  forgive(step, forgiven);
  if (!isTelling(signal) || hasFailedHere) creditSuccess(source, forgiven.length);
  // Stuffing tries each password once. Whoever mistyped first and then got it right is a person.
  if (!signal.entry || hasFailedHere) return;
  const spread = findCampaign(step, (campaign) => campaign.spread !== undefined);
  const triedOthers =
    isActionable(signal) && signal.via !== 'carrier' && source.honest <= 1 && source.tries.some(isTelling);
  if (spread && ((triedOthers && isDuring(spread, signal.timeMs)) || isLikelyHit(site, spread, signal))) {
    return enter(spread, signal, findings);
  }
  if (signal.fit !== 'blank' || spread) pushCapped(site.suspects, signal, MOST_SUSPECTS);
  if (isActionable(signal)) pushCapped((source.suspects ??= []), signal, MOST_SUSPECTS_A_SOURCE);
}

/** An attack from one address does not get in from another. One from many may. */
const isLikeItsSources = (campaign: Campaign, signal: Signal): boolean =>
  campaign.sources.size > 3 && isDuring(campaign, signal.timeMs);

function countSuccess(site: SiteState, signal: Signal): void {
  count(site.traffic, signal.timeMs, COLUMN.successes);
  if (signal.fit !== 'own') count(site.traffic, signal.timeMs, COLUMN.newcomers);
  let isUnderAttack = false;
  for (const campaign of site.campaigns) {
    if (!campaign.broad || !isDuring(campaign, signal.timeMs)) continue;
    campaign.successes += 1;
    isUnderAttack ||= !campaign.dismissed;
  }
  // Hits must not come to look ordinary.
  if (!isUnderAttack || !isTelling(signal)) addToPopulation(site.population, signal);
}

function learn(site: SiteState, timeMs: number): void {
  learnBaseline(site.baseline, site.traffic.coarse, timeMs, (fromMs, toMs) =>
    site.campaigns.some(
      (campaign) =>
        campaign.spread !== undefined &&
        !campaign.dismissed &&
        toMs > campaign.firstMs &&
        (isOpen(campaign) || fromMs <= campaign.confirmedMs) &&
        fromMs < campaign.firstMs + NORMAL_AFTER_MS,
    ),
  );
}

/** Takes one login into a site's state and its source's, and returns what that brought to light. */
export function observe(
  site: SiteState,
  sources: Sources,
  signal: Signal,
  settings: DetectionSettings,
): Finding[] {
  const { timeMs } = signal;
  const findings = closeQuiet(site, timeMs);
  const newestMs = site.traffic.coarse.at(-1)?.[0] ?? timeMs;
  site.logins += 1;
  site.clockMs = Math.max(site.clockMs, timeMs);
  if (timeMs >= newestMs + WIDTH_MS.coarse) {
    learn(site, timeMs);
    forgetClosed(site);
  }
  const proxy = watchProxy(site.proxy, signal);
  if (proxy) findings.push(proxy);

  const stored = sources.get(signal.source);
  const isSuccess = signal.outcome === 'success';
  if (isSuccess) countSuccess(site, signal);
  const isPlain =
    signal.fit === 'own' ||
    (signal.fit === 'blank' && !site.campaigns.some((campaign) => campaign.spread && isOpen(campaign)));
  if (isSuccess && isPlain && !stored) return findings;

  const step: Step = { site, source: sourceAt(stored, timeMs), signal, settings, findings: [] };
  if (isSuccess) observeSuccess(step);
  else observeFailure(step);
  sources.set(signal.source, step.source);
  for (const campaign of site.campaigns) {
    const news = announce(site.app, campaign, timeMs);
    if (news) findings.push(news);
  }
  // An incident is announced before the accounts that it lists.
  return findings.concat(step.findings);
}
