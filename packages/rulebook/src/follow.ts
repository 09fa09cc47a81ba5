import { hash } from 'node:crypto';
import { describeError, type Logger, repeat, type Settings, type Stoppable } from '#runtime';
import {
  ALL_APPS,
  claimFollowedList,
  type Database,
  endOpsNotice,
  listFollowedLists,
  raiseOpsNotice,
  saveFollowedList,
  saveFollowedListError,
} from '#store';
import { fileStampOf, type FollowedList, readFollowedList } from './read-source.js';
import type { Rulebook } from './rulebook.js';

const MINUTE_MS = 60_000;
const CHECK_EVERY_MS = 2000;
const RETRY_MS = 5 * MINUTE_MS;
/** A source that fails now and then is no news. */
const TELL_AFTER_MS = 24 * 60 * MINUTE_MS;
/** A notice whose cause was removed from the settings ends by itself after this long. */
const NOTICE_LAPSES_MS = 60 * MINUTE_MS;

interface Follower {
  db: Database;
  log: Logger;
  settings: Settings;
  rules: Rulebook;
}

async function noteFailure({ db, log }: Follower, name: string, cause: string): Promise<void> {
  log.warn({ list: name, cause }, 'a followed list cannot be read, so its last good copy stays in force');
  await saveFollowedListError(db, name, cause);
  const readAt = (await listFollowedLists(db, [name]))[0]?.readAt;
  if (readAt && Date.now() - readAt.getTime() < TELL_AFTER_MS) return;
  const effect = readAt
    ? `Its copy of ${readAt.toISOString().slice(0, 10)} stays in force.`
    : 'It matches nothing.';
  const notice = {
    topic: `rules.list.${name}`,
    severity: 'info' as const,
    title: `The list “${name}” cannot be read`,
    summary: `The cause: ${cause}. ${effect}`,
    steps: ['Check its URL or file in PORCHLIGHT_FOLLOWED_LISTS.'],
    path: '/rules',
  };
  await db.transaction((tx) => raiseOpsNotice(tx, ALL_APPS, notice, NOTICE_LAPSES_MS));
}

async function refreshList(follower: Follower, list: FollowedList, stop: AbortSignal): Promise<void> {
  const { db, settings } = follower;
  const { name, source, isUrl } = list;
  const everyMs = settings.PORCHLIGHT_FOLLOWED_LISTS_MINUTES * MINUTE_MS;
  const identity = hash('sha256', isUrl ? source : `${source} ${fileStampOf(source)}`);
  if (!(await claimFollowedList(db, name, identity, { everyMs, retryMs: Math.min(everyMs, RETRY_MS) })))
    return;
  let entries;
  try {
    entries = await readFollowedList(list, stop);
  } catch (error) {
    if (!stop.aborted) await noteFailure(follower, name, describeError(error));
    return;
  }
  await saveFollowedList(db, name, entries);
  const ending = { title: `The list “${name}” can be read again`, summary: 'Its new copy is in force.' };
  await db.transaction((tx) => endOpsNotice(tx, ALL_APPS, `rules.list.${name}`, ending));
}

/** Nobody may be looking at the log when a deployment brings a bad file. */
async function checkRulesFile({ db, rules: { file } }: Follower): Promise<void> {
  file?.refresh();
  const topic = 'rules.file';
  const ending = { title: 'The rules file is in force again', summary: 'It has no fault now.' };
  const notice = file?.fault !== undefined && {
    topic,
    severity: 'info' as const,
    title: 'The rules file has a fault',
    // The cause may quote a user's id, which no alert may hold.
    summary: 'The rules from before the change stay in force, and Porchlight will not start with this file.',
    steps: ['The console’s Rules page and the log name the line and the cause.'],
    path: '/rules',
  };
  await db.transaction<unknown>((tx) =>
    notice
      ? raiseOpsNotice(tx, ALL_APPS, notice, NOTICE_LAPSES_MS)
      : endOpsNotice(tx, ALL_APPS, topic, ending),
  );
}

/** Keeps the stored copies of followed lists current. Replicas may all run it: one of them does each reading. */
export function followSources(follower: Follower): Stoppable {
  const { log, settings, rules } = follower;
  const stopping = new AbortController();
  const tasks = settings.PORCHLIGHT_FOLLOWED_LISTS.map((list) =>
    repeat(`following the list ${list.name}`, CHECK_EVERY_MS, log, () =>
      refreshList(follower, list, stopping.signal),
    ),
  );
  if (rules.file)
    tasks.push(repeat('checking the rules file', CHECK_EVERY_MS, log, () => checkRulesFile(follower)));
  return {
    async stop() {
      stopping.abort();
      await Promise.all(tasks.map((task) => task.stop()));
    },
  };
}
