const MIN_REMEMBERED_IDS = 500_000;

/** The function says whether an event's id has come before in its app. Two sets in turn cost far less than an LRU list. */
export function createRepeatCheck(): (event: { app: string; id: string }) => boolean {
  let [recent, older] = [new Set<string>(), new Set<string>()];
  return ({ app, id }) => {
    // Ids hold no line breaks.
    const key = app === 'default' ? id : `${app}\n${id}`;
    const sizeBefore = recent.size;
    if (recent.add(key).size === sizeBefore || older.has(key)) return true;
    if (recent.size >= MIN_REMEMBERED_IDS) [recent, older] = [new Set(), recent];
    return false;
  };
}
