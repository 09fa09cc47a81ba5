import { LRUCache } from 'lru-cache';
import type { EnrichedEvent } from '#fingerprint';
import { type Database, keepAppStart } from '#store';

const DAY_MS = 86_400_000;
const FRESH_MS = DAY_MS;
// Event ids are remembered for a week, so anything older might be a repeat of what was already told.
const MAX_BACKLOG_MS = 7 * DAY_MS;

/**
 * Tells history, which sends nothing, from a backlog, which still sends what is urgent. An old event is history if it
 * happened before Porchlight first heard from its app: a topic's earlier records, or logins posted to build baselines.
 */
export function createHistoryMarker(
  db: Database,
): (events: EnrichedEvent[], arrivedAtMs: number) => Promise<void> {
  const starts = new LRUCache<string, number>({ max: 10_000 });
  return async (events, arrivedAtMs) => {
    const nowMs = Date.now();
    for (const event of events) {
      let startMs = starts.get(event.app);
      // Outside the batch's transaction, so that replicas do not wait for each other's commits.
      if (startMs === undefined)
        starts.set(event.app, (startMs = await keepAppStart(db, event.app, arrivedAtMs)));
      const sinceMs = Math.min(startMs, arrivedAtMs - FRESH_MS);
      if (event.timeMs < Math.max(sinceMs, nowMs - MAX_BACKLOG_MS)) event.historic = true;
    }
  };
}
