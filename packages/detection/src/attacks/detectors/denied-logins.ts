import { DENIALS } from '../../parameters/attacks.js';
import { pushCapped } from '../../stats/capped.js';
import { isActionable, type Signal } from '../signal.js';
import { deviceKeyOf } from '../source-keys.js';
import { sourceAt, type SourceState } from '../source.js';
import type { Detector } from './detector.js';

const MAX_DENIALS = 8;

/** Adds a denial, and returns the recent ones if they are enough to tell ops. */
function addDenial(state: SourceState, signal: Signal): Signal[] | undefined {
  const denials = (state.denials ?? []).filter(
    ({ target, timeMs }) => target !== signal.target && signal.timeMs - timeMs < DENIALS.withinMs,
  );
  pushCapped(denials, signal, MAX_DENIALS);
  state.denials = denials;
  const established = denials.filter((denial) => denial.established).length;
  return established >= DENIALS.alertFrom.established || denials.length >= DENIALS.alertFrom.any
    ? denials
    : undefined;
}

/**
 * Anyone can make accounts, sign in to them from a café and deny it. So towards blocking an address, only established
 * accounts count, once for each home, and none if other people use that address.
 */
export const countIndependent = (denials: Signal[]): number =>
  new Set(
    denials
      .filter(({ established, via, sharedSource }) => established && via !== 'carrier' && !sharedSource)
      .map(({ home }) => home),
  ).size;

/** Several account owners have answered "No, it wasn't me" about logins from one source or one device. */
export const deniedLogins: Detector = {
  name: 'denied_logins',
  // An owner's word holds whatever is wrong with the events.
  needs: [],
  watches: 'denied',
  observe({ sources, source, signal }) {
    const key = deviceKeyOf(signal);
    const device = key === undefined ? undefined : sourceAt(sources.get(key), signal.timeMs);
    if (key !== undefined && device) sources.set(key, device);
    const ofDevice = device && addDenial(device, signal);
    const ofSource = isActionable(signal) ? addDenial(source, signal) : undefined;
    const logins = ofSource ?? ofDevice;
    if (!logins) return undefined;
    const blocks = ofSource !== undefined && countIndependent(ofSource) >= DENIALS.blockFromHomes;
    const what = ofSource ? `from ${signal.source}` : 'on one browser';
    const caveat =
      ofSource && !blocks
        ? ' Their word alone does not put it on the block list, since other people may use it.'
        : '';
    const text = `${logins.length} account owners answered “No, it wasn’t me” about logins ${what}.${caveat}`;
    return { about: 'denials', logins, device: ofDevice && device, mayBlock: blocks, text };
  },
};
