import {
  closeQuiet,
  detectionSettingsOf,
  type Finding,
  markIncidentFalse as closeAsFalse,
  newSiteState,
  observe,
  openIncidents,
  type Signal,
  type SiteState,
  siteView,
  type SourceState,
} from '#detection';
import type { Installation } from '#host';
import type { Settings } from '#runtime';
import {
  addTraffic,
  lockSite,
  noteIncidentFalse,
  pardonSources,
  readSources,
  saveSite,
  saveSources,
  type TrafficMinute,
  type Transaction,
} from '#store';
import { byApp, distinct } from './by-app.js';
import { recordFindings } from './findings.js';

const MINUTE_MS = 60_000;

/** Runs `change` on an app's state under its lock, and stores the state with what was found. */
export async function changeSite(
  tx: Transaction,
  app: string,
  settings: Settings,
  change: (site: SiteState) => Finding[] | Promise<Finding[]>,
  observed = false,
): Promise<Finding[]> {
  const state = (await lockSite(tx, app)) ?? newSiteState(app);
  const findings = await change(state);
  const open = openIncidents(state);
  await recordFindings(tx, app, findings, open, settings);
  await saveSite(tx, app, { state, view: siteView(state), hasOpenIncident: open.length > 0, observed });
  return findings;
}

/** The third stage: merges a batch into each app's picture of its sources and of the whole site. */
export async function watchSignals(
  tx: Transaction,
  signals: Signal[],
  settings: Settings,
): Promise<Finding[]> {
  const detection = detectionSettingsOf(settings);
  const findings: Finding[][] = [];
  for (const [app, ofApp] of byApp(signals)) {
    const merge = async (site: SiteState): Promise<Finding[]> => {
      const stored = await readSources(
        tx,
        app,
        distinct(ofApp, ({ source }) => source),
      );
      const changed = new Map<string, SourceState>();
      const sources = {
        get: (source: string) => changed.get(source) ?? stored.get(source),
        set: (source: string, state: SourceState) => changed.set(source, state),
      };
      const found = ofApp.flatMap((signal) => observe(site, sources, signal, detection));
      await saveSources(tx, app, changed);
      await addTraffic(tx, app, trafficOf(ofApp));
      return found;
    };
    findings.push(await changeSite(tx, app, settings, merge, true));
  }
  return findings.flat();
}

function trafficOf(signals: Signal[]): TrafficMinute[] {
  const minutes = new Map<number, TrafficMinute>();
  for (const { timeMs, outcome } of signals) {
    const minuteMs = Math.floor(timeMs / MINUTE_MS) * MINUTE_MS;
    const minute = minutes.get(minuteMs) ?? { minuteMs, successes: 0, failures: 0 };
    minute[outcome === 'success' ? 'successes' : 'failures']++;
    minutes.set(minuteMs, minute);
  }
  return [...minutes.values()];
}

/** Closes the incidents that have been quiet for long enough by `nowMs`, with no login to show it. */
export const closeQuietIncidents = (
  { db, settings }: Installation,
  app: string,
  nowMs: number,
): Promise<Finding[]> =>
  db.transaction((tx) => changeSite(tx, app, settings, (site) => closeQuiet(site, nowMs)));

export async function markIncidentFalse(
  { db, settings }: Installation,
  app: string,
  incidentId: string,
): Promise<void> {
  await db.transaction((tx) =>
    changeSite(tx, app, settings, async (site) => {
      if (!(await noteIncidentFalse(tx, app, incidentId))) return [];
      await pardonSources(tx, app, incidentId);
      return closeAsFalse(site, incidentId, Date.now());
    }),
  );
}
