/** Records hold their items in a list: bare on the events topic, and under `items` between stages. */
function halve(value: string): string[] | undefined {
  let parsed: unknown;
  try {
    parsed = JSON.parse(value);
  } catch {
    return undefined;
  }
  const items = Array.isArray(parsed) ? parsed : (parsed as { items?: unknown } | null)?.items;
  if (!Array.isArray(items) || items.length < 2) return undefined;
  const middle = Math.ceil(items.length / 2);
  return [items.slice(0, middle), items.slice(middle)].map((half: unknown[]) =>
    JSON.stringify(items === parsed ? half : { ...(parsed as object), items: half }),
  );
}

/** Splits a record into some of at most `maxBytes` that hold the same items, as far as it can be split. */
export function splitRecord(value: string, maxBytes: number): string[] {
  const halves = Buffer.byteLength(value) > maxBytes ? halve(value) : undefined;
  return halves?.flatMap((half) => splitRecord(half, maxBytes)) ?? [value];
}
