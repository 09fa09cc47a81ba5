import { GUESSED_ACCOUNT } from '../../parameters/attacks.js';
import { countDistinct } from '../../stats/distinct.js';
import { isNoisy } from '../campaigns/likeness.js';
import { findRelatedCampaign } from '../campaigns/membership.js';
import { logOfSize } from '../site/baseline.js';
import type { Detector } from './detector.js';

/** One account fails over and over, from one source or from many. */
export const guessedAccount: Detector = {
  name: 'guessed_account',
  needs: ['userId', 'outcome'],
  watches: 'failure',
  observe(observation) {
    const { site, signal, settings, campaign, attempt } = observation;
    const { target, streak = 0, guessing = 0 } = signal;
    if (campaign || target === undefined || (signal.fit === 'own' && !signal.fast)) return undefined;
    if (guessing * settings.sensitivity < 1 + logOfSize(site.baseline) * GUESSED_ACCOUNT.sizeWeight)
      return undefined;
    // Every scanner tries names like "admin". Where those are no accounts, only one source's own guesses add up.
    const isEveryonesGuess = signal.guessed === undefined && isNoisy(site, signal.timeMs);
    const failures = isEveryonesGuess ? (attempt?.failures ?? 0) : streak;
    if (isEveryonesGuess && failures < GUESSED_ACCOUNT.guessesAtNoAccount) return undefined;
    // A spray that comes round often enough piles failures up on every account, and is still one attack.
    const spray = findRelatedCampaign(observation);
    const sprayAverage = spray ? spray.attempts / Math.max(1, countDistinct(spray.accounts)) : 0;
    if (failures < GUESSED_ACCOUNT.timesSprayAverage * sprayAverage) return undefined;
    const text = signal.fast
      ? `One account had ${failures} failed logins, faster than a person types.`
      : `One account had ${failures} failed logins from places that it has not been used from.`;
    return { about: 'account', target, failures, text };
  },
};
