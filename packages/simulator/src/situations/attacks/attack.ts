// What the attack situations have in common.
import { listingPrecision } from '../../eval/measures.js';
import {
  atLeast,
  atMost,
  campaignsFound,
  falseIncidents,
  incidentsPerCampaign,
  type Measure,
  triesUntilFound,
} from '../../eval/situation-measures.js';
import { type Campaign, runCampaign } from '../../scenarios/campaigns.js';
import type { Script } from '../../timeline.js';
import type { Stage } from '../situation.js';

export function campaignAt({ site, dice }: Stage, name: string, plan: Campaign, startMs: number): Script {
  const random = dice();
  return [{ timeMs: startMs, start: () => runCampaign(site, random, name, plan, startMs) }];
}

export const listedRightly: Measure = { title: 'Listed rightly', unit: 'share', value: listingPrecision };

/** The attack is found as one incident, within `maxTries` if that is given. */
export const foundAsOne = (maxTries?: number): Measure[] => [
  falseIncidents(atMost(0)),
  campaignsFound(atLeast(1)),
  incidentsPerCampaign(atMost(1)),
  triesUntilFound(maxTries === undefined ? undefined : atMost(maxTries)),
];
