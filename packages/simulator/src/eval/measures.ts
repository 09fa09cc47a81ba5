import type { Attacker } from '../scenarios/takeovers.js';
import type { CampaignResult } from './campaign-log.js';
import type { Results, Success } from './trial.js';

export const MAX_TRIES = 25;

export const isHit = ({ sample }: Success): boolean => sample.label.actor === 'campaign';
export const isTakeover = ({ sample: { label } }: Success, attacker: Attacker): boolean =>
  label.actor === 'takeover' && label.scenario === attacker;
export const isStopped = ({ action }: Success): boolean => action === 'verify' || action === 'block';
/** The owner of a listed account is mailed too. */
export const isTold = ({ mailed, listed }: Success): boolean => mailed || listed;
export const isFoundWell = ({ alarms, foundAfterTries = Infinity }: CampaignResult): boolean =>
  alarms.length === 1 && foundAfterTries <= MAX_TRIES;

/** Undefined where there is nothing to count. */
export const shareOf = <Item>(items: readonly Item[], test: (item: Item) => boolean): number | undefined =>
  items.length > 0 ? items.filter(test).length / items.length : undefined;

/** Of the accounts listed, the share that an attacker got into. An account counts once a month. */
export function listingPrecision({ owners, intruders }: Results): number | undefined {
  const accountsListed = (successes: Success[]): string[] =>
    successes
      .filter(({ listed }) => listed)
      .map(({ seed, sample }) => `${seed} ${sample.event.account ?? ''}`);
  const entered = new Set(accountsListed(intruders));
  return shareOf([...new Set([...entered, ...accountsListed(owners)])], (account) => entered.has(account));
}

/** The chance that an attacker's login ranks above an owner's, with ties counting half. */
export function auc(attackers: readonly number[], owners: readonly number[]): number {
  const sorted = Float64Array.from(owners).sort();
  const countWhile = (holds: (risk: number) => boolean): number => {
    let first = 0;
    for (let end = sorted.length; first < end;) {
      const middle = (first + end) >>> 1;
      if (holds(sorted[middle] ?? 0)) first = middle + 1;
      else end = middle;
    }
    return first;
  };
  const wins = attackers.map(
    (risk) => countWhile((other) => other < risk) + countWhile((other) => other <= risk),
  );
  return wins.reduce((sum, count) => sum + count, 0) / (2 * attackers.length * owners.length);
}

/** First logins are left out, since no model has anything to compare them with. */
export function aucOf({ owners, intruders }: Results, attacker: Attacker): number {
  const risksOf = (successes: Success[]): number[] =>
    successes.filter(({ earlierLogins }) => earlierLogins > 0).map(({ risk }) => risk);
  return auc(risksOf(intruders.filter((success) => isTakeover(success, attacker))), risksOf(owners));
}

/** Turns a model that only ranks into one that mails and verifies, and bothers this share of owners' logins. */
export function actAboveThreshold({ owners, intruders }: Results, ownerShare: number): void {
  const risks = Float64Array.from(owners, ({ risk }) => risk).sort();
  const threshold = risks[Math.ceil(risks.length * (1 - ownerShare)) - 1] ?? Infinity;
  for (const success of [...owners, ...intruders]) {
    if (success.risk > threshold) Object.assign(success, { action: 'verify', mailed: true });
  }
}
