import { Counter } from 'prom-client';
import type { ServiceContext } from '#host';

/**
 * How an app's part of a batch was observed.
 * - `in_turn`: with the app to itself.
 * - `alone`, `merged`: on a copy of the site's state, which was then stored as it was, or merged with others' work.
 * - `redone`: in turn, because that could not be done on a copy.
 */
export type Way = 'in_turn' | 'alone' | 'merged' | 'redone';

/** Measures the part of one batch's work that replicas cannot share. */
export interface LockMeter {
  /** Other replicas wait for this app from now until the commit. */
  locked(app: string, way: Way): void;
  /** The work on a copy is undone, and the app's lock released if it was held. */
  undone(app: string, conflict: string): void;
  committed(): void;
}

export function createLockMeters({ metrics, log }: ServiceContext): () => LockMeter {
  const seconds = new Counter({
    name: 'porchlight_site_lock_seconds_total',
    help: 'Time for which the attack-monitor had an app to itself, so that its other replicas had to wait.',
    registers: [metrics],
  });
  const batches = new Counter({
    name: 'porchlight_site_batches_total',
    help: 'Batches of the attack-monitor for one app: in_turn, alone, merged with another replica’s, or redone.',
    labelNames: ['way'],
    registers: [metrics],
  });
  return () => {
    const locks = new Map<string, { way: Way; atMs: number }>();
    const addSince = (atMs: number): void => seconds.inc((performance.now() - atMs) / 1000);
    return {
      locked: (app, way) => locks.set(app, { way, atMs: performance.now() }),
      undone(app, conflict) {
        const lock = locks.get(app);
        if (lock) addSince(lock.atMs);
        log.debug({ app, conflict }, 'a batch could not be merged, and is redone');
      },
      committed() {
        for (const { way, atMs } of locks.values()) {
          addSince(atMs);
          batches.inc({ way });
        }
      },
    };
  };
}
