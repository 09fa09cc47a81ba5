import { hash } from 'node:crypto';
import { type AccountKey, accountOfId, accountOfName, type HashName, type IdentifiedEvent } from '#events';

/** The events of one read. They are kept off the heap, which grows to several times what it holds. */
interface Chunk {
  /** Their JSON, one after the other. */
  text: Buffer;
  /** Where each one's JSON ends. */
  ends: Uint32Array;
  /** A digest of each one's id, or `REMOVED`. */
  ids: Float64Array;
  /** A digest of each one's account. */
  accounts: Float64Array;
  left: number;
}

const REMOVED = -1;

const digestOf = (app: string, key: string): number =>
  hash('sha256', `${app} ${key}`, 'buffer').readUIntBE(0, 6);

const idsOf = (events: IdentifiedEvent[]): number[] => events.map(({ app, id }) => digestOf(app, id));

/** Events that have been read ahead and not sent, by account. */
export class WaitingEvents {
  readonly #hashName: HashName;
  #chunks: Chunk[] = [];

  constructor(hashName: HashName) {
    this.#hashName = hashName;
  }

  get bytes(): number {
    return this.#chunks.reduce((sum, { text }) => sum + text.length, 0);
  }

  /** Its id first, if it has one, and then its name. */
  accountKeysOf({ userId, username }: IdentifiedEvent): AccountKey[] {
    const keys = userId === undefined ? [] : [accountOfId(userId)];
    return username === undefined ? keys : [...keys, accountOfName(username, this.#hashName)];
  }

  add(events: IdentifiedEvent[]): void {
    const texts = events.map((event) => JSON.stringify(event));
    let end = 0;
    this.#chunks.push({
      text: Buffer.from(texts.join('')),
      ends: Uint32Array.from(texts, (text) => (end += Buffer.byteLength(text))),
      ids: Float64Array.from(idsOf(events)),
      accounts: Float64Array.from(events, (event) => digestOf(event.app, this.accountKeysOf(event)[0] ?? '')),
      left: events.length,
    });
  }

  /** Removes these events and all others of the given accounts, and returns them in the order of reading. */
  take(events: IdentifiedEvent[], app: string, accounts: AccountKey[]): IdentifiedEvent[] {
    const [ids, keys] = [new Set(idsOf(events)), new Set(accounts.map((key) => digestOf(app, key)))];
    const taken = new Map<number, IdentifiedEvent>();
    this.#remove(({ text, ends, accounts: keyAt }, index, id) => {
      if (!ids.has(id) && !keys.has(keyAt[index] ?? REMOVED)) return false;
      // The app may have sent an event twice.
      if (!taken.has(id))
        taken.set(id, JSON.parse(text.toString('utf8', ends[index - 1], ends[index])) as IdentifiedEvent);
      return true;
    });
    return [...taken.values()];
  }

  forget(events: IdentifiedEvent[]): void {
    if (this.#chunks.length === 0) return;
    const ids = new Set(idsOf(events));
    this.#remove((_chunk, _index, id) => ids.has(id));
  }

  #remove(matches: (chunk: Chunk, index: number, id: number) => boolean): void {
    for (const chunk of this.#chunks) {
      for (let index = 0; index < chunk.ids.length; index++) {
        const id = chunk.ids[index] ?? REMOVED;
        if (id === REMOVED || !matches(chunk, index, id)) continue;
        chunk.ids[index] = REMOVED;
        chunk.left--;
      }
    }
    this.#chunks = this.#chunks.filter(({ left }) => left > 0);
  }
}
