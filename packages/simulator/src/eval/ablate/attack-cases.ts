import { ATTACK_PARAMETERS } from '#detection';
import { type Part, specialCase } from './part.js';

const { ATTRIBUTION, BASELINE, CAMPAIGN, FAILING_SOURCE, FAILURE_SURGE, GUESSED_ACCOUNT, SOURCE, TAKEOVER } =
  ATTACK_PARAMETERS;

/** The special cases of attack detection. */
export const ATTACK_CASES: Part[] = [
  specialCase('slack above the baseline', BASELINE, { slack: 1 }),
  specialCase('nameless failures weigh less', SOURCE, { namelessWeight: 1 }),
  specialCase('rapid familiar failures', SOURCE.rapid, { evidence: 0 }),
  specialCase('a success forgives a typo', SOURCE, { forgivenWithinMs: 0 }),
  specialCase('a success forgives a mistyped name', SOURCE, { retypedWithinMs: 0 }),
  specialCase('sources join on less evidence', FAILING_SOURCE.joins, { evidence: Infinity }),
  specialCase('guessing during a spray', GUESSED_ACCOUNT, { timesSprayAverage: 0 }),
  specialCase('one source is no crowd', FAILURE_SURGE.maxCounted, { bySource: Infinity }),
  specialCase('one account is no crowd', FAILURE_SURGE.maxCounted, { byAccount: Infinity }),
  specialCase('chance typos and newcomers', FAILURE_SURGE, { chanceDeviations: 0 }),
  specialCase('a slow campaign closes later', CAMPAIGN.quiet, { maxTimesSetting: 1 }),
  specialCase('shared sources', ATTRIBUTION, { sharedFromSuccesses: Infinity }),
  specialCase('attribution by network', ATTRIBUTION.maxLift, { network: 1 }),
  specialCase('attribution by user agent', ATTRIBUTION.maxLift, { userAgent: 1 }),
  specialCase('attribution by hour', ATTRIBUTION, { recentMs: Infinity }),
  specialCase('attribution learns the success rate', ATTRIBUTION, { priorAttempts: 1e12 }),
  specialCase('bursts of failures', SOURCE.burst, { evidence: 0 }),
  specialCase('failures on own devices', SOURCE, { ownDeviceEvidence: SOURCE.rapid.evidence }),
  specialCase('a server’s burst counts once', FAILURE_SURGE.maxCounted, { serverBurstMs: 0 }),
  specialCase('newcomers at the wrong form', FAILURE_SURGE.people, { standsFor: 0 }),
  specialCase('a surge without accounts waits', FAILURE_SURGE.people.noAccounts, {
    minFamiliarLogins: Infinity,
  }),
  specialCase('scans do not add up', CAMPAIGN.noise, { noisyFrom: Infinity }),
  specialCase('a faint campaign may pause', CAMPAIGN.recurring, { pauseMs: 0 }),
  specialCase('neighbours are no takeover', TAKEOVER, { localShare: Infinity }),
];
