import { getSystemErrorMap } from 'node:util';
import type { LoginEvent } from '#events';
import { OperatorError } from '#runtime';
import { UnreadableInput, type InputOptions } from '../options.js';
import { DerivedIds } from './ids.js';
import { readSource, type Entry, type Piece } from './read-source.js';
import { Sorter } from './sorter.js';
import { sourceOf, type Source } from './source.js';

const BATCH_SIZE = 2000;

export type FileOptions = Omit<InputOptions, 'live' | 'arrivedAtMs' | 'warn' | 'outcomeOptional'> & {
  /** The caller has no use for derived ids, which then are empty. */
  withoutDerivedIds?: boolean;
};

export interface Rejection {
  file: string;
  line: number;
  error: string;
}

export interface LoginBatch {
  /** `derived` says that the record had no id of its own. */
  events: { event: LoginEvent & { id: string }; file: string; line: number; derived: boolean }[];
  rejected: Rejection[];
  /** How many records were no event, by what they were. */
  skipped: ReadonlyMap<string, number>;
}

/** First bytes are read, then events come in order of time. A pipe has no total. */
export interface Progress {
  stage: 'bytes' | 'events';
  done: number;
  total: number | undefined;
}

export interface ReadHooks {
  /** Called once for each thing that was assumed. */
  warn?: (message: string) => void;
  progress?: (progress: Progress) => void;
}

/** Turns a fault in the input, as opposed to one in this program, into a line that names the file. */
function explained(error: unknown, file: string): unknown {
  if (error instanceof UnreadableInput) {
    return new OperatorError(`${file}${error.line ? `, line ${error.line}:` : ''} ${error.message}`);
  }
  const { code, errno, syscall, path = file } = error as NodeJS.ErrnoException;
  if (code?.startsWith('Z_')) return new OperatorError(`${file} is not valid gzip, or is cut short`);
  if (syscall === undefined || errno === undefined) return error;
  const cause = getSystemErrorMap().get(errno)?.[1] ?? code ?? 'failed';
  if (syscall === 'write' || syscall === 'mkdtemp') {
    return new OperatorError(`cannot sort in the temporary folder: ${cause}; set TMPDIR to another`);
  }
  return new OperatorError(`cannot read ${path}: ${cause}`);
}

/** Gives each event an id, and makes so many events of a line that says it was repeated. */
function* batchesOf<Item extends Entry>(
  entries: Iterable<Item>,
  ids: DerivedIds | undefined,
  fileOf: (entry: Item) => string,
  onEntries?: (count: number) => void,
): Generator<LoginBatch> {
  let events: LoginBatch['events'] = [];
  let count = 0;
  for (const entry of entries) {
    count++;
    const derived = entry.event.id === undefined;
    for (let times = entry.times ?? 1; times > 0; times--) {
      const id = (derived ? ids?.next(entry) : entry.event.id) ?? '';
      // Nothing reads an entry again, so its event is copied only where it stands for several.
      const event = (times > 1 ? { ...entry.event } : entry.event) as LoginEvent & { id: string };
      event.id = id;
      if (events.push({ event, file: fileOf(entry), line: entry.line, derived }) < BATCH_SIZE) continue;
      onEntries?.(count);
      yield { events, rejected: [], skipped: new Map() };
      events = [];
    }
  }
  if (events.length > 0) yield { events, rejected: [], skipped: new Map() };
}

function once(warn: ReadHooks['warn']): (message: string) => void {
  const said = new Set<string>();
  return (message) => {
    if (said.has(message)) return;
    said.add(message);
    warn?.(message);
  };
}

/**
 * Reads files for `replay` and `import`: first all that was skipped or rejected, then the events of all files in
 * order of time. Standard input, `-`, on its own is passed on as it comes. Throws an `OperatorError` for a file
 * that cannot be read.
 */
export async function* readLogins(
  files: readonly string[],
  fileOptions: FileOptions,
  hooks: ReadHooks = {},
): AsyncGenerator<LoginBatch> {
  const warn = once(hooks.warn);
  const options: InputOptions = { ...fileOptions, live: false, arrivedAtMs: Date.now(), warn };
  const ids = fileOptions.withoutDerivedIds ? undefined : new DerivedIds();
  const sorter = new Sorter();
  const sources: Source[] = [];
  let current = '';
  try {
    for (current of new Set(files)) sources.push(await sourceOf(current, options.arrivedAtMs));
    const totalBytes = sources.reduce((sum, source) => sum + (source.sizeBytes ?? NaN), 0) || undefined;
    let bytes = 0;
    const onBytes = (count: number): void =>
      hooks.progress?.({ stage: 'bytes', done: (bytes += count), total: totalBytes });

    let latestMs = -Infinity;
    const checkOrder = ({ entries }: Piece): void => {
      for (const { event } of entries) {
        if (event.timeMs >= latestMs) latestMs = event.timeMs;
        else warn('Standard input is out of order, and is taken as it comes. A file would be sorted first.');
      }
    };

    for (const [index, source] of sources.entries()) {
      const file = (current = source.name);
      for await (const piece of readSource(source, options, onBytes)) {
        const rejected = piece.rejected.map((rejection) => ({ file, ...rejection }));
        if (rejected.length + piece.skipped.size > 0) yield { events: [], rejected, skipped: piece.skipped };
        if (files.every((path) => path === '-')) {
          checkOrder(piece);
          yield* batchesOf(piece.entries, ids, () => file);
        } else sorter.add(index, piece);
      }
    }
    const total = sorter.count;
    yield* batchesOf(
      sorter.sorted(),
      ids,
      (entry) => sources[entry.file]?.name ?? '',
      (done) => hooks.progress?.({ stage: 'events', done, total }),
    );
  } catch (error) {
    throw explained(error, current);
  } finally {
    sorter.close();
  }
}
