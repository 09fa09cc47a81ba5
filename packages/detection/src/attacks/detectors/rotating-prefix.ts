import { ROTATING_PREFIX } from '../../parameters/attacks.js';
import { pushCapped } from '../../stats/capped.js';
import { logOfSize } from '../site/baseline.js';
import { sourceAt } from '../source.js';
import { describeSpan } from './describe.js';
import type { Detector } from './detector.js';

const MAX_MEMBERS = 16;

/** One attacker takes a new address of his rented prefix for each attempt, or for every few. */
export const rotatingPrefix: Detector = {
  name: 'rotating_prefix',
  needs: ['ip', 'outcome'],
  watches: 'failure',
  observe({ site, sources, source, signal, attempt }) {
    const { prefix, timeMs } = signal;
    if (prefix === undefined || prefix === signal.source || !attempt || signal.fit === 'own')
      return undefined;
    const state = sourceAt(sources.get(prefix), timeMs);
    sources.set(prefix, state);
    // The prefix keeps the latest failure of each address in it.
    state.tries = state.tries.filter(
      (old) => old.source !== signal.source && timeMs - old.timeMs < ROTATING_PREFIX.withinMs,
    );
    pushCapped(
      state.tries,
      { ...attempt, timeMs, source: signal.source, incidentId: source.incidentId },
      MAX_MEMBERS,
    );
    // Addresses that belong to other incidents are other customers of the same host.
    const members = state.tries.filter(
      ({ incidentId }) => incidentId === undefined || incidentId === source.incidentId,
    );
    const needed = Math.min(MAX_MEMBERS, ROTATING_PREFIX.minAddresses + logOfSize(site.baseline));
    if (members.length < needed || state.honest > 0) return undefined;
    state.tries = members;
    const span = describeSpan(timeMs - (members[0]?.timeMs ?? timeMs));
    const text = `Logins failed from ${members.length} addresses of the rented network ${prefix} in ${span}. It is treated as one source.`;
    return { about: 'prefix', prefix, state, text };
  },
};
