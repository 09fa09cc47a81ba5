import { parseJson } from '#events';
import { readCsv } from './csv.js';
import { reject, type Context, type Emit } from './draft.js';
import { opensJson, type Layout } from './layout.js';
import { OTHER_LOG_LINE } from './logs/lines.js';
import { isListOfObjects, tryJson } from './paths.js';
import { RecordReader, recordsIn } from './records.js';
import { splitJsonValues } from './split/json-values.js';
import { splitLines, TOO_LONG, type Splitter } from './split/lines.js';

const NOT_A_RECORD = reject('event: is not valid JSON, nor a line of an sshd or Keycloak log');

/** Objects run together with nothing between them, as some log shippers write them. */
function runTogether(text: string): unknown[] | undefined {
  if (!/\}\s*\{/.test(text)) return undefined;
  const values: unknown[] = [];
  const splitter = splitJsonValues(
    (part) => values.push(parseJson(part ?? '')),
    () => values.push(undefined),
  );
  try {
    splitter.push(text);
    splitter.end();
  } catch {
    return undefined;
  }
  return isListOfObjects(values) ? values : undefined;
}

function splitterFor(layout: Layout, context: Context, records: RecordReader, emit: Emit): Splitter {
  if (layout.kind === 'csv') return readCsv(layout.header, records, context.options, emit);

  function readJson(text: string, line: number, mayBeBatch: boolean): void {
    const parsed = tryJson(text);
    const value = parsed instanceof Error ? (runTogether(text) ?? parsed) : parsed;
    if (value instanceof Error) emit(reject(`event: is ${value.message}`), line);
    else if (!mayBeBatch || (Array.isArray(value) && !isListOfObjects(value))) records.read(value, line);
    else for (const record of recordsIn(value) ?? [value]) records.read(record, line);
  }

  if (layout.kind === 'json') {
    return splitJsonValues(
      (text, line, inList) =>
        text === undefined ? emit(reject(TOO_LONG), line) : readJson(text, line, !inList),
      (line) => emit(reject('event: is not valid JSON: the input ends in the middle of it'), line),
    );
  }
  const notUnderstood = layout.isLog ? OTHER_LOG_LINE : NOT_A_RECORD;
  return splitLines((whole, line) => {
    // This also drops the byte-order mark that a file joined to the end of another brings with it.
    const text = whole?.trim();
    if (text === undefined) emit(reject(TOO_LONG), line);
    else if (opensJson(text)) readJson(text, line, true);
    else if (text !== '' && !records.logs.read(text, line)) emit(notUnderstood, line);
  });
}

/** Cuts an input into records by its layout, and emits what each one is. */
export function createReader(layout: Layout, context: Context, emit: Emit): Splitter {
  const records = new RecordReader(context, emit);
  const splitter = splitterFor(layout, context, records, emit);
  return {
    push: (text) => splitter.push(text),
    end() {
      splitter.end();
      records.logs.end();
    },
  };
}
