import type { EnrichedEvent } from '#fingerprint';
import { markEntered } from './account/answers.js';
import { judgeEvent } from './account/judge.js';
import { newProfile, type Profile } from './account/profile.js';
import { observe } from './attacks/observe.js';
import { closeQuiet, openIncidents } from './attacks/campaigns/lifecycle.js';
import { newSiteState, type SiteState, siteView } from './attacks/site/state.js';
import type { SourceState } from './attacks/source.js';
import type { Finding, Incident } from './attacks/incident.js';
import type { JudgeContext, Judgement } from './judgement.js';
import { RecentMap } from './stats/recent-map.js';
import type { DetectionSettings } from './settings.js';
import { MINUTE_MS } from './time.js';

const MOST = { apps: 1000, accounts: 500_000, names: 100_000, sources: 100_000, sessions: 100_000 };

type Session = NonNullable<JudgeContext['session']>;

export interface Replayer {
  push(event: EnrichedEvent): { judgement: Judgement; findings: Finding[] };
  /** The incidents that are still open. */
  finish(): Incident[];
}

/** Runs events, in time order, through the same functions as the live services, with all state in memory. */
export function createReplayer(settings: DetectionSettings): Replayer {
  const sites = new RecentMap<SiteState>(MOST.apps);
  // Names that only ever failed are kept apart, so that a flood of them pushes out no real account.
  const accounts = new RecentMap<Profile>(MOST.accounts);
  const names = new RecentMap<Profile>(MOST.names);
  const sources = new RecentMap<SourceState>(MOST.sources);
  const sessions = new RecentMap<Session>(MOST.sessions);
  let sweptAtMs = -Infinity;

  const keyOf = (app: string, name: string): string => (app === 'default' ? name : `${app}\n${name}`);

  function profileOf({ app, account, outcome }: EnrichedEvent): Profile | undefined {
    if (account === undefined) return undefined;
    const key = keyOf(app, account);
    const known = accounts.get(key);
    if (known) return known;
    const profile = names.get(key) ?? newProfile();
    (outcome === 'failure' ? names : accounts).set(key, profile);
    return profile;
  }

  function judge(event: EnrichedEvent, site: SiteState): Judgement {
    const { app, network, sessionId } = event;
    const session = sessionId === undefined ? undefined : sessions.get(keyOf(app, sessionId));
    const source = network && sources.get(keyOf(app, network.source));
    const context: JudgeContext = { site: siteView(site), source, attackMode: 'auto', session };
    const judgement = judgeEvent(profileOf(event), event, context, settings);
    if (sessionId !== undefined && judgement.session) {
      sessions.set(keyOf(app, sessionId), {
        status: judgement.session,
        login: judgement.login ?? session?.login,
      });
    }
    return judgement;
  }

  /** Returns false for a hit that the owner has vouched for. */
  function applyFinding(app: string, finding: Finding, timeMs: number): boolean {
    if (finding.kind !== 'entered') return true;
    const { account, login, incidentId } = finding;
    const profile = accounts.get(keyOf(app, account));
    if (!profile) return true;
    if (!markEntered(profile, login, timeMs, settings, incidentId)) return false;
    const session = login.sessionId === undefined ? undefined : sessions.get(keyOf(app, login.sessionId));
    if (session?.status === 'active' && !settings.reportOnly) session.status = 'unverified';
    return true;
  }

  return {
    push(event) {
      const { app, timeMs } = event;
      const site = sites.get(app) ?? sites.set(app, newSiteState(app));
      const findings = closeQuiet(site, timeMs);
      // Live, a timer closes the incidents of an app whose traffic has stopped.
      if (timeMs - sweptAtMs >= MINUTE_MS) {
        sweptAtMs = timeMs;
        for (const other of sites.values()) findings.push(...closeQuiet(other, timeMs));
      }
      const judgement = judge(event, site);
      if (!judgement.signal) return { judgement, findings };
      const appSources = {
        get: (source: string) => sources.get(keyOf(app, source)),
        set: (source: string, state: SourceState) => sources.set(keyOf(app, source), state),
      };
      for (const finding of observe(site, appSources, judgement.signal, settings)) {
        if (applyFinding(app, finding, timeMs)) findings.push(finding);
      }
      return { judgement, findings };
    },
    finish: () => sites.values().flatMap(openIncidents),
  };
}
