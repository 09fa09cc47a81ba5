export const MAX_EVENT_BYTES = 64 * 1024;
const MAX_EVENT_DEPTH = 16;

export type JsonObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

// A double holds any 15 digits exactly.
const MAYBE_LONG_NUMBER = /[:,[]\s*-?[\d.]{16}/;
const STRING_OR_LONG_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?[\d.]{16,}(?:[eE][+-]?\d+)?/g;

/**
 * `JSON.parse`, except that a number of 16 or more digits becomes a string, so a 64-bit id is not rounded.
 * Its `SyntaxError` quotes nothing, because broken JSON may hold a password.
 */
export function parseJson(text: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const position = / JSON at position (\d+)(?: \(.*\))?$/.exec((error as Error).message)?.[1];
    // eslint-disable-next-line preserve-caught-error -- the cause quotes the input
    throw new SyntaxError(`not valid JSON${position ? ` at character ${Number(position) + 1}` : ''}`);
  }
  if (!MAYBE_LONG_NUMBER.test(text)) return value;
  // The text is known to be valid here, so every string ends and the scan is linear.
  const quoted = text.replace(STRING_OR_LONG_NUMBER, (token) =>
    token.startsWith('"') ? token : `"${token}"`,
  );
  return quoted.length === text.length ? value : JSON.parse(quoted);
}

/** No less than the value's bytes as JSON, or NaN if it is nested too deeply. */
function bytesAtMost(value: unknown, depth: number): number {
  if (typeof value === 'string') return 6 * value.length + 3;
  if (typeof value !== 'object' || value === null) return 26;
  if (depth > MAX_EVENT_DEPTH) return NaN;
  let bytes = 3;
  if (Array.isArray(value)) for (const item of value) bytes += bytesAtMost(item, depth + 1);
  else
    for (const key in value) bytes += 6 * key.length + 3 + bytesAtMost((value as JsonObject)[key], depth + 1);
  return bytes;
}

/** Says which of an event's limits a record breaks, if any. */
export function brokenLimit(record: JsonObject): string | undefined {
  const bound = bytesAtMost(record, 1);
  if (Number.isNaN(bound)) return `event: is nested more than ${MAX_EVENT_DEPTH} levels deep`;
  if (bound <= MAX_EVENT_BYTES) return undefined;
  const bytes = Buffer.byteLength(JSON.stringify(record));
  return bytes > MAX_EVENT_BYTES ? `event: is too large: ${bytes} bytes, and the limit is 64 KiB` : undefined;
}
