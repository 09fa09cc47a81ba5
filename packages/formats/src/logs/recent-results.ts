import { LRUCache } from 'lru-cache';

/** Longer than sshd lets a client take to sign in. */
export const MAX_SILENCE_MS = 3 * 60_000;
export const MAX_CONNECTIONS = 20_000;

/** The sshd connections whose results came in earlier payloads, since a log shipper may send each line alone. */
export type RecentResults = LRUCache<string, true>;

// Bounded by size and not by `max`, which would set the whole space aside at once.
export const createRecentResults = (): RecentResults =>
  new LRUCache({
    maxSize: MAX_CONNECTIONS * 64,
    sizeCalculation: (_, key) => key.length,
    ttl: MAX_SILENCE_MS,
  });
