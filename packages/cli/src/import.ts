import { setTimeout as delay } from 'node:timers/promises';
import { createEnricher, type Enricher } from '#fingerprint';
import type { Installation } from '#host';
import {
  closeQuietIncidents,
  enrichEvents,
  type IdentifiedEvent,
  judgeEvents,
  watchSignals,
} from '#pipeline';
import { isConflict } from '#store';
import type { InputFlags } from './input-flags.js';
import { openInput } from './input.js';
import { count, plural } from './progress.js';

const EVENTS_A_TRANSACTION = 2000;
const MAX_TRIES = 5;

/** Runs all three stages in one transaction, and returns how many of the events were new. */
async function load(
  installation: Installation,
  enricher: Enricher,
  events: IdentifiedEvent[],
  tries = 1,
): Promise<number> {
  const { db, settings, secrets } = installation;
  try {
    return await db.transaction(async (tx) => {
      const enriched = await enrichEvents(tx, events, enricher, secrets.hashName);
      for (const event of enriched) event.historic = true;
      // An imported id is remembered as long as what it taught, so the same file can never count twice.
      const judged = await judgeEvents(tx, enriched, settings, settings.PORCHLIGHT_DEVICE_RETENTION_DAYS);
      await watchSignals(
        tx,
        judged.flatMap(({ judgement }) => judgement.signal ?? []),
        settings,
      );
      return judged.length;
    });
  } catch (error) {
    // A running server may be changing the same accounts.
    if (!isConflict(error) || tries === MAX_TRIES) throw error;
    await delay(100 * tries);
    return load(installation, enricher, events, tries + 1);
  }
}

export async function importHistory(
  installation: Installation,
  files: string[],
  flags: InputFlags,
): Promise<void> {
  const enricher = await createEnricher(installation.settings);
  const input = openInput(files, flags, installation.settings);
  const apps = new Set<string>();
  const waiting: IdentifiedEvent[] = [];
  let loaded = 0;

  for await (const batch of input.batches) {
    for (const { event } of batch.events) {
      apps.add(event.app);
      if (waiting.push(event) === EVENTS_A_TRANSACTION)
        loaded += await load(installation, enricher, waiting.splice(0));
    }
  }
  loaded += await load(installation, enricher, waiting);
  input.clearProgress();
  input.assertAnyLogin();
  if (loaded > 0) for (const app of apps) await closeQuietIncidents(installation, app, Date.now());

  const read = input.tally.logins + input.tally.otherEvents;
  console.log(
    `Imported ${count(loaded)} of ${plural(read, 'event')}${loaded < read ? `; ${count(read - loaded)} were there already` : ''}.`,
  );
  for (const line of input.problems()) console.log(line);
}
