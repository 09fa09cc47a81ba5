const DAY_MS = 86_400_000;

const padded = (value: number, length: number): string => String(Math.floor(value)).padStart(length, '0');

let day = { startMs: NaN, date: '' };

/** As `toISOString`, but over twice as fast for times that come in order. Takes an event's time: 1970 to 9999. */
export function isoTime(timeMs: number): string {
  const ms = timeMs % DAY_MS;
  const startMs = timeMs - ms;
  if (startMs !== day.startMs) day = { startMs, date: new Date(startMs).toISOString().slice(0, 10) };
  const clock = `${padded(ms / 3_600_000, 2)}:${padded((ms / 60_000) % 60, 2)}:${padded((ms / 1000) % 60, 2)}`;
  return `${day.date}T${clock}.${padded(ms % 1000, 3)}Z`;
}
