import { brokenLimit, isAbsent, normaliseEvent, quote } from '#events';
import type { EventField, JsonObject, Reading } from '#events';
import type { Calendar } from './dates/calendar.js';
import { UnreadableInput, type InputOptions } from './options.js';

export type Fields = Partial<Record<EventField, unknown>>;

/** A record put into the contract's words, and not yet checked. */
export interface Draft {
  kind: 'draft';
  fields: Fields;
  /** The record that it was translated from, if that was JSON of another form. */
  original?: JsonObject;
  /** How many events it stands for, if not one. */
  times?: number;
  /** Tells apart records that become the same event, such as those of two hosts. */
  origin?: string;
}

export type Refusal = Exclude<Reading, { kind: 'event' }>;
export type Translation = Draft | Refusal;

/** Takes what each record turned out to be, in order. */
export type Emit = (translation: Translation, line: number) => void;

/** What the readers of one file or payload share. */
export interface Context {
  options: InputOptions;
  calendar: Calendar;
}

export const draft = (fields: Fields): Draft => ({ kind: 'draft', fields });
export const skip = (why: string): Refusal => ({ kind: 'skipped', why });
export const reject = (error: string): Refusal => ({ kind: 'rejected', error });

/** Reads a draft's date, however it is spelled, and checks the event. */
export function checkDraft(translation: Translation, line: number, { options, calendar }: Context): Reading {
  if (translation.kind !== 'draft') return translation;
  const { fields, original } = translation;
  const overLimit = original && brokenLimit(original);
  if (overLimit) return reject(overLimit);

  const time = typeof fields.time === 'string' ? calendar.respell(fields.time) : fields.time;
  if (time === undefined && fields.time !== undefined) {
    const remedy = options.live ? 'send RFC 3339' : 'say which with --date-order dmy or --date-order mdy';
    const error = `time: ${quote(fields.time)} is ambiguous: it may be day/month or month/day; ${remedy}`;
    // Going on would give a report on the few days, such as 03/03, that read the same both ways.
    if (original && !options.live) throw new UnreadableInput(error, line);
    return reject(error);
  }
  const reading = normaliseEvent(time === fields.time ? fields : { ...fields, time }, options);
  if (reading.kind === 'event' && !options.live && isAbsent(time)) {
    options.warn?.(
      'A record with no time counts as happening now. If it has one, name it: --map time=COLUMN',
    );
  }
  return reading;
}
