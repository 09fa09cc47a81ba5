import { createEnricher } from '#fingerprint';
import { DEAD_LETTER_NOTICE, type Installation, openDeadLetters, type Stages } from '#host';
import { OperatorError } from '#runtime';
import {
  addAuditEntry,
  ALL_APPS,
  countDeadLetters,
  type Database,
  deleteDeadLetters,
  endOpsNotice,
  listDeadLetterCauses,
  lockDeadLetters,
} from '#store';
import { count, plural } from './progress.js';
import { retryOnConflict } from './retry-on-conflict.js';

const MAX_CAUSES_SHOWN = 20;
const LETTERS_PER_TRANSACTION = 500;
const NONE = 'There are no dead letters.';

export async function listDeadLetters({ db }: Installation): Promise<void> {
  const total = (await countDeadLetters(db)).count;
  console.log(total === 0 ? NONE : `${plural(total, 'dead letter')}:`);
  for (const cause of await listDeadLetterCauses(db, MAX_CAUSES_SHOWN)) {
    const error = cause.error.replace(/\p{Cc}+/gu, ' ');
    console.log(
      `  ${count(cause.count)} at step "${cause.step}", since ${cause.firstAt.toISOString()}: ${error}`,
    );
  }
}

const endNotice = (db: Database, summary: string): Promise<boolean> =>
  db.transaction((tx) =>
    endOpsNotice(tx, ALL_APPS, DEAD_LETTER_NOTICE.topic, { title: 'No failed events are left', summary }),
  );

export async function retryDeadLetters(installation: Installation, stages: Stages): Promise<void> {
  const { db, settings } = installation;
  // What fails again gets a later id, so the run ends.
  const { count: total, lastId } = await countDeadLetters(db);
  const enricher = await createEnricher(settings);
  let unopened = 0;

  for (let afterId: string | undefined = '0'; afterId !== undefined;) {
    const fromId: string = afterId;
    const done = await retryOnConflict(db, async (tx) => {
      const letters = await lockDeadLetters(tx, fromId, lastId, LETTERS_PER_TRANSACTION);
      const { batches, ids } = openDeadLetters(installation, letters);
      await deleteDeadLetters(tx, ids);
      await stages.retryDeadLetters(installation, tx, enricher, batches);
      return { lastId: letters.at(-1)?.id, unopened: letters.length - ids.length };
    });
    afterId = done.lastId;
    unopened += done.unopened;
  }

  const left = (await countDeadLetters(db)).count;
  if (left > 0) {
    await listDeadLetters(installation);
    const hint =
      unopened > 0
        ? `; ${count(unopened)} were kept under another secret, which PORCHLIGHT_PREVIOUS_SECRET must name`
        : '';
    throw new OperatorError(
      `ran ${plural(total, 'dead letter')} again, and ${count(left)} still failed${hint}`,
    );
  }
  await endNotice(db, 'The events that Porchlight had failed on were run again, and went through.');
  console.log(total === 0 ? NONE : `Ran ${plural(total, 'dead letter')} again. None is left.`);
}

export async function dropDeadLetters({ db }: Installation): Promise<void> {
  const dropped = await deleteDeadLetters(db, 'all');
  if (dropped > 0)
    await addAuditEntry(db, {
      actor: 'command line',
      action: 'dead_letters_dropped',
      subject: String(dropped),
    });
  await endNotice(db, 'An operator deleted the events that Porchlight had failed on.');
  console.log(dropped === 0 ? NONE : `Deleted ${plural(dropped, 'dead letter')}.`);
}
