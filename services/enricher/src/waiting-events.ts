import { type AccountKey, accountOfId, accountOfName, type HashName, type IdentifiedEvent } from '#events';

interface Entry {
  event: IdentifiedEvent;
  /** Its place in the order of reading. */
  place: number;
  /** Its app and account. */
  key: string;
}

const idOf = ({ app, id }: IdentifiedEvent): string => `${app} ${id}`;

/** Events that have been read ahead and not sent, by account. */
export class WaitingEvents {
  readonly #hashName: HashName;
  readonly #byId = new Map<string, Entry>();
  readonly #byKey = new Map<string, Set<Entry>>();
  #added = 0;

  constructor(hashName: HashName) {
    this.#hashName = hashName;
  }

  get size(): number {
    return this.#byId.size;
  }

  /** Its id first, if it has one, and then its name. */
  accountKeysOf({ userId, username }: IdentifiedEvent): AccountKey[] {
    const keys = userId === undefined ? [] : [accountOfId(userId)];
    return username === undefined ? keys : [...keys, accountOfName(username, this.#hashName)];
  }

  add(events: IdentifiedEvent[]): void {
    for (const event of events) {
      if (this.#byId.has(idOf(event))) continue;
      const key = `${event.app} ${this.accountKeysOf(event)[0] ?? ''}`;
      const entry = { event, place: this.#added++, key };
      this.#byId.set(idOf(event), entry);
      this.#byKey.set(key, (this.#byKey.get(key) ?? new Set<Entry>()).add(entry));
    }
  }

  /** Removes these events and all others of the given accounts, and returns them in the order of reading. */
  take(events: IdentifiedEvent[], app: string, accounts: AccountKey[]): IdentifiedEvent[] {
    const entries = new Set([
      ...events.flatMap((event) => this.#byId.get(idOf(event)) ?? []),
      ...[...new Set(accounts)].flatMap((account) => [...(this.#byKey.get(`${app} ${account}`) ?? [])]),
    ]);
    const taken = [...entries].sort((one, other) => one.place - other.place).map(({ event }) => event);
    this.forget(taken);
    return taken;
  }

  forget(events: IdentifiedEvent[]): void {
    for (const event of events) {
      const entry = this.#byId.get(idOf(event));
      if (!entry) continue;
      this.#byId.delete(idOf(event));
      const others = this.#byKey.get(entry.key);
      others?.delete(entry);
      if (others?.size === 0) this.#byKey.delete(entry.key);
    }
  }
}
