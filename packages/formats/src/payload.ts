import { isUtf8 } from 'node:buffer';
import { gunzipSync } from 'node:zlib';
import { describeSize, type Reading } from '#events';
import { Calendar } from './dates/calendar.js';
import { decoderFor, endsLinesWithReturn, isGzip } from './decode.js';
import { checkDraft, reject, skip, type Context, type Emit, type Fields } from './draft.js';
import { layoutOf } from './layout.js';
import { UnreadableInput, type InputOptions } from './options.js';
import { tryJson } from './paths.js';
import { createReader } from './reader.js';
import { RecordReader, recordsIn } from './records.js';

export const MAX_PAYLOAD_BYTES = 10 * 1024 * 1024;
export const MAX_PAYLOAD_EVENTS = 10_000;
const PIECE_LENGTH = 64 * 1024;
const OPEN_BRACE = 0x7b;

export interface PayloadOptions extends InputOptions {
  contentType?: string;
  /** Holds both before and after unpacking. By default, `MAX_PAYLOAD_BYTES`. */
  maxBytes?: number;
  /** Skips the events that it is true of, without the cost of checking them. */
  skips?: (fields: Fields) => boolean;
}

/** `tooLarge` marks the one rejection of a payload that is past its limit in bytes. */
export type PayloadReading = Reading & { tooLarge?: true };

class TooManyEvents extends Error {}
class TooLarge extends Error {}

/** An error's message may quote the input, which may hold a password. Its name and stack frames do not. */
function withoutInput(error: unknown): Error {
  const { name, stack = '', message } = error instanceof Error ? error : new Error();
  const frames = stack.slice(stack.indexOf(message) + message.length);
  const fault = new Error(`a reader threw a ${name}`);
  return Object.assign(fault, { stack: `${String(fault)}${frames}` });
}

function unzip(bytes: Buffer, maxBytes: number): Buffer {
  try {
    return gunzipSync(bytes, { maxOutputLength: maxBytes });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') throw new TooLarge();
    throw new UnreadableInput('is not valid gzip');
  }
}

function textOfPayload(packed: Buffer, maxBytes: number, options: InputOptions): string {
  if (packed.length > maxBytes) throw new TooLarge();
  const bytes = isGzip(packed) ? unzip(packed, maxBytes) : packed;
  if (bytes[0] === OPEN_BRACE && bytes[1] !== 0 && isUtf8(bytes)) return bytes.toString();
  const decoder = decoderFor(bytes, options);
  const text = (decoder.write(bytes) + (decoder.end() ?? '')).replace(/^\ufeff/, '');
  if (text.trim() === '') throw new UnreadableInput('is empty');
  return endsLinesWithReturn(text) ? text.replaceAll('\r', '\n') : text;
}

function readText(text: string, context: Context, isCsv: boolean, emit: Emit): void {
  const { options } = context;
  const value = isCsv ? undefined : tryJson(text);
  if (!isCsv && !(value instanceof Error)) {
    const records = new RecordReader(context, emit);
    for (const record of recordsIn(value) ?? [value]) records.read(record, 1);
    records.logs.end();
    return;
  }
  const layout = layoutOf(
    text.slice(0, 16 * PIECE_LENGTH),
    isCsv ? { ...options, format: 'csv' } : options,
    isCsv,
  );
  // Half a list is refused whole: its sender will send it again, and the first half would count twice.
  const isBrokenDocument =
    layout.kind === 'json' && (text.trimStart().startsWith('[') || !/\}\s*\{/.test(text));
  if (isBrokenDocument && value instanceof Error) throw new UnreadableInput(`is ${value.message}`);
  const reader = createReader(layout, context, emit);
  for (let start = 0; start < text.length; start += PIECE_LENGTH)
    reader.push(text.slice(start, start + PIECE_LENGTH));
  reader.end();
}

/**
 * Reads one Kafka record or one HTTP body: a reading for each event in it, in order. Throws only on a bug.
 * It stops at one reading more than `MAX_PAYLOAD_EVENTS`, and that last one is a rejection that says so.
 */
export function readPayload(bytes: Buffer, options: PayloadOptions): PayloadReading[] {
  const { maxBytes = MAX_PAYLOAD_BYTES } = options;
  const readings: Reading[] = [];
  const context = { options, calendar: new Calendar(options, options.arrivedAtMs) };
  const isCsv =
    options.format === 'csv' || /\/(?:csv|tab-separated-values)\b/i.test(options.contentType ?? '');
  try {
    readText(textOfPayload(bytes, maxBytes, options), context, isCsv, (translation, line) => {
      const isSkipped = translation.kind === 'draft' && options.skips?.(translation.fields);
      const reading = isSkipped ? skip('not asked for') : checkDraft(translation, line, context);
      for (let times = (translation.kind === 'draft' && translation.times) || 1; times > 0; times--) {
        if (readings.length === MAX_PAYLOAD_EVENTS) throw new TooManyEvents();
        // Callers give each event its own id.
        readings.push(times > 1 ? structuredClone(reading) : reading);
      }
    });
  } catch (error) {
    if (error instanceof TooLarge) {
      const cause = `it may be at most ${describeSize(maxBytes)}${isGzip(bytes) ? ' once unpacked' : ''}`;
      return [{ ...reject(`body: ${cause}`), tooLarge: true }];
    }
    if (error instanceof TooManyEvents)
      readings.push(reject('body: has too many events; the limit is 10,000'));
    else if (error instanceof UnreadableInput)
      readings.push(reject(error.line ? error.message : `body: ${error.message}`));
    else throw withoutInput(error);
  }
  return readings;
}
