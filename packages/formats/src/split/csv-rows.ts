import { createRequire } from 'node:module';
import type * as CsvParse from 'csv-parse/sync';
import { MAX_EVENT_BYTES } from '#events';
import { splitLines, type Splitter } from './lines.js';

const MAX_LINES_IN_ROW = 100;

/** The cells of a row, or why it has none. */
type OnRow = (cells: string[] | string, line: number) => void;
interface Row {
  text: string;
  line: number;
  error?: string;
}

let csv: typeof CsvParse | undefined;

function parseRows(text: string, delimiter: string): string[][] | undefined {
  // Loaded on first use, because most processes never see CSV.
  csv ??= createRequire(import.meta.url)('csv-parse/sync') as typeof CsvParse;
  try {
    return csv.parse(text, {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
    });
  } catch {
    return undefined;
  }
}

export const parseRow = (text: string, delimiter: string): string[] | undefined =>
  parseRows(text, delimiter)?.[0];

/**
 * Finds where rows end, and has csv-parse read them a block at a time. Left to itself, the parser would let
 * one unclosed quote swallow every row after it.
 */
export function splitCsvRows(delimiter: string, firstLine: number, onRow: OnRow): Splitter {
  const edge = `[${delimiter}]`;
  const quotedCell = new RegExp(`(^|${edge}) *"[^"]*(?:""[^"]*)*" *(?=${edge}|$)`, 'g');
  const openCell = new RegExp(`(?:^|${edge}) *"[^"]*(?:""[^"]*)*$`);
  const blankRow = new RegExp(`^[\\s${delimiter}]*$`);
  let rows: Row[] = [];
  /** The lines of a row whose last cell is still open. */
  let open: Row[] = [];

  function take(row: Row): void {
    if (open.length === 0 && !row.text.includes('"')) {
      if (!blankRow.test(row.text)) rows.push(row);
      return;
    }
    open.push(row);
    const text = open.map((part) => part.text).join('\n');
    const unquoted = text.replace(quotedCell, '$1');
    if (openCell.test(unquoted)) {
      if (open.length >= MAX_LINES_IN_ROW || text.length > MAX_EVENT_BYTES) giveUp();
    } else if (unquoted.includes('\n')) giveUp();
    else {
      // The parser would keep the quotes of a cell that has spaces after them.
      rows.push({
        text: text.replace(quotedCell, (cell) => cell.trimEnd()),
        line: open[0]?.line ?? row.line,
      });
      open = [];
    }
  }

  function giveUp(): void {
    const [first, ...others] = open;
    open = [];
    if (first) rows.push({ ...first, error: 'row: has a quote that is never closed' });
    others.forEach(take);
  }

  function flush(): void {
    const ready = rows;
    rows = [];
    const sound = ready.filter((row) => !row.error);
    const block = parseRows(sound.map((row) => row.text).join('\n'), delimiter);
    let next = 0;
    for (const { text, line, error } of ready) {
      const cells = error ?? (block?.length === sound.length ? block[next++] : parseRow(text, delimiter));
      onRow(cells ?? 'row: is not valid CSV', line);
    }
  }

  const lines = splitLines((text, line) => {
    if (line < firstLine) return;
    if (text === undefined || text.length > MAX_EVENT_BYTES) {
      while (open.length > 0) giveUp();
      rows.push({ text: '', line, error: 'row: is too large; the limit is 64 KiB' });
    } else take({ text, line });
  });
  return {
    push(text) {
      lines.push(text);
      flush();
    },
    end() {
      lines.end();
      while (open.length > 0) giveUp();
      flush();
    },
  };
}
