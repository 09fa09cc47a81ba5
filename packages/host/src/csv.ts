import { Readable } from 'node:stream';
import { stringify } from 'csv-stringify/sync';
import type { FastifyReply } from 'fastify';

export type CsvCell = string | number | null | undefined;
type Row = CsvCell[];

/** A spreadsheet would run a cell that starts like a formula, so such a cell gets a leading apostrophe. */
export function sendCsv(
  reply: FastifyReply,
  filename: string,
  columns: string[],
  pages: AsyncIterable<Row[]> | Row[][],
): FastifyReply {
  // Quoting everything keeps a cell whole where the spreadsheet also splits at semicolons.
  const encode = (rows: Row[]): string =>
    stringify(rows, { escape_formulas: true, quoted_string: true, record_delimiter: 'windows' });
  async function* text(): AsyncGenerator<string> {
    // Without the byte order mark, Excel does not read UTF-8.
    yield `\ufeff${encode([columns])}`;
    for await (const rows of pages) yield encode(rows);
  }
  return reply
    .type('text/csv; charset=utf-8')
    .header('content-disposition', `attachment; filename="${filename.replace(/[^\w.-]/g, '_')}"`)
    .send(Readable.from(text(), { objectMode: false }));
}
