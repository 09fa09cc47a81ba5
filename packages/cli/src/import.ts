import type { IdentifiedEvent } from '#events';
import { createEnricher } from '#fingerprint';
import type { Installation, Stages } from '#host';
import type { InputFlags } from './input-flags.js';
import { openInput } from './input.js';
import { count, plural } from './progress.js';
import { retryOnConflict } from './retry-on-conflict.js';

const EVENTS_PER_TRANSACTION = 2000;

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
  const load = (events: IdentifiedEvent[]): Promise<number> =>
    retryOnConflict(installation.db, (tx) => stages.importEvents(installation, tx, enricher, events));

  for await (const batch of input.batches) {
    for (const { event } of batch.events) {
      apps.add(event.app);
      if (waiting.push(event) === EVENTS_PER_TRANSACTION) loaded += await load(waiting.splice(0));
    }
  }
  loaded += await load(waiting);
  input.clearProgress();
  input.assertAnyLogin();
  if (loaded > 0) for (const app of apps) await stages.closeQuietIncidents(installation, app, Date.now());

  const read = input.tally.logins + input.tally.otherEvents;
  console.log(
    `Imported ${count(loaded)} of ${plural(read, 'event')}${loaded < read ? `; ${count(read - loaded)} were there already` : ''}.`,
  );
  for (const line of input.problems()) console.log(line);
}
