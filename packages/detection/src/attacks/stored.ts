// Reads the state that this release or an earlier one stored.
import type { SiteState } from './site/state.js';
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

function upgradeFromFormat1(site: Json): void {
  rename(site.baseline as Json, { ...CLASSES, forgivenTelling: 'forgivenStrong' });
  for (const campaign of site.campaigns as Json[]) {
    rename(campaign, {
      entered: 'compromised',
      enteredCount: 'compromisedCount',
      leastQuietMs: 'minQuietMs',
      told: 'announced',
    });
    if (campaign.announced) rename(campaign.announced as Json, { entered: 'compromised' });
    if (typeof campaign.spread === 'string') campaign.spread = CLASSES[campaign.spread];
  }
  site.format = 2;
}

export function parseSiteState(json: string): SiteState {
  const site = JSON.parse(json) as Json;
  if (site.format === 1) upgradeFromFormat1(site);
  if (site.format !== 2) {
    throw new Error(
      `The attack state of app ${JSON.stringify(site.app)} has format ${String(site.format)}, which a newer Porchlight wrote. Upgrade this one.`,
    );
  }
  return site as unknown as SiteState;
}

export function parseSourceState(json: string): SourceState {
  const source = JSON.parse(json) as { tries: { counted?: string }[] };
  for (const attempt of source.tries) attempt.counted &&= CLASSES[attempt.counted] ?? attempt.counted;
  return source as SourceState;
}
