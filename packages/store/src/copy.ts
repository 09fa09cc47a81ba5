import type { Transaction } from './database.js';

export type Cell = string | number | undefined;

const SPECIAL = /[\\\t\n\r]/;
const ESCAPES: Record<string, string> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };

function encode(cell: Cell): string {
  if (cell === undefined) return '\\N';
  if (typeof cell === 'number') return String(cell);
  return SPECIAL.test(cell) ? cell.replace(/[\\\t\n\r]/g, (character) => ESCAPES[character] ?? '') : cell;
}

/** Adds rows with COPY, which takes Postgres about half the work of an INSERT. */
export async function copyRows(tx: Transaction, tableAndColumns: string, rows: Cell[][]): Promise<void> {
  if (rows.length === 0) return;
  let text = '';
  for (const row of rows) text += `${row.map(encode).join('\t')}\n`;
  await tx.copy(tableAndColumns, text);
}

export const arrayLiteral = (values: readonly string[]): string =>
  `{${values.map((value) => `"${value.replace(/["\\]/g, '\\$&')}"`).join(',')}}`;

export const timestamp = (timeMs: number): string => new Date(timeMs).toISOString();

// Checked text and JSON hold no control characters, so one of them can separate values.
const SEPARATOR = '\u001f';

/** Packs values for `unpacked`: far cheaper on both sides than an array literal, which must be escaped. */
export const packed = (values: readonly (string | number)[]): string => values.join(SEPARATOR);

/**
 * The subquery hides the values from the planner. It then takes them for a few and looks each up by index,
 * instead of weighing thousands of them and scanning a table whose statistics are behind.
 */
export const unpacked = (parameter: string, type = 'text'): string =>
  `(select string_to_array(${parameter}, E'\\x1f'))::${type}[]`;
