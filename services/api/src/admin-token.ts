import { LRUCache } from 'lru-cache';
import { hashApiKey, Problem } from '#host';

const GUESSES_A_MINUTE = 10;
const MAX_CLIENTS = 10_000;

/** An operator may have chosen the token, so guesses at it are limited here as they are in the console. */
export function createAdminTokenCheck(adminToken: string): (given: string, ip: string) => boolean {
  const expected = hashApiKey(adminToken);
  const guesses = new LRUCache<string, number>({ max: MAX_CLIENTS, ttl: 60_000, noUpdateTTL: true });
  return (given, ip) => {
    const wrong = guesses.get(ip) ?? 0;
    if (wrong >= GUESSES_A_MINUTE) throw new Problem(429, 'Too many wrong tokens. Wait a minute.');
    if (hashApiKey(given) === expected) return true;
    guesses.set(ip, wrong + 1);
    return false;
  };
}
