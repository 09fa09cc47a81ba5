import { isAbsent, type LoginEvent } from '#events';
import { Calendar } from '../dates/calendar.js';
import { checkDraft, type Emit } from '../draft.js';
import { layoutOf, LINES_TO_SNIFF, sniffLayout, type Layout } from '../layout.js';
import type { InputOptions } from '../options.js';
import { createReader } from '../reader.js';
import { rejoined, textOfSource, type Source } from './source.js';

const MAX_HEAD_LENGTH = 1024 * 1024;
const MAX_PIPE_SURVEY_LENGTH = 16 * 1024 * 1024;

export interface Entry {
  event: LoginEvent;
  line: number;
  /** How often it happened, if not once. */
  times?: number;
  origin?: string;
  /** Its time is the time of reading, so it must not go into its id. */
  timeless?: true;
}

/** What one piece of a source held. */
export interface Piece {
  entries: Entry[];
  rejected: { line: number; error: string }[];
  skipped: Map<string, number>;
  length: number;
}

const emptyPiece = (): Piece => ({ entries: [], rejected: [], skipped: new Map(), length: 0 });

/** Takes from `texts` into `taken` only as much as shows the layout, because a pipe may be slow. */
async function findLayout(
  texts: AsyncGenerator<string>,
  taken: string[],
  options: InputOptions,
): Promise<Layout> {
  let head = '';
  while (
    head.length < MAX_HEAD_LENGTH &&
    head.trim().split('\n', LINES_TO_SNIFF + 1).length <= LINES_TO_SNIFF
  ) {
    const next = await texts.next();
    if (next.done) break;
    taken.push(next.value);
    head += next.value;
    const layout = head.endsWith('\n') ? sniffLayout(head, options, true) : undefined;
    if (layout) return layout;
  }
  return layoutOf(head, options, true);
}

/**
 * Reads ahead for as long as the dates leave something open: a 25/04 anywhere settles every 03/04, and a log's
 * year follows from its last line. A pipe may never end, so it is not waited on for the year.
 */
async function surveyDates(
  texts: AsyncIterable<string>,
  source: Source,
  layout: Layout,
  options: InputOptions,
): Promise<Pick<InputOptions, 'dateOrder' | 'year'>> {
  const calendar = new Calendar(options, source.writtenAtMs);
  let records = 0;
  const reader = createReader(layout, { options, calendar }, (translation) => {
    const time = translation.kind === 'draft' && translation.fields.time;
    if (typeof time === 'string') calendar.respell(time);
    records++;
  });
  for await (const text of texts) {
    reader.push(text);
    const isOpen = calendar.lacksOrder || (calendar.lacksYear && source.sizeBytes !== undefined);
    if (records > 0 && !isOpen) return calendar.conclusions();
  }
  reader.end();
  return calendar.conclusions();
}

/** The start of a pipe, kept in `taken` so that it can be read again. */
async function* lookAhead(texts: AsyncGenerator<string>, taken: string[]): AsyncGenerator<string> {
  yield* [...taken];
  for (let length = 0; length < MAX_PIPE_SURVEY_LENGTH;) {
    const next = await texts.next();
    if (next.done) return;
    taken.push(next.value);
    length += next.value.length;
    yield next.value;
  }
}

/** Reads one file or pipe, in the order it was written. */
export async function* readSource(
  source: Source,
  options: InputOptions,
  onBytes: (count: number) => void,
): AsyncGenerator<Piece> {
  const texts = textOfSource(source, options, onBytes);
  try {
    const taken: string[] = [];
    const layout = await findLayout(texts, taken, options);
    const quiet = { ...options, warn: undefined };
    const ahead = source.sizeBytes === undefined ? lookAhead(texts, taken) : textOfSource(source, quiet);
    const dates = await surveyDates(ahead, source, layout, quiet);
    if (dates.year !== options.year) {
      options.warn?.(
        `${source.name} has dates without a year; it is taken to start in ${dates.year ?? ''}. Use --year if not.`,
      );
    }

    const context = { options, calendar: new Calendar(dates, source.writtenAtMs) };
    let piece = emptyPiece();
    const collect: Emit = (translation, line) => {
      const reading = checkDraft(translation, line, context);
      if (reading.kind === 'rejected') piece.rejected.push({ line, error: reading.error });
      else if (reading.kind === 'skipped')
        piece.skipped.set(reading.why, (piece.skipped.get(reading.why) ?? 0) + 1);
      else if (translation.kind === 'draft') {
        const { times, origin, fields } = translation;
        piece.entries.push({
          event: reading.event,
          line,
          times,
          origin,
          timeless: isAbsent(fields.time) || undefined,
        });
      }
    };
    const reader = createReader(layout, context, collect);
    for await (const text of rejoined(taken, texts)) {
      reader.push(text);
      yield { ...piece, length: text.length };
      piece = emptyPiece();
    }
    reader.end();
    yield piece;
  } finally {
    await texts.return(undefined);
  }
}
