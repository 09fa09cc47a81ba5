import { once } from 'node:events';
import { from as copyFrom } from 'pg-copy-streams';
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
  const text = rows.map((row) => `${row.map(encode).join('\t')}\n`).join('');
  const stream = tx.client.query(copyFrom(`copy ${tableAndColumns} from stdin`));
  stream.end(text);
  await once(stream, 'finish');
}

export const timestamp = (timeMs: number): string => new Date(timeMs).toISOString();

// Checked text and JSON hold no control characters, so one of them can separate values.
const SEPARATOR = '\u001f';

/** Packs values for `unpacked`: far cheaper on both sides than an array literal, which must be escaped. */
export const packed = (values: readonly (string | number)[]): string => values.join(SEPARATOR);
export const unpacked = (parameter: string): string => `string_to_array(${parameter}, E'\\x1f')`;
