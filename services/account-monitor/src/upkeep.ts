import type { Installation } from '#host';
import { followSources } from '#rulebook';
import { repeat, type Stoppable } from '#runtime';
import { addEventPartitions, sweep } from '#store';

const HOUR_MS = 3_600_000;

/** Keeps partitions ready for the coming days and followed lists current, and applies retention. Replicas may all do so at once. */
export function startUpkeep(installation: Installation): Stoppable {
  const { db, log, settings } = installation;
  const stopping = new AbortController();
  const retention = {
    loginDays: settings.PORCHLIGHT_LOGIN_RETENTION_DAYS,
    revocationDays: settings.PORCHLIGHT_REVOCATION_RETENTION_DAYS,
  };
  const tasks = [
    // Often, so that a machine that wakes from a long sleep can soon store events again.
    repeat('adding partitions', HOUR_MS / 60, log, () => addEventPartitions(db, Date.now())),
    repeat('applying retention', HOUR_MS, log, () => sweep(db, retention, stopping.signal)),
    followSources(installation),
  ];
  return {
    async stop() {
      stopping.abort();
      await Promise.all(tasks.map((task) => task.stop()));
    },
  };
}
