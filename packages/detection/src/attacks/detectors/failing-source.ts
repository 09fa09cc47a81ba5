import { FAILING_SOURCE } from '../../parameters/attacks.js';
import { findRelatedCampaign } from '../campaigns/membership.js';
import type { Observation } from '../observation.js';
import { isActionable, isStrong } from '../signal.js';
import { logOfSize } from '../site/baseline.js';
import { unfamiliarTries } from '../source.js';
import { describeSpan } from './describe.js';
import type { Detector } from './detector.js';

const isProven = ({ site, source, settings }: Observation): boolean =>
  source.evidence >= (FAILING_SOURCE.evidence + logOfSize(site.baseline)) / settings.sensitivity &&
  source.tries.length >= FAILING_SOURCE.minAccounts;

/** While an attack runs, a source that acts like it needs less proof, unless many people share it. */
function actsLikeRunningAttack(observation: Observation): boolean {
  const { source, signal } = observation;
  const { joins } = FAILING_SOURCE;
  if (signal.via === 'carrier' || source.evidence <= joins.evidence) return false;
  const running = findRelatedCampaign(observation);
  if (!running) return false;
  return (
    unfamiliarTries(source).length >= joins.unfamiliar ||
    source.tries.filter(isStrong).length >= (running.spread ? joins.strongIfSiteWide : joins.strong)
  );
}

/** One source fails on many accounts. */
export const failingSource: Detector = {
  name: 'failing_source',
  needs: ['ip', 'outcome'],
  watches: 'failure',
  observe(observation) {
    const { source, signal, sourceCampaign, attempt } = observation;
    if (attempt?.failures !== 1 || !isActionable(signal) || sourceCampaign?.broad) return undefined;
    if (source.tries.length < 2 || !(isProven(observation) || actsLikeRunningAttack(observation)))
      return undefined;
    const span = describeSpan(signal.timeMs - (source.tries[0]?.timeMs ?? signal.timeMs));
    const what =
      signal.target === undefined
        ? `${source.tries.length} logins`
        : `logins on ${source.tries.length} accounts`;
    return {
      about: 'source',
      text: `${signal.source} failed ${what} in ${span}.`,
    };
  },
};
