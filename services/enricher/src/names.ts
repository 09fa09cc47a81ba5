import { type AccountKey, kindOfName, type LoginEvent, type NameDirectory } from '#events';
import { distinct } from '#runtime';
import { type NameEntry, readNames, saveNames, type Transaction } from '#store';

/** The directory of the names that a batch uses. `names` holds each event's `accountOfName`. */
export async function readBatchNames(
  tx: Transaction,
  app: string,
  events: LoginEvent[],
  names: (AccountKey | undefined)[],
): Promise<NameDirectory & { save(): Promise<void> }> {
  const owners = await readNames(
    tx,
    app,
    distinct(names, (name) => name),
  );
  const changed = new Map<AccountKey, NameEntry>();
  let inUse: Map<string, AccountKey> | undefined;

  /** Each account's name of each kind, as far as this batch uses it. Most batches change no name, and never ask. */
  function namesInUse(): Map<string, AccountKey> {
    if (inUse) return inUse;
    inUse = new Map();
    for (const [index, name] of names.entries()) {
      const owner = name && owners.get(name);
      if (name && owner) inUse.set(`${kindOfName(events[index]?.username ?? '')} ${owner}`, name);
    }
    return inUse;
  }

  return {
    get: (name) => owners.get(name),
    set(name, account, kind) {
      if (owners.get(name) === account) return;
      if (kind !== undefined) {
        const former = namesInUse().get(`${kind} ${account}`);
        if (former && owners.get(former) === account) {
          owners.delete(former);
          changed.set(former, { account, kind, retired: true });
        }
        namesInUse().set(`${kind} ${account}`, name);
      }
      owners.set(name, account);
      changed.set(name, { account, kind, retired: false });
    },
    save: () => saveNames(tx, app, changed),
  };
}
