import { BASELINE } from '../parameters/attacks.js';
import type { DetectionSettings } from '../settings.js';
import { assignEvidence } from './campaigns/assign.js';
import { isOpen } from './campaigns/campaign.js';
import { closeQuiet, forgetClosed } from './campaigns/lifecycle.js';
import { campaignOfSource } from './campaigns/membership.js';
import { announce } from './campaigns/report.js';
import { DETECTORS } from './detectors/index.js';
import type { Finding } from './incident.js';
import type { Observation } from './observation.js';
import { observeFailure } from './observe-failure.js';
import { countSuccess, observeSuccess } from './observe-success.js';
import { watchProxy } from './proxy.js';
import type { Signal } from './signal.js';
import { learnBaseline } from './site/baseline.js';
import type { SiteState } from './site/state.js';
import { WIDTH_MS } from './site/traffic.js';
import { sourceAt, type Sources } from './source.js';

function learn(site: SiteState, timeMs: number): void {
  learnBaseline(site.baseline, site.traffic.coarse, timeMs, (fromMs, toMs) =>
    site.campaigns.some(
      (campaign) =>
        campaign.spread !== undefined &&
        !campaign.dismissed &&
        toMs > campaign.firstMs &&
        (isOpen(campaign) || fromMs <= campaign.confirmedMs) &&
        fromMs < campaign.firstMs + BASELINE.normalAfterMs,
    ),
  );
}

/** Records one login, shows it to the detectors, and returns what has been found. */
export function observe(
  site: SiteState,
  sources: Sources,
  signal: Signal,
  settings: DetectionSettings,
): Finding[] {
  const { timeMs } = signal;
  const findings = closeQuiet(site, timeMs);
  if (signal.outcome === 'reset' || signal.outcome === 'denied') return findings;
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
  // Most logins are ordinary successes, and their sources need no state.
  const isPlain =
    signal.fit === 'own' ||
    (signal.fit === 'blank' && !site.campaigns.some((campaign) => campaign.spread && isOpen(campaign)));
  if (isSuccess && isPlain && !stored) return findings;

  const observation: Observation = {
    site,
    source: sourceAt(stored, timeMs),
    signal,
    settings,
    findings: [],
    sourceCampaign: undefined,
    campaign: undefined,
    attempt: undefined,
  };
  observation.sourceCampaign = campaignOfSource(observation);
  if (isSuccess) observeSuccess(observation);
  else observeFailure(observation);
  for (const detector of DETECTORS) {
    const evidence = detector.watches === signal.outcome ? detector.observe(observation) : undefined;
    if (evidence) assignEvidence(observation, evidence);
  }
  sources.set(signal.source, observation.source);
  for (const campaign of site.campaigns) {
    const news = announce(site.app, campaign, timeMs);
    if (news) findings.push(news);
  }
  // An incident is announced before the accounts that it lists.
  return findings.concat(observation.findings);
}
