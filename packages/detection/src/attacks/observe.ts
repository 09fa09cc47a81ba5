import type { Finding } from './incident.js';
import type { DetectionSettings } from '../settings.js';
import type { Signal } from './signal.js';
import { DAY_MS } from '../time.js';
import { learnBaseline } from './site/baseline.js';
import { observeFailure } from './observe-failure.js';
import { countSuccess, observeSuccess } from './observe-success.js';
import { watchProxy } from './proxy.js';
import { announce } from './campaigns/report.js';
import { closeQuiet, forgetClosed, isOpen, type SiteState } from './site/state.js';
import { sourceAt, type Sources } from './source.js';
import type { Step } from './campaigns/membership.js';
import { WIDTH_MS } from './site/traffic.js';

/** What goes on for this long is the site's new normal. */
const NORMAL_AFTER_MS = 3 * DAY_MS;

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
