import { type BusRecord, EVENT_CODEC, isolateFaults, SIGNAL_CODEC } from '#bus';
import type { Signal } from '#detection';
import { type AccountKey, accountOfName, type HashName, type IdentifiedEvent, resolveAccount } from '#events';
import type { EnrichedEvent } from '#fingerprint';
import {
  addDeadLetters,
  ALL_APPS,
  type DeadLetter,
  type OpsNotice,
  raiseOpsNotice,
  type Transaction,
} from '#store';
import type { Installation } from './context.js';
import { decrypt, encrypt } from './encryption.js';

/** The steps that an event goes through, in their order, with what each takes in. */
export interface StepInputs {
  read: BusRecord;
  enrich: IdentifiedEvent;
  judge: EnrichedEvent;
  observe: Signal;
}
export type Step = keyof StepInputs;
export type StepBatches = { [Name in Step]: StepInputs[Name][] };

/** How a step's input is kept. The JSON is a stored format. */
interface Keeping<Item> {
  /** So that erasing a user finds it. */
  ownerOf(item: Item, hashName: HashName): [app?: string, account?: AccountKey];
  toJson(item: Item): unknown;
  fromJson(json: never): Item;
}

const KEEPING: { [Name in Step]: Keeping<StepInputs[Name]> } = {
  read: {
    ownerOf: () => [],
    toJson: (record) => ({ ...record, value: record.value?.toString('base64') }),
    fromJson: (json: Omit<BusRecord, 'value'> & { value?: string }) => ({
      ...json,
      value: json.value === undefined ? null : Buffer.from(json.value, 'base64'),
    }),
  },
  enrich: {
    ownerOf(event, hashName) {
      const name = event.username === undefined ? undefined : accountOfName(event.username, hashName);
      return [event.app, resolveAccount(event, name, new Map())];
    },
    toJson: (event) => event,
    fromJson: (json: IdentifiedEvent) => json,
  },
  judge: {
    ownerOf: ({ app, account }) => [app, account],
    toJson: (event) => EVENT_CODEC.toWire(event),
    fromJson: (json) => EVENT_CODEC.fromWire(json),
  },
  observe: {
    ownerOf: ({ app, entry, guessed }) => [app, entry?.account ?? guessed],
    toJson: (signal) => SIGNAL_CODEC.toWire(signal),
    fromJson: (json) => SIGNAL_CODEC.fromWire(json),
  },
};

const KEY_PURPOSE = 'dead letters';
const MAX_ERROR_CHARACTERS = 500;

export const DEAD_LETTER_NOTICE: OpsNotice = {
  topic: 'dead_letters',
  severity: 'warning',
  title: 'Porchlight failed on some events',
  summary:
    'A fault in Porchlight kept it from handling events that were valid. They are kept, and all others go through. ' +
    'Until they are run again, those logins may cause no mail, and their sessions may stay unknown.',
  steps: [
    'Run "porchlight dead-letters" to see how many there are, and the error. The log has its stack.',
    'Upgrade Porchlight, or mend what the error names. Then run "porchlight dead-letters retry".',
  ],
};

/** Keeps items that a step failed on, and tells ops. */
export async function keepDeadLetters<Name extends Step>(
  { secrets, log }: Installation,
  tx: Transaction,
  step: Name,
  faults: { item: StepInputs[Name]; error: unknown }[],
): Promise<void> {
  if (!faults[0]) return;
  log.error(
    { step, count: faults.length, err: faults[0].error },
    'failed on valid events, and kept them as dead letters',
  );
  const keeping = KEEPING[step];
  const key = secrets.keyFor(KEY_PURPOSE);
  await addDeadLetters(
    tx,
    faults.map(({ item, error }) => {
      const [app, account] = keeping.ownerOf(item, secrets.hashName);
      const payload = encrypt(key, JSON.stringify(keeping.toJson(item)));
      return {
        step,
        app,
        account,
        payload,
        error: String(error).replaceAll('\0', '').slice(0, MAX_ERROR_CHARACTERS),
      };
    }),
  );
  await raiseOpsNotice(tx, ALL_APPS, DEAD_LETTER_NOTICE);
}

/** Runs a step on a batch. An item that runs into a bug becomes a dead letter, and the others go through. */
export async function runStep<Name extends Step, Result>(
  installation: Installation,
  tx: Transaction,
  step: Name,
  items: StepInputs[Name][],
  work: (items: StepInputs[Name][]) => Promise<Result[]>,
): Promise<Result[]> {
  const { results, faults } = await isolateFaults(tx, items, work);
  await keepDeadLetters(installation, tx, step, faults);
  return results;
}

/** Decrypts dead letters. `ids` leaves out those that were kept under another secret. */
export function openDeadLetters(
  { secrets }: Installation,
  letters: DeadLetter[],
): { batches: StepBatches; ids: string[] } {
  const batches: StepBatches = { read: [], enrich: [], judge: [], observe: [] };
  const ids: string[] = [];
  const keys = [secrets.keyFor(KEY_PURPOSE), secrets.previousKeyFor?.(KEY_PURPOSE)];
  for (const { id, step, payload } of letters) {
    const text = keys.map((key) => key && decrypt(key, payload)).find(Boolean);
    if (text === undefined || !Object.hasOwn(KEEPING, step)) continue;
    const batch: unknown[] = batches[step as Step];
    batch.push(KEEPING[step as Step].fromJson(JSON.parse(text) as never));
    ids.push(id);
  }
  return { batches, ids };
}
