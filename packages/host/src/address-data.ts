import type { Enricher } from '#fingerprint';
import { type Logger, repeat, type Stoppable } from '#runtime';

const LOOK_EVERY_MS = 5000;

/** Takes up new address data without a restart. A file that cannot be read leaves the old data in use. */
export const watchAddressData = (enricher: Enricher, log: Logger): Stoppable =>
  repeat('reading new address data', LOOK_EVERY_MS, log, async () => {
    if (await enricher.reload()) log.info('now using new address data');
  });
