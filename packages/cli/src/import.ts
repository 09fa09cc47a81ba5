import { setTimeout as delay } from 'node:timers/promises';
import type { IdentifiedEvent } from '#events';
import { createEnricher, type Enricher } from '#fingerprint';
import type { Installation, Stages } from '#host';
import { isConflict } from '#store';
import type { InputFlags } from './input-flags.js';
import { openInput } from './input.js';
import { count, plural } from './progress.js';

const EVENTS_PER_TRANSACTION = 2000;
const MAX_TRIES = 5;

/** Runs all three stages in one transaction, and returns how many of the events were new. */
async function load(
  installation: Installation,
  stages: Stages,
  enricher: Enricher,
  events: IdentifiedEvent[],
  tries = 1,
): Promise<number> {
  try {
    return await installation.db.transaction((tx) => stages.importEvents(installation, tx, enricher, events));
  } catch (error) {
    // A running server may be changing the same accounts.
    if (!isConflict(error) || tries === MAX_TRIES) throw error;
    await delay(100 * tries);
    return load(installation, stages, enricher, events, tries + 1);
  }
}

export async function importHistory(
  installation: Installation,
  stages: Stages,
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
      if (waiting.push(event) === EVENTS_PER_TRANSACTION)
        loaded += await load(installation, stages, enricher, waiting.splice(0));
    }
  }
  loaded += await load(installation, stages, enricher, waiting);
  input.clearProgress();
  input.assertAnyLogin();
  if (loaded > 0) for (const app of apps) await stages.closeQuietIncidents(installation, app, Date.now());

  const read = input.tally.logins + input.tally.otherEvents;
  console.log(
    `Imported ${count(loaded)} of ${plural(read, 'event')}${loaded < read ? `; ${count(read - loaded)} were there already` : ''}.`,
  );
  for (const line of input.problems()) console.log(line);
}
