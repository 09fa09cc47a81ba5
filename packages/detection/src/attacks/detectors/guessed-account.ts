import { GUESSED_ACCOUNT } from '../../parameters/attacks.js';
import { countDistinct } from '../../stats/distinct.js';
import { findBroadCampaign } from '../campaigns/membership.js';
import { logOfSize } from '../site/baseline.js';
import type { Detector } from './detector.js';

/** One account fails over and over, from one source or from many. */
export const guessedAccount: Detector = {
  name: 'guessed_account',
  needs: ['userId', 'outcome'],
  watches: 'failure',
  observe(observation) {
    const { site, signal, settings, campaign } = observation;
    const { target, streak = 0, guessing = 0 } = signal;
    if (campaign || target === undefined || (signal.fit === 'own' && !signal.fast)) return undefined;
    if (guessing * settings.sensitivity < 1 + logOfSize(site.baseline) * GUESSED_ACCOUNT.sizeWeight)
      return undefined;
    // A spray that comes round often enough piles failures up on every account, and is still one attack.
    const spray = findBroadCampaign(observation);
    const sprayAverage = spray ? spray.attempts / Math.max(1, countDistinct(spray.accounts)) : 0;
    if (streak < GUESSED_ACCOUNT.timesSprayAverage * sprayAverage) return undefined;
    const text = signal.fast
      ? `One account failed ${streak} times, faster than a person types.`
      : `One account failed ${streak} times from places where its owner has not been.`;
    return { about: 'account', target, text };
  },
};
