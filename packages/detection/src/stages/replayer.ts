import type { EnrichedEvent } from '#fingerprint';
import type { Profile } from '../profile/profile.js';
import { closeQuiet, openIncidents } from '../attacks/campaigns/lifecycle.js';
import { newSiteState } from '../attacks/site/state.js';
import type { SourceState } from '../attacks/source.js';
import type { Incident } from '../attacks/incident.js';
import type { DetectionSettings } from '../settings.js';
import { pushCapped } from '../stats/capped.js';
import { RecentMap } from '../stats/recent-map.js';
import { MINUTE_MS } from '../time.js';
import { type AppState, runStages, type StageResults } from './in-memory.js';
import type { Session } from './sessions.js';

/** How many of each a replay remembers at least. Those that were used longest ago are forgotten first. */
const KEPT = { apps: 1000, accounts: 500_000, names: 100_000, sources: 100_000, sessions: 100_000 };
const MAX_SESSIONS_PER_ACCOUNT = 32;

export interface Replayer {
  push(event: EnrichedEvent): StageResults;
  /** The incidents that are still open. */
  finish(): Incident[];
}

/** Makes each app's state. The apps share the maps, so that the bounds hold for all of them together. */
function createMemory(): (app: string) => AppState {
  // Names that only ever failed are kept apart, so that a flood of them pushes out no real account.
  const accounts = new RecentMap<Profile>(KEPT.accounts);
  const names = new RecentMap<Profile>(KEPT.names);
  const sources = new RecentMap<SourceState>(KEPT.sources);
  const sessions = new RecentMap<Session>(KEPT.sessions);
  const sessionIds = new RecentMap<string[]>(KEPT.sessions / 2);

  return (app) => {
    const prefix = app === 'default' ? '' : `${app}\n`;
    return {
      site: newSiteState(app),
      profiles: {
        get: (account) => accounts.get(prefix + account) ?? names.get(prefix + account),
        set: (account, profile) =>
          (profile.user === undefined ? names : accounts).set(prefix + account, profile),
      },
      sources: {
        get: (source) => sources.get(prefix + source),
        set: (source, state) => sources.set(prefix + source, state),
      },
      sessions: {
        get: (id) => sessions.get(prefix + id),
        set(id, session) {
          sessions.set(prefix + id, session);
          if (session.account === undefined) return;
          const ids =
            sessionIds.get(prefix + session.account) ?? sessionIds.set(prefix + session.account, []);
          if (ids.at(-1) !== id) pushCapped(ids, id, MAX_SESSIONS_PER_ACCOUNT);
        },
      },
      sessionsOf: (account) =>
        (sessionIds.get(prefix + account) ?? [])
          .flatMap((id) => sessions.get(prefix + id) ?? [])
          .filter((session) => session.account === account),
    };
  };
}

/** Runs events, in time order, through the same stages as the live services, with all state in memory. */
export function createReplayer(settings: DetectionSettings): Replayer {
  const apps = new RecentMap<AppState>(KEPT.apps);
  const newAppState = createMemory();
  let sweptAtMs = -Infinity;

  return {
    push(event) {
      const { app, timeMs } = event;
      const state = apps.get(app) ?? apps.set(app, newAppState(app));
      const results = runStages(state, event, 'auto', settings);
      // Live, a timer closes the incidents of an app whose traffic has stopped.
      if (timeMs - sweptAtMs >= MINUTE_MS) {
        sweptAtMs = timeMs;
        for (const other of apps.values()) {
          if (other !== state) results.findings.push(...closeQuiet(other.site, timeMs));
        }
      }
      return results;
    },
    finish: () => apps.values().flatMap(({ site }) => openIncidents(site)),
  };
}
