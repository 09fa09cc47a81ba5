import { SUCCESS_SURGE } from '../../parameters/attacks.js';
import { binomialEvidence } from '../../stats/likelihood.js';
import { findSuccessCampaign } from '../campaigns/membership.js';
import { type Baseline, usualPerMs } from '../site/baseline.js';
import { type Bucket, COLUMN } from '../site/traffic.js';
import { describeSpan } from './describe.js';
import type { Detector } from './detector.js';
import { beyondChance } from './surge-test.js';

export interface SuccessSurge {
  fromMs: number;
  /** Successes on a device and in a place that are both new to the account. */
  newClients: number;
  familiar: number;
  /** The most new clients that would have been ordinary. */
  ordinary: number;
  evidence: number;
}

interface Query {
  timeMs: number;
  afterMs: number;
  needed: { logins: number; evidence: number };
}

function scan(
  buckets: Bucket[],
  baseline: Baseline,
  { timeMs, afterMs, needed }: Query,
): SuccessSurge | undefined {
  const { prior, slack, minOdds, maxWindowMs } = SUCCESS_SURGE;
  const usualFamiliar = baseline.successes - baseline.newcomers;
  const odds = Math.max(
    minOdds,
    (slack * (baseline.newClients + prior.newClients)) / (usualFamiliar + prior.familiar),
  );
  let best: SuccessSurge | undefined;
  let [newClients, familiar, newDevices, failures] = [0, 0, 0, 0];
  for (let index = buckets.length - 1; index >= 0; index--) {
    const bucket = buckets[index] as Bucket;
    const fromMs = bucket[0];
    if (fromMs > timeMs) continue;
    if (fromMs <= afterMs || timeMs - fromMs > maxWindowMs) break;
    newClients += bucket[COLUMN.newClients];
    familiar += bucket[COLUMN.successes] - bucket[COLUMN.newcomers];
    newDevices += bucket[COLUMN.newDevices];
    failures += bucket[COLUMN.onAccounts];
    // Where failures outnumber them, these successes are a by-product of stuffing.
    if (bucket[COLUMN.newClients] === 0 || newClients < needed.logins || newClients <= failures) continue;

    // A launch, a new app or a cookie reset brings new devices to the users' own homes too. An attacker cannot.
    const expected = usualPerMs(baseline, usualFamiliar) * (timeMs - fromMs);
    const implied =
      (beyondChance(newDevices) * (usualFamiliar + prior.familiar)) /
      (baseline.newDevices + prior.newClients);
    const honest = Math.max(familiar, expected, implied);
    if (newClients <= odds * honest) continue;
    const evidence = binomialEvidence(newClients, honest, odds);
    if (evidence >= (best?.evidence ?? needed.evidence))
      best = { fromMs, newClients, familiar, ordinary: odds * honest, evidence };
  }
  return best;
}

/** The whole site has more successes from new devices in new places than is ordinary, each from its own address. */
export const successSurge: Detector = {
  name: 'success_surge',
  needs: ['ip', 'userAgent'],
  watches: 'success',
  observe(observation) {
    const { site, signal, settings, isNewClient } = observation;
    if (!isNewClient) return undefined;
    const { timeMs } = signal;
    const { opens, continues } = SUCCESS_SURGE;
    const needed = findSuccessCampaign(observation)
      ? continues
      : { logins: opens.logins / settings.sensitivity, evidence: opens.evidence / settings.sensitivity };
    const explainedMs = site.successesExplainedMs ?? -Infinity;
    const query = { timeMs, afterMs: explainedMs, needed };
    const surge =
      scan(site.traffic.fine, site.baseline, query) ?? scan(site.traffic.coarse, site.baseline, query);
    if (!surge) return undefined;
    const text = `${surge.newClients} accounts were signed in to from a new device in a new place within ${describeSpan(timeMs - surge.fromMs)}. Up to ${Math.ceil(surge.ordinary)} would be usual for this app.`;
    return { about: 'site_successes', surge, text };
  },
};
