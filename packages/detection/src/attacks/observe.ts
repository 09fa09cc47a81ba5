import { BASELINE } from '../parameters/attacks.js';
import type { DetectionSettings } from '../settings.js';
import { assignEvidence } from './campaigns/assign.js';
import { isOpen, isSiteWide } from './campaigns/campaign.js';
import { closeQuiet, forgetClosed } from './campaigns/lifecycle.js';
import { campaignOfSource } from './campaigns/membership.js';
import { announce } from './campaigns/report.js';
import { DETECTORS } from './detectors/index.js';
import type { Finding } from './incident.js';
import type { Observation } from './observation.js';
import { observeFailure } from './observe-failure.js';
import { countSuccess, observeSuccess } from './observe-success.js';
import type { Signal } from './signal.js';
import { learnBaseline } from './site/baseline.js';
import type { SiteState } from './site/state.js';
import { WIDTH_MS } from './site/traffic.js';
import { isOneSource } from './source-keys.js';
import { sourceAt, type Sources } from './source.js';

/** Attacks are kept out of the baseline. So is a false alarm: a load test must not make the next attack look usual. */
function learn(site: SiteState, timeMs: number): void {
  learnBaseline(site.baseline, site.traffic.coarse, timeMs, (fromMs, toMs) =>
    site.campaigns.some((campaign) => {
      if (!campaign.spread && !campaign.seenKinds) return false;
      const lastMs = campaign.dismissed
        ? Math.min(campaign.confirmedMs, campaign.closedAtMs ?? 0)
        : campaign.confirmedMs;
      const isRunning = (isOpen(campaign) && !campaign.paused) || fromMs <= lastMs;
      return isRunning && toMs > campaign.firstMs && fromMs < campaign.firstMs + BASELINE.normalAfterMs;
    }),
  );
}

function countLogin(site: SiteState, signal: Signal): void {
  const { timeMs } = signal;
  const newestMs = site.traffic.coarse.at(-1)?.[0] ?? timeMs;
  site.logins += 1;
  site.clockMs = Math.max(site.clockMs, timeMs);
  if (timeMs >= newestMs + WIDTH_MS.coarse) {
    learn(site, timeMs);
    forgetClosed(site);
  }
  if (signal.outcome === 'success') countSuccess(site, signal);
}

/** Where an attacker holds a whole prefix, the prefix is the source. Otherwise an owner's success speaks for it. */
function withPrefixAsSource(sources: Sources, signal: Signal): Signal {
  const { prefix, timeMs } = signal;
  const state = prefix === undefined ? undefined : sources.get(prefix);
  if (prefix === undefined || !state) return signal;
  if (isOneSource(state, timeMs)) return { ...signal, source: prefix };
  if (signal.outcome !== 'success') return signal;
  // A failure that its own success follows was a typo, however unfamiliar the login is.
  const tries = state.tries.filter((old) => old.source !== signal.source || old.target !== signal.target);
  if (!signal.entry || tries.length < state.tries.length)
    sources.set(prefix, { ...state, tries, honest: state.honest + Number(!signal.entry) });
  return signal;
}

/** Most logins are ordinary successes, and their sources need no state. */
const isOrdinarySuccess = ({ campaigns }: SiteState, { outcome, fit }: Signal): boolean =>
  outcome === 'success' &&
  (fit === 'own' ||
    (fit === 'blank' && !campaigns.some((campaign) => isOpen(campaign) && isSiteWide(campaign))));

function detect(observation: Observation): void {
  const { outcome, distrusted } = observation.signal;
  for (const detector of DETECTORS) {
    if (detector.watches !== outcome || distrusted?.some((field) => detector.needs.includes(field))) continue;
    const evidence = detector.observe(observation);
    if (evidence) assignEvidence(observation, evidence);
  }
}

/** Records one signal, shows it to the detectors, and returns what has been found. */
export function observe(
  site: SiteState,
  sources: Sources,
  given: Signal,
  settings: DetectionSettings,
): Finding[] {
  const { timeMs, outcome } = given;
  const findings = closeQuiet(site, timeMs);
  const isLogin = outcome === 'success' || outcome === 'failure';
  if (isLogin) countLogin(site, given);

  const signal = withPrefixAsSource(sources, given);
  const stored = sources.get(signal.source);
  if (!stored && isOrdinarySuccess(site, signal)) return findings;

  const observation: Observation = {
    site,
    sources,
    source: sourceAt(stored, timeMs),
    signal,
    settings,
    findings: [],
    sourceCampaign: undefined,
    campaign: undefined,
    attempt: undefined,
    isNewClient: false,
  };
  const campaign = campaignOfSource(observation);
  // A source's reset requests and its logins are separate campaigns.
  if (campaign?.kind !== 'resets') observation.sourceCampaign = campaign;
  if (outcome === 'success') observeSuccess(observation);
  if (outcome === 'failure') observeFailure(observation);
  detect(observation);
  sources.set(signal.source, observation.source);
  for (const each of site.campaigns) {
    const news = announce(site.app, each, timeMs);
    if (news) findings.push(news);
  }
  // An incident is announced before the accounts that it lists.
  return findings.concat(observation.findings);
}
