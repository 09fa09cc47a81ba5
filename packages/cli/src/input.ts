import { cleanText, parseFieldMap, type FieldMap } from '#events';
import { inputOptionsOf, readLogins, type FileOptions, type LoginBatch, type Rejection } from '#formats';
import { describeError, OperatorError, type Settings } from '#runtime';
import type { InputFlags } from './input-flags.js';
import { count, plural, ProgressLine } from './progress.js';

const MAX_KINDS = 100;
const KINDS_SHOWN = 5;
const MAX_LINE_LENGTH = 400;

export interface Input {
  batches: AsyncIterable<LoginBatch>;
  tally: Record<'logins' | 'successes' | 'failures' | 'otherEvents' | 'skipped' | 'rejected', number>;
  clearProgress(): void;
  /** What was skipped and rejected, as lines for people. */
  problems(): string[];
  assertAnyLogin(): void;
}

/** Counts by kind, and keeps the first of each. Kinds come from the input, so their number is capped. */
class Kinds<First> {
  private readonly kinds = new Map<string, { first: First; count: number }>();

  add(key: string, first: First, times: number): void {
    const kind = this.kinds.get(key);
    if (kind) kind.count += times;
    else if (this.kinds.size < MAX_KINDS) this.kinds.set(key, { first, count: times });
  }

  commonest(): { first: First; count: number }[] {
    return [...this.kinds.values()].sort((a, b) => b.count - a.count).slice(0, KINDS_SHOWN);
  }
}

function mappingOf(text: string): FieldMap {
  try {
    return parseFieldMap(text);
  } catch (error) {
    throw new OperatorError(`--map ${describeError(error)}`);
  }
}

const printable = (text: string): string => cleanText(text, MAX_LINE_LENGTH);
const describeRejection = ({ file, line, error }: Rejection): string =>
  printable(`${file}, line ${line}: ${error}`);

/** Reads the files of `replay` or `import`, with warnings and progress on standard error. */
export function openInput(
  files: string[],
  flags: InputFlags & Pick<FileOptions, 'withoutDerivedIds'>,
  settings: Settings,
): Input {
  const progress = new ProgressLine(process.stderr);
  const tally = { logins: 0, successes: 0, failures: 0, otherEvents: 0, skipped: 0, rejected: 0 };
  const skipped = new Kinds<string>();
  const rejected = new Kinds<Rejection>();
  // The mapping in the settings is for live input, which may look nothing like these files.
  const mapping = flags.map === undefined ? undefined : mappingOf(flags.map);
  const options = { ...inputOptionsOf(settings), ...flags, mapping };

  function warn(message: string): void {
    progress.clear();
    console.error(`porchlight: warning: ${printable(message)}`);
  }

  function add(batch: LoginBatch): void {
    for (const { event } of batch.events) {
      if (event.type === 'login') tally[event.outcome === 'success' ? 'successes' : 'failures']++;
      else tally.otherEvents++;
    }
    tally.logins = tally.successes + tally.failures;
    for (const [why, times] of batch.skipped) {
      tally.skipped += times;
      skipped.add(why, why, times);
    }
    tally.rejected += batch.rejected.length;
    for (const rejection of batch.rejected)
      rejected.add(rejection.error.replace(/".*?"|\d+/g, ''), rejection, 1);
  }

  async function* batches(): AsyncGenerator<LoginBatch> {
    try {
      for await (const batch of readLogins(files, options, {
        warn,
        progress: (state) => progress.show(state),
      })) {
        add(batch);
        yield batch;
      }
    } finally {
      progress.clear();
    }
  }

  const section = (total: number, title: string, rows: { count: number; text: string }[]): string[] => {
    const width = count(total).length + 2;
    return total === 0
      ? []
      : ['', title, ...rows.map((row) => `${count(row.count).padStart(width)}  ${row.text}`)];
  };

  function whyNoLogin(): string {
    const rejection = rejected.commonest()[0]?.first;
    if (rejection) {
      const advice = rejection.error.includes('is missing')
        ? '. If it has another name, use --map FIELD=COLUMN'
        : '';
      return `${plural(tally.rejected, 'record')} rejected, as at ${describeRejection(rejection)}${advice}`;
    }
    const why = skipped.commonest()[0]?.first;
    if (why)
      return `${plural(tally.skipped, 'record')} skipped, such as: ${printable(why)}${why.startsWith('record whose') ? '. To ignore that column, use --map type=' : ''}`;
    return tally.otherEvents > 0 ? `it has only ${plural(tally.otherEvents, 'other event')}` : 'it is empty';
  }

  return {
    batches: batches(),
    tally,
    clearProgress: () => progress.clear(),
    problems: () => [
      ...section(
        tally.skipped,
        `Skipped ${plural(tally.skipped, 'record')} that held no login`,
        skipped.commonest().map((kind) => ({ count: kind.count, text: printable(kind.first) })),
      ),
      ...section(
        tally.rejected,
        `Rejected ${plural(tally.rejected, 'record')}; the first of each kind`,
        rejected.commonest().map((kind) => ({ count: kind.count, text: describeRejection(kind.first) })),
      ),
    ],
    assertAnyLogin() {
      if (tally.logins === 0) throw new OperatorError(`the input holds no login: ${whyNoLogin()}`);
    },
  };
}
