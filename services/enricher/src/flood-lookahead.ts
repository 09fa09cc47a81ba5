// In a flood of failures, owners' logins would wait behind all of it. So the enricher reads ahead, and sends
// copies of them early. They come again in their turn, and the account-monitor then drops them as repeats.
import { type Backlog, type Lookahead, type OpenBacklog, pause, topicsOf } from '#bus';
import { type IdentifiedEvent, isSessionEvent, speaksForUser } from '#events';
import type { ServiceContext } from '#host';
import { byApp } from '#runtime';
import { listRelatedKeys } from '#store';
import { createDecoder, type DecodedRecord, type Decoder } from './decode.js';
import { WaitingEvents } from './waiting-events.js';

/** Early copies are extra work, so reading ahead needs traffic in which at most this share is urgent. */
const MAX_URGENT_SHARE = 0.25;
/** About 300,000 failures. With this much, reading ahead waits until the enricher has handled some. */
const MAX_WAITING_BYTES = 100 * 2 ** 20;
/** The enricher gets a batch in at least this often, however fast the flood grows. */
const MAX_TURN_MS = 5000;
/** Early copies queue behind what the account-monitor has been sent, so that is kept to about this. */
const MAX_BATCHES_SENT = 2;
/** A full batch is one record for each partition, but no fewer than this. */
const MIN_RECORDS_A_BATCH = 4;
const CHECK_LAG_EVERY_MS = 40;

/** It may change a session or cause a mail at once. */
const isUrgent = (event: IdentifiedEvent): boolean =>
  speaksForUser(event) || isSessionEvent(event) || event.reason === 'mfa_failed';

const isOnNoAccount = ({ reason, userId }: { reason?: unknown; userId?: unknown }): boolean =>
  reason === 'unknown_user' && (userId ?? null) === null;

/** The same from a record's text, if that is one flat JSON object. A quote inside a value would be escaped. */
const readsAsOnNoAccount = (text: string): boolean =>
  text.startsWith('{') &&
  !text.includes('{', 1) &&
  /"reason": ?"unknown_user"/.test(text) &&
  !text.includes('"userId"');

const weightOf = (records: DecodedRecord[]): number =>
  records.reduce(
    (sum, { events, rejections, skipped }) => sum + events.length + rejections.length + skipped,
    0,
  );

/** Leaves out the failures on no account, which need no order. Most are told from their text, unparsed. */
function createSkimmer(context: ServiceContext): Decoder {
  const decoder = createDecoder(context, isOnNoAccount);
  return {
    ...decoder,
    decode: (record) =>
      decoder.decode(
        record.value && readsAsOnNoAccount(record.value.toString('latin1'))
          ? { ...record, value: null }
          : record,
      ),
  };
}

/** `records` are those that were read last. */
export type SendEarly = (events: IdentifiedEvent[], records: DecodedRecord[]) => Promise<void>;

interface Scan {
  backlog: Backlog<DecodedRecord>;
  waiting: WaitingEvents;
  /** Counts of events: read here, sent early, and handled by the enricher since the scan began. */
  read: number;
  sent: number;
  handled: number;
}

export class FloodLookahead implements Lookahead {
  readonly #context: ServiceContext;
  readonly #openBacklog: OpenBacklog;
  readonly #sendEarly: SendEarly;
  readonly #skimmer: Decoder;
  #lastBatch: DecodedRecord[] = [];
  #scan: Scan | undefined;
  #hasFailed = false;

  constructor(context: ServiceContext, openBacklog: OpenBacklog, sendEarly: SendEarly) {
    this.#context = context;
    this.#openBacklog = openBacklog;
    this.#sendEarly = sendEarly;
    this.#skimmer = createSkimmer(context);
  }

  /** The enricher has committed these. */
  noteHandled(records: DecodedRecord[]): void {
    this.#lastBatch = records;
  }

  async afterBatch(full: boolean, signal: AbortSignal): Promise<void> {
    const scan = this.#scanAfter(this.#lastBatch.splice(0), full);
    if (!scan) return;
    try {
      await this.#takeTurn(scan, signal);
    } catch (error) {
      // Nothing is lost by this, so it must not hold up the enricher.
      this.#context.log.warn({ err: error }, 'cannot read ahead of this backlog; logins wait their turn');
      this.#hasFailed = true;
      this.close();
    }
  }

  close(): void {
    this.#scan?.backlog.close();
    this.#scan = undefined;
  }

  /** Begins a scan when a full batch is mostly failures, and ends it once the enricher has caught up with it. */
  #scanAfter(records: DecodedRecord[], full: boolean): Scan | undefined {
    const events = records.flatMap((record) => record.events);
    if (this.#scan) {
      this.#scan.waiting.forget(events);
      this.#scan.handled += weightOf(records);
      if (this.#scan.handled >= this.#scan.read) this.close();
    }
    if (!full) this.#hasFailed = false;
    else if (
      !this.#scan &&
      !this.#hasFailed &&
      events.filter(isUrgent).length < MAX_URGENT_SHARE * events.length
    ) {
      const backlog = this.#openBacklog(this.#skimmer.decode);
      const waiting = new WaitingEvents(this.#context.secrets.hashName);
      this.#scan = { backlog, waiting, read: 0, sent: 0, handled: 0 };
    }
    return this.#scan;
  }

  /** Reads to the end of the backlog, and goes on reading while the account-monitor is behind. */
  async #takeTurn(scan: Scan, signal: AbortSignal): Promise<void> {
    const { bus, settings } = this.#context;
    const { accounts } = topicsOf(settings);
    const maxRecords = MAX_BATCHES_SENT * Math.max(MIN_RECORDS_A_BATCH, bus.partitionCount(accounts));
    const untilMs = performance.now() + MAX_TURN_MS;
    while (!signal.aborted && performance.now() < untilMs) {
      const mayRead = scan.waiting.bytes < MAX_WAITING_BYTES && scan.sent <= MAX_URGENT_SHARE * scan.read;
      if (mayRead && (await this.#readAhead(scan))) continue;
      if ((await bus.lag(accounts)).every(({ records }) => records <= maxRecords)) return;
      await pause(CHECK_LAG_EVERY_MS, signal);
    }
  }

  /** Sends the next urgent events, each after the earlier events of its account. False if there was nothing to read. */
  async #readAhead(scan: Scan): Promise<boolean> {
    const { db } = this.#context;
    const records = await this.#skimmer.complete(await scan.backlog.read());
    scan.read += weightOf(records);
    for (const [app, events] of byApp(records.flatMap((record) => record.events))) {
      scan.waiting.add(events);
      const urgent = events.filter(isUrgent);
      if (urgent.length === 0) continue;
      const keys = urgent.flatMap((event) => scan.waiting.accountKeysOf(event));
      const early = scan.waiting.take(urgent, app, [...keys, ...(await listRelatedKeys(db, app, keys))]);
      await this.#sendEarly(early, records);
      scan.sent += early.length;
    }
    return records.length > 0;
  }
}
