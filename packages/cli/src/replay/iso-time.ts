const DAY_MS = 86_400_000;

const digits = (count: number, length: number): ((value: number) => string) => {
  const texts = Array.from({ length: count }, (_, value) => String(value).padStart(length, '0'));
  return (value) => texts[Math.floor(value)] ?? '';
};
const [two, three] = [digits(60, 2), digits(1000, 3)];

let day = { startMs: NaN, date: '' };

/** As `toISOString`, but over twice as fast for times that come in order. Takes an event's time: 1970 to 9999. */
export function isoTime(timeMs: number): string {
  const ms = timeMs % DAY_MS;
  const startMs = timeMs - ms;
  if (startMs !== day.startMs) day = { startMs, date: new Date(startMs).toISOString().slice(0, 10) };
  const clock = `${two(ms / 3_600_000)}:${two((ms / 60_000) % 60)}:${two((ms / 1000) % 60)}`;
  return `${day.date}T${clock}.${three(ms % 1000)}Z`;
}
