// How state is stored. It reads what this release or an earlier one wrote.
import type { Counts } from '../stats/counts.js';
import { packTries, unpackTries } from './packed-tries.js';
import type { Fit } from './signal.js';
import { newBaseline } from './site/baseline.js';
import { addKind, newKinds } from './site/kinds.js';
import { newSiteState, type SiteState } from './site/state.js';
import { COLUMN } from './site/traffic.js';
import type { SourceState } from './source.js';

type Json = Record<string, unknown>;

/** The names that the first format had for the classes of failure. */
const CLASSES: Record<string, string | undefined> = { strangers: 'unfamiliar', telling: 'strong' };

function rename(object: Json, names: Record<string, string | undefined>): void {
  for (const [from, to = from] of Object.entries(names)) {
    if (!(from in object)) continue;
    object[to] = object[from];
    Reflect.deleteProperty(object, from);
  }
}

function upgradeCampaign(campaign: Json): void {
  rename(campaign, {
    entered: 'compromised',
    enteredCount: 'compromisedCount',
    leastQuietMs: 'minQuietMs',
    told: 'announced',
  });
  if (typeof campaign.spread === 'string') campaign.spread = CLASSES[campaign.spread];
  const announced = campaign.announced as Json | undefined;
  // Every incident alerted then, so none is `info`.
  const severity = announced?.siteWide || announced?.entered ? 'critical' : 'warning';
  if (announced) rename(Object.assign(announced, { severity }), { entered: 'compromised' });
  const kinds = newKinds();
  for (const [fit, count] of Object.entries((campaign.fits as Counts).of))
    addKind(kinds, { fit: fit as Fit }, count);
  delete campaign.fits;
  // Where its sources were is not known, so both servers and homes may join it.
  Object.assign(campaign, {
    kind: 'failures',
    severity,
    kinds,
    hosted: Math.round((campaign.attempts as number) / 2),
  });
}

function upgradeFromFormat1(site: Json): Json {
  rename(site.baseline as Json, { ...CLASSES, forgivenTelling: 'forgivenStrong' });
  (site.campaigns as Json[]).forEach(upgradeCampaign);
  for (const bucket of Object.values(site.traffic as Record<string, number[][]>).flat()) {
    while (bucket.length <= Object.keys(COLUMN).length) bucket.push(0);
  }
  return {
    ...newSiteState(site.app as string),
    ...site,
    format: 2,
    baseline: { ...newBaseline(), ...(site.baseline as Json) },
    population: { kinds: newKinds(), ...(site.population as Json) },
  };
}

export function parseSiteState(json: string): SiteState {
  const stored = JSON.parse(json) as Json;
  const site = stored.format === 1 ? upgradeFromFormat1(stored) : stored;
  if (site.format !== 2) {
    throw new Error(
      `The attack state of app ${JSON.stringify(site.app)} has format ${String(site.format)}, which a newer Porchlight wrote. Upgrade this one.`,
    );
  }
  return site as unknown as SiteState;
}

export function parseSourceState(json: string): SourceState {
  const source = JSON.parse(json) as { tries: { counted?: string }[]; packed?: number[] };
  for (const attempt of source.tries) attempt.counted &&= CLASSES[attempt.counted] ?? attempt.counted;
  if (source.packed) {
    // During an upgrade, the earlier release may have added tries of its own.
    source.tries = [...unpackTries(source.packed), ...source.tries];
    source.packed = undefined;
  }
  return source as SourceState;
}

export function stringifySourceState(source: SourceState): string {
  const packed = source.tries.length > 0 ? packTries(source.tries) : undefined;
  return JSON.stringify(packed ? { ...source, tries: [], packed } : source);
}
