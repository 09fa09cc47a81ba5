import { SUCCEEDING_NETWORK, TAKEOVER } from '../../parameters/attacks.js';
import { binomialEvidence } from '../../stats/likelihood.js';
import { findSpreadCampaign, findSuccessCampaign } from '../campaigns/membership.js';
import type { Observation } from '../observation.js';
import type { Signal } from '../signal.js';
import { successesPerMs } from '../site/baseline.js';
import { shareOf } from '../site/population.js';
import { COLUMN, sumBetween } from '../site/traffic.js';
import { describeSpan } from './describe.js';
import type { Detector } from './detector.js';
import { isOwnBackend, shareWith, spanOf } from './takeover-signs.js';

/** Where a far login comes from. Servers and VPNs count as one place, since an attacker can rent them anywhere. */
const originOf = ({ fit, known, via, country }: Signal): string | undefined =>
  fit !== 'far' || !known ? undefined : via === 'hosting' ? via : country;

/** The evidence that these are more than the site's usual far logins. */
function evidenceOf({ site }: Observation, logins: Signal[]): number {
  // One prefix may be a venue or a school abroad, and has a detector of its own.
  const prefixes = new Set(logins.map(({ entry }) => entry?.login.block)).size;
  const count = Math.min(prefixes, new Set(logins.map(({ target }) => target)).size);
  if (count < SUCCEEDING_NETWORK.minPrefixes) return 0;
  const others = Math.max(
    sumBetween(site.traffic, logins[0]?.timeMs ?? 0, Infinity, COLUMN.successes) - logins.length,
    successesPerMs(site.baseline) * spanOf(logins),
  );
  const usualOdds = shareOf(site.population, site.population.fits, 'far');
  return count > usualOdds * others ? binomialEvidence(count, others, usualOdds) : 0;
}

/** Many accounts are entered on new devices from servers, or from one foreign country, each from its own address. */
export const succeedingNetwork: Detector = {
  name: 'succeeding_network',
  needs: ['ip', 'userAgent'],
  watches: 'success',
  observe(observation) {
    const { site, signal, settings, campaign, isNewClient } = observation;
    const origin = originOf(signal);
    if (!isNewClient || origin === undefined || campaign) return undefined;
    // A site-wide campaign has its own way to tell whose a login is.
    if (findSpreadCampaign(observation) ?? findSuccessCampaign(observation)) return undefined;
    const recent = site.suspects.filter(
      (old) => originOf(old) === origin && Math.abs(signal.timeMs - old.timeMs) < SUCCEEDING_NETWORK.withinMs,
    );
    // Travellers bring their own devices, so those are no evidence.
    const onNewDevices = recent.filter(({ knownDevice }) => !knownDevice);
    // The start that is least likely to be chance, so that owners' logins from before the attack stay out.
    const evidence = onNewDevices.map((_, from) => evidenceOf(observation, onNewDevices.slice(from)));
    const best = Math.max(...evidence);
    if (best < SUCCEEDING_NETWORK.evidence / settings.sensitivity) return undefined;
    const run = onNewDevices.slice(evidence.indexOf(best));
    const establishedShare = shareWith(run, ({ established }) => established === true);
    if (establishedShare < TAKEOVER.establishedShare || isOwnBackend(observation, run)) return undefined;

    const where = origin === 'hosting' ? 'rented servers or VPNs' : `the country ${origin}`;
    const text = `${run.length} accounts were signed in to on new devices from ${where} in ${describeSpan(spanOf(run))}. None of them had been used from there.`;
    // Among the attacker's logins are also those whose user agent happens to be the victim's.
    const logins = recent.filter(({ timeMs }) => timeMs >= (run[0]?.timeMs ?? 0));
    return { about: 'network_successes', logins, text };
  },
};
