/** Takes an input's text piece by piece, wherever the pieces happen to end. */
export interface Splitter {
  push(text: string): void;
  end(): void;
}

/** One line or JSON value may be a whole batch, so this is far above the limit of an event. */
export const MAX_RECORD_LENGTH = 32 * 1024 * 1024;
export const TOO_LONG = 'event: is too large: over 32 MiB, and the limit is 64 KiB';

/** Gives each line without its ending, or `undefined` for one that was too long to keep. */
export function splitLines(onLine: (text: string | undefined, line: number) => void): Splitter {
  let partial: string | undefined = '';
  let line = 0;
  const joined = (text: string): string | undefined =>
    partial === undefined || partial.length + text.length > MAX_RECORD_LENGTH ? undefined : partial + text;
  return {
    push(text) {
      let start = 0;
      for (let end = text.indexOf('\n'); end !== -1; end = text.indexOf('\n', start)) {
        const whole = joined(text.slice(start, end));
        partial = '';
        start = end + 1;
        onLine(whole?.endsWith('\r') ? whole.slice(0, -1) : whole, ++line);
      }
      partial = joined(text.slice(start));
    },
    end() {
      if (partial !== '') onLine(partial, ++line);
    },
  };
}
