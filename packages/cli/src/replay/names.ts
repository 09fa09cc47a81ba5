import { LRUCache } from 'lru-cache';
import type { AccountKey, NameDirectory } from '#events';

const MAX_NAMES = 1_000_000;

/** Gives each app's directory of names. They share one bound. */
export function createDirectories(): (app: string) => NameDirectory {
  // Bounded by size, because a bound by `max` is allocated at once.
  const names = new LRUCache<string, AccountKey>({ maxSize: MAX_NAMES, sizeCalculation: () => 1 });

  const directoryWith = (prefix: string): NameDirectory => ({
    get: (name) => names.get(prefix + name),
    set(name, account, kind) {
      if (names.get(prefix + name) === account) return;
      names.set(prefix + name, account);
      if (kind === undefined) return;
      // The account's former name of this kind is no longer its own.
      const slot = `${prefix}${kind} ${account}`;
      const former = names.get(slot);
      if (former && former !== name && names.get(prefix + former) === account) names.delete(prefix + former);
      names.set(slot, name);
    },
  });

  const ofDefault = directoryWith('');
  return (app) => (app === 'default' ? ofDefault : directoryWith(`${app}\n`));
}
