import { changeSite } from '#accounts';
import {
  closeQuiet,
  deferredSignals,
  detectionSettingsOf,
  type Finding,
  observe,
  type Signal,
  type SiteState,
  sourceKeysOfSignal,
  type SourceState,
} from '#detection';
import type { Installation } from '#host';
import { byApp, type Settings } from '#runtime';
import { addTraffic, readSources, saveSources, type TrafficMinute, type Transaction } from '#store';

const MINUTE_MS = 60_000;

/** The third stage: runs the attack detectors on a batch, and stores each app's site and source state. */
export async function observeSignals(
  tx: Transaction,
  signals: Signal[],
  settings: Settings,
): Promise<Finding[]> {
  const detection = detectionSettingsOf(settings);
  const findings: Finding[][] = [];
  for (const [app, ofApp] of byApp(signals)) {
    const merge = async (site: SiteState): Promise<Finding[]> => {
      const keys = [...deferredSignals(site), ...ofApp].flatMap(sourceKeysOfSignal);
      const stored = await readSources(tx, app, [...new Set(keys)]);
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
    if (outcome !== 'success' && outcome !== 'failure') continue;
    const minuteMs = Math.floor(timeMs / MINUTE_MS) * MINUTE_MS;
    const minute = minutes.get(minuteMs) ?? { minuteMs, successes: 0, failures: 0 };
    minute[outcome === 'success' ? 'successes' : 'failures']++;
    minutes.set(minuteMs, minute);
  }
  return [...minutes.values()];
}

/** Closes quiet incidents by the wall clock, for an app whose logins have stopped. */
export const closeQuietIncidents = (
  { db, settings }: Installation,
  app: string,
  nowMs: number,
): Promise<Finding[]> =>
  db.transaction((tx) => changeSite(tx, app, settings, (site) => closeQuiet(site, nowMs)));
