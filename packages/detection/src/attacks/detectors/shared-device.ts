import { deviceKeyOf } from '../source-keys.js';
import { addSuspect, sourceAt } from '../source.js';
import { describeSpan } from './describe.js';
import type { Detector } from './detector.js';
import { areNeighbours, isOneClient, isOwnBackend, onManyAccounts, spanOf } from './takeover-signs.js';

/** One device, known by its cookie, signs in to many accounts that it is new to, from wherever. */
export const sharedDevice: Detector = {
  name: 'shared_device',
  needs: ['deviceId'],
  watches: 'success',
  observe(observation) {
    const { site, sources, signal } = observation;
    const key = deviceKeyOf(signal);
    if (key === undefined || signal.fit === 'own') return undefined;
    const stored = sources.get(key);
    // Every sign-up comes on a new device. State for each would cost much and show nothing.
    if (!stored && !signal.known) return undefined;
    const state = sourceAt(stored, signal.timeMs);
    sources.set(key, state);
    if (state.incidentId !== undefined) {
      if (site.dismissed.includes(state.incidentId)) return undefined;
      return {
        about: 'device',
        logins: [signal],
        state,
        text: 'A device that is known from an earlier takeover signed in to another account.',
      };
    }
    addSuspect(state, signal);
    const logins = onManyAccounts(observation, state.suspects);
    // A cookie that comes with many browsers is the app's placeholder, and no device.
    if (!logins || !isOneClient(logins) || areNeighbours(logins) || isOwnBackend(observation, logins))
      return undefined;
    delete state.suspects;
    const text = `One browser signed in to ${logins.length} accounts in ${describeSpan(spanOf(logins))}. None of them had been used on it.`;
    return { about: 'device', logins, state, text };
  },
};
