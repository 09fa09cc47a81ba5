import { SUCCEEDING_SOURCE, TAKEOVER } from '../../parameters/attacks.js';
import { isActionable, type Signal } from '../signal.js';
import { describeSpan } from './describe.js';
import type { Detector } from './detector.js';
import {
  areNeighbours,
  isOneClient,
  isOwnBackend,
  onManyAccounts,
  shareWith,
  spanOf,
} from './takeover-signs.js';

/** A class signs in all at once and on many computers. One person works through a list, in one browser. */
function isOnePerson(logins: Signal[]): boolean {
  const { minSpanMs, minMedianGapMs } = SUCCEEDING_SOURCE.serial;
  const gaps = logins
    .slice(1)
    .map(({ timeMs }, at) => timeMs - (logins[at] as Signal).timeMs)
    .sort((one, other) => one - other);
  const cookies = new Set(logins.map(({ entry }) => entry?.login.cookie));
  return (
    cookies.size <= logins.length / 2 &&
    spanOf(logins) >= minSpanMs &&
    (gaps[gaps.length >> 1] ?? 0) >= minMedianGapMs
  );
}

/** One source signs in to many accounts, on a device and in a place that are new to them. */
export const succeedingSource: Detector = {
  name: 'succeeding_source',
  needs: ['ip', 'userAgent'],
  watches: 'success',
  observe(observation) {
    const { source, signal, sourceCampaign } = observation;
    if (sourceCampaign || !signal.entry || !isActionable(signal) || signal.via === 'carrier')
      return undefined;
    const logins = onManyAccounts(observation, source.suspects);
    if (!logins || (source.regulars?.length ?? 0) >= SUCCEEDING_SOURCE.maxRegulars) return undefined;
    // At a conference people bring their own devices. An attacker's browser matches a victim's only by chance.
    const oneClient = isOneClient(logins);
    const { newDeviceShare } = SUCCEEDING_SOURCE;
    if (
      shareWith(logins, ({ knownDevice }) => !knownDevice) <
      (oneClient ? newDeviceShare.oneClient : newDeviceShare.mixed)
    )
      return undefined;
    const isFar =
      shareWith(
        logins.filter(({ known }) => known),
        ({ fit }) => fit === 'far',
      ) >= TAKEOVER.sameShare;
    if (!isFar && (!oneClient || !isOnePerson(logins) || areNeighbours(logins))) return undefined;
    if (isOwnBackend(observation, logins)) return undefined;
    const text = `${signal.source} signed in to ${logins.length} accounts in ${describeSpan(spanOf(logins))}. None of them had been used from there.`;
    return { about: 'source_successes', logins, text };
  },
};
