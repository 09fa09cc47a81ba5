import { LRUCache } from 'lru-cache';

const MAX_REMEMBERED_IDS = 500_000;

/** The function says whether an event's id has come before in its app. */
export function createRepeatCheck(): (event: { app: string; id: string }) => boolean {
  // Bounded by size, because a bound by `max` is allocated at once.
  const seen = new LRUCache<string, true>({ maxSize: MAX_REMEMBERED_IDS, sizeCalculation: () => 1 });
  return ({ app, id }) => {
    const key = `${app}\n${id}`;
    if (seen.has(key)) return true;
    seen.set(key, true);
    return false;
  };
}
