import { DEFAULT_START_MS, WARM_UP_DAYS } from '../simulate.js';
import { DAY_MS } from '../time.js';
import { CampaignLog, type CampaignResult } from './campaign-log.js';
import type { Alarm, Contender, Response } from './contender.js';
import { withoutCookie, type Sample } from './samples.js';

/** A successful login after the warm-up. */
export interface Success extends Response {
  seed: number;
  sample: Sample;
  /** How many times the owner had signed in before. */
  earlierLogins: number;
  /** An incident listed it as the attack's. */
  listed: boolean;
}

/** All that one contender did, over one month or several. */
export interface Results {
  owners: Success[];
  /** Takeovers, and the hits of campaigns. */
  intruders: Success[];
  campaigns: (CampaignResult & { seed: number })[];
  falseAlarms: (Alarm & { seed: number })[];
}

export interface Entrant {
  create: () => Contender;
  seesCookie: boolean;
  results: Results;
}

export const entrant = (create: () => Contender, seesCookie = false): Entrant => ({
  create,
  seesCookie,
  results: { owners: [], intruders: [], campaigns: [], falseAlarms: [] },
});

/** Shows one seed's month to every entrant, and adds to their results. Returns the number of logins. */
export function runTrial(seed: number, entrants: readonly Entrant[], month: Iterable<Sample>): number {
  const warmMs = DEFAULT_START_MS + WARM_UP_DAYS * DAY_MS;
  const runs = entrants.map((each) => ({ ...each, contender: each.create(), successes: [] as Success[] }));
  const log = new CampaignLog();
  const ownerLogins = new Map<string | undefined, number>();
  let logins = 0;

  for (const sample of month) {
    const { account, outcome, timeMs } = sample.event;
    const cookieless = runs.every(({ seesCookie }) => seesCookie) ? sample : withoutCookie(sample);
    const earlierLogins = ownerLogins.get(account) ?? 0;
    log.note(sample);
    for (const { contender, seesCookie, successes } of runs) {
      const { risk, action, mailed, reasons } = contender.see(seesCookie ? sample : cookieless);
      if (outcome === 'success' && timeMs >= warmMs) {
        successes.push({ risk, action, mailed, reasons, seed, sample, earlierLogins, listed: false });
      }
    }
    if (outcome === 'success' && sample.label.actor === 'owner') ownerLogins.set(account, earlierLogins + 1);
    if (outcome) logins++;
  }

  for (const { contender, successes, results } of runs) {
    contender.finish?.();
    const listed = new Set([...contender.alarms.values()].flatMap((alarm) => [...alarm.listed]));
    for (const success of successes) {
      success.listed = listed.has(success.sample.event.id);
      (success.sample.label.actor === 'owner' ? results.owners : results.intruders).push(success);
    }
    const { campaigns, falseAlarms } = log.judge(contender.alarms.values());
    results.campaigns.push(...campaigns.map((campaign) => ({ ...campaign, seed })));
    results.falseAlarms.push(...falseAlarms.map((alarm) => ({ ...alarm, seed })));
  }
  return logins;
}
