import type { EnrichedEvent } from '#fingerprint';
import type { Profile } from '../profile/profile.js';
import { closeQuiet, openIncidents } from '../attacks/campaigns/lifecycle.js';
import { newSiteState, type SiteState } from '../attacks/site/state.js';
import type { SourceState } from '../attacks/source.js';
import type { Incident } from '../attacks/incident.js';
import type { Problem } from '../health/state.js';
import type { OperatorRules } from '../risk/operator-rules.js';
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
  /** The fields that still cannot be believed. */
  problems(): { app: string; problem: Problem }[];
  /** Another replayer that goes on from here by itself. */
  fork(): Replayer;
}

/** The apps share these, so that the bounds hold for all of them together. */
const newMemory = () => ({
  // Names that only ever failed are kept apart, so that a flood of them pushes out no real account.
  accounts: new RecentMap<Profile>(KEPT.accounts),
  names: new RecentMap<Profile>(KEPT.names),
  sources: new RecentMap<SourceState>(KEPT.sources),
  sessions: new RecentMap<Session>(KEPT.sessions),
  sessionIds: new RecentMap<string[]>(KEPT.sessions / 2),
});

type Memory = ReturnType<typeof newMemory>;

const copyOf = (memory: Memory): Memory => ({
  accounts: memory.accounts.map(structuredClone),
  names: memory.names.map(structuredClone),
  sources: memory.sources.map(structuredClone),
  // A session is replaced, never changed.
  sessions: memory.sessions.map((session) => session),
  sessionIds: memory.sessionIds.map((ids) => [...ids]),
});

/** Makes each app's state. */
function appStatesIn({ accounts, names, sources, sessions, sessionIds }: Memory): (app: string) => AppState {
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

function replayerOn(
  memory: Memory,
  sites: SiteState[],
  settings: DetectionSettings,
  rules?: OperatorRules,
): Replayer {
  const apps = new RecentMap<AppState>(KEPT.apps);
  const newAppState = appStatesIn(memory);
  for (const site of sites) apps.set(site.app, { ...newAppState(site.app), site, rules });
  let sweptAtMs = -Infinity;

  return {
    push(event) {
      const { app, timeMs } = event;
      const state = apps.get(app) ?? apps.set(app, { ...newAppState(app), rules });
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
    problems: () =>
      apps
        .values()
        .flatMap(({ site: { app, health } }) =>
          (health?.problems ?? []).map((problem) => ({ app, problem })),
        ),
    fork: () =>
      replayerOn(
        copyOf(memory),
        apps.values().map(({ site }) => structuredClone(site)),
        settings,
        rules,
      ),
  };
}

/** Runs events, in time order, through the same stages as the live services, with all state in memory. */
export const createReplayer = (settings: DetectionSettings, rules?: OperatorRules): Replayer =>
  replayerOn(newMemory(), [], settings, rules);
