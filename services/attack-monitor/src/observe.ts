import { changeSite, storeSite } from '#accounts';
import {
  closeQuiet,
  copySite,
  deferredSignals,
  detectionSettingsOf,
  type Finding,
  observe,
  parseSiteState,
  type Signal,
  type SiteState,
  sourceKeysOfSignal,
  type SourceState,
} from '#detection';
import type { Installation } from '#host';
import { byApp, type Settings } from '#runtime';
import {
  addTraffic,
  lockSiteRow,
  readSharedSources,
  readSources,
  saveSources,
  shareSite,
  type TrafficMinute,
  type Transaction,
} from '#store';
import type { LockMeter } from './lock-meter.js';

const MINUTE_MS = 60_000;

/** Smaller batches mean that the replicas have time to take turns, which keeps the order of logins exact. */
export const MIN_SHARED_SIGNALS = 500;

const keysOf = (signals: Signal[]): string[] => [...new Set(signals.flatMap(sourceKeysOfSignal))];

function detect(site: SiteState, stored: Map<string, SourceState>, signals: Signal[], settings: Settings) {
  const detection = detectionSettingsOf(settings);
  const changed = new Map<string, SourceState>();
  const sources = {
    get: (source: string) => changed.get(source) ?? stored.get(source),
    set: (source: string, state: SourceState) => changed.set(source, state),
  };
  return { changed, findings: signals.flatMap((signal) => observe(site, sources, signal, detection)) };
}

function observeInTurn(
  tx: Transaction,
  app: string,
  signals: Signal[],
  settings: Settings,
  onLock?: () => void,
): Promise<Finding[]> {
  const change = async (site: SiteState): Promise<Finding[]> => {
    onLock?.();
    const stored = await readSources(tx, app, keysOf([...deferredSignals(site), ...signals]));
    const { changed, findings } = detect(site, stored, signals, settings);
    await saveSources(tx, app, changed);
    await addTraffic(tx, app, trafficOf(signals));
    return findings;
  };
  return changeSite(tx, app, settings, change, true);
}

/** Does the work on a copy of the site's state, and locks the site only to merge that. Nothing is done if it cannot. */
function observeOnCopy(
  tx: Transaction,
  app: string,
  signals: Signal[],
  settings: Settings,
  meter: LockMeter,
): Promise<Finding[] | null> {
  return shareSite(tx, app, async (json) => {
    function giveUp(conflict: string): null {
      meter.undone(app, conflict);
      return null;
    }
    const copy = copySite(json);
    if (deferredSignals(copy.site).length > 0)
      return giveUp('every replica would take up the deferred logins');
    const sources = await readSharedSources(tx, app, keysOf(signals));
    const { changed, findings } = detect(copy.site, sources.states, signals, settings);
    if (!(await sources.save(changed))) return giveUp('another replica wrote one of its sources');

    const traffic = trafficOf(signals);
    const stored = (await lockSiteRow(tx, app)) ?? json;
    meter.locked(app, stored === json ? 'alone' : 'merged');
    const site = stored === json ? copy.site : copy.mergeInto(parseSiteState(stored), signals, findings);
    if ('conflict' in site) return giveUp(site.conflict);
    await Promise.all([addTraffic(tx, app, traffic), storeSite(tx, site, findings, settings, true)]);
    return findings;
  });
}

/** The third stage: runs the attack detectors on a batch, and stores each app's site and source state. */
export async function observeSignals(
  tx: Transaction,
  signals: Signal[],
  settings: Settings,
): Promise<Finding[]> {
  const findings: Finding[][] = [];
  for (const [app, ofApp] of byApp(signals)) findings.push(await observeInTurn(tx, app, ofApp, settings));
  return findings.flat();
}

/**
 * The same, but replicas work on their large batches side by side.
 * The transaction must hold no site's lock yet: to go from sharing a site to having it alone could deadlock.
 */
export async function observeSideBySide(
  tx: Transaction,
  signals: Signal[],
  settings: Settings,
  meter: LockMeter,
): Promise<Finding[]> {
  const findings: Finding[][] = [];
  for (const [app, ofApp] of byApp(signals)) {
    const isLarge = ofApp.length >= MIN_SHARED_SIGNALS;
    const onLock = (): void => meter.locked(app, isLarge ? 'redone' : 'in_turn');
    const onCopy = isLarge ? await observeOnCopy(tx, app, ofApp, settings, meter) : undefined;
    findings.push(onCopy ?? (await observeInTurn(tx, app, ofApp, settings, onLock)));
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
