import { canonicalAddress, MAX_EVENT_BYTES, quote } from '#events';
import { planOf, simplify, type Plan } from './columns/plan.js';
import { translateColumns } from './columns/translate.js';
import { reject, type Emit, type Translation } from './draft.js';
import { UnreadableInput, type InputOptions } from './options.js';
import { tryJson } from './paths.js';
import type { RecordReader } from './records.js';
import { parseRow, splitCsvRows } from './split/csv-rows.js';
import type { Splitter } from './split/lines.js';
import { hasOriginal, isJsonText } from './wrappers.js';

const DELIMITERS = [',', ';', '\t', '|'];
const MAX_COLUMNS = 500;
const MAX_COLUMNS_SHOWN = 20;
// How databases, R and spreadsheets write an empty cell. A user may well be called "null" or "na".
const NOTHING = /^(?:NULL|\\N|#?N\/A|-)$/;
const NOTHING_BUT_A_NAME = /^(?:null|None|nan|NaN|NA|n\/a)$/;

const JSON_CELL = /(?:^|([,;\t|]) *)"\[?\{\s*(?:""|$)/;

export const NO_HEADER =
  'has no header row; add a first line of column names, such as time,userId,ip,outcome';

export interface Header {
  line: number;
  delimiter: string;
  names: string[];
  plan: Plan;
  /** How many fields it has a column for. */
  score: number;
}

/** The line that names the most fields: titles and notes may stand above it. */
export function findHeader(lines: readonly string[], { mapping }: InputOptions): Header | undefined {
  let best: Header | undefined;
  for (const [index, text] of lines.entries()) {
    for (const delimiter of DELIMITERS) {
      const cells = text.length <= MAX_EVENT_BYTES && text.includes(delimiter) && parseRow(text, delimiter);
      if (!cells || cells.length > MAX_COLUMNS) continue;
      const names = cells.map((name) => name.trim());
      const plan = planOf(names, mapping);
      const score = new Set(Object.values(plan.columns)).size;
      if (score > (best?.score ?? -1)) best = { line: index + 1, delimiter, names, plan, score };
    }
    if (best && best.score >= 4) break;
  }
  return best;
}

/** The header of a table whose rows hold their records as JSON. Its names may be any, so the rows give it away. */
export function findWrapperHeader(lines: readonly string[], options: InputOptions): Header | undefined {
  const first = lines.findIndex((text) => JSON_CELL.test(text));
  const index = lines.findLastIndex((text, at) => at < first && /[^\s,;|]/.test(text));
  const text = lines[index];
  if (text === undefined || text.includes('{')) return undefined;
  const delimiter =
    JSON_CELL.exec(lines[first] ?? '')?.[1] ?? DELIMITERS.find((one) => text.includes(one)) ?? ',';
  const names = parseRow(text, delimiter)?.map((name) => name.trim());
  if (!names || names.length > MAX_COLUMNS) return undefined;
  return { line: index + 1, delimiter, names, plan: planOf(names, options.mapping), score: 0 };
}

function checkColumns({ names, plan, line }: Header, { mapping, live }: InputOptions): void {
  // Data is not shown as column names, because it may hold a mistyped password.
  if (names.some(canonicalAddress)) throw new UnreadableInput(NO_HEADER);
  const fail = (problem: string): never => {
    throw new UnreadableInput(
      `${problem} The columns are ${names.slice(0, MAX_COLUMNS_SHOWN).map(quote).join(', ')}.`,
      line,
    );
  };
  const [absent] = plan.missing;
  if (absent !== undefined && !live) fail(`--map names the column ${quote(absent)}, which the header lacks.`);
  const has = { ...mapping?.constants, ...plan.columns };
  const lacking = [has.ip === undefined && 'ip', (has.outcome ?? has.type) === undefined && 'outcome'].filter(
    Boolean,
  );
  if (lacking.length === 0) return;
  const entries = lacking.map((field) => `${field || ''}=COLUMN`).join(',');
  const remedy = live ? `PORCHLIGHT_FIELD_MAP=${entries}` : `--map ${entries}`;
  fail(`${lacking.join(' and ')}: no column of the header has a usual name for it; name it with ${remedy}.`);
}

/** Undoes what keeps a spreadsheet from taking a cell for a number: `="42"` and `'42`. */
function cellValue(cell: string, isName: boolean): string {
  // Exports of fixed width pad with zeros.
  const text = (cell.includes('\0') ? cell.replaceAll('\0', ' ') : cell).trim();
  if (NOTHING.test(text) || (!isName && NOTHING_BUT_A_NAME.test(text))) return '';
  return text.startsWith('=') || text.startsWith("'") ? text.replace(/^="(.*)"$|^'(-?\d+)$/, '$1$2') : text;
}

function whyNoRecord(row: Record<string, string>): string {
  const [name, cell] = Object.entries(row).find(([, value]) => isJsonText(value)) ?? [];
  const parsed = tryJson(cell ?? '{}');
  return parsed instanceof Error
    ? `row: ${quote(name)} is ${parsed.message}; did the export cut it short?`
    : 'row: no cell holds a record of a known form';
}

export function readCsv(header: Header, records: RecordReader, options: InputOptions, emit: Emit): Splitter {
  const { names, plan } = header;
  const blankRow = Object.fromEntries(names.map((name) => [name, '']));
  const columns = names
    .map((name, index) => ({ name, index }))
    .filter(({ name, index }) => names.indexOf(name) === index);
  const isLoginTable =
    plan.columns.ip !== undefined && (plan.columns.outcome ?? plan.columns.type) !== undefined;
  const mayWrap = !(options.mapping && plan.missing.length === 0) && (!isLoginTable || hasOriginal(blankRow));
  let wraps = false;
  let checked = false;

  /** Gives nothing for a row that wraps records, which are emitted as they are read. */
  function translate(cells: string[], line: number): Translation | undefined {
    if (cells.slice(names.length).some((cell) => cell.trim() !== '')) {
      return reject(
        `row: has ${cells.length} cells and the header ${names.length}; is a cell missing its quotes?`,
      );
    }
    const row = { ...blankRow };
    for (const { name, index } of columns)
      row[name] = cellValue(cells[index] ?? '', name === plan.columns.username);
    if (mayWrap && records.readWrapper(row, line)) {
      wraps = true;
      return undefined;
    }
    const provider = options.mapping ? undefined : records.providerOf(row);
    if (!provider && !isLoginTable && mayWrap && (wraps || cells.some(isJsonText)))
      return reject(whyNoRecord(row));
    if (!provider && !checked) checkColumns(header, options);
    checked = true;
    // A table of numbers with gaps in it writes the id 42 as 42.0.
    const { userId } = plan.columns;
    if (userId !== undefined) row[userId] = row[userId]?.replace(/^(-?\d+)\.0$/, '$1') ?? '';
    const translation = provider?.translate(row) ?? translateColumns(row, plan, options);
    if (translation.kind === 'draft') translation.original = row;
    return translation;
  }

  const firstName = simplify(names.find(Boolean) ?? '');
  const repeatsHeader = (cells: string[]): boolean =>
    simplify(cells.find(Boolean) ?? '') === firstName &&
    names.every((name, index) => simplify(cells[index] ?? '') === simplify(name));

  return splitCsvRows(header.delimiter, header.line + 1, (cells, line) => {
    if (typeof cells === 'string') emit(reject(cells), line);
    else if (cells.some((cell) => cell.trim() !== '') && !repeatsHeader(cells)) {
      const translation = translate(cells, line);
      if (translation) emit(translation, line);
    }
  });
}
