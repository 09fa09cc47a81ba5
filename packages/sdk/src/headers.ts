export type HeaderValues = Record<string, string | string[] | undefined>;

/** The part of a Fetch `Headers` that is used, so that an app needs no DOM types. */
export interface FetchHeaders {
  get(name: string): string | null;
}

/** A Fetch `Headers`, or a plain object such as Node's. */
export type AnyHeaders = FetchHeaders | HeaderValues;

export type HeaderReader = (lowerCaseName: string) => string | undefined;

const isFetchHeaders = (headers: AnyHeaders): headers is FetchHeaders => typeof headers.get === 'function';

export function headerReader(headers: AnyHeaders = {}): HeaderReader {
  if (isFetchHeaders(headers)) return (name) => headers.get(name) ?? undefined;
  const values = new Map(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]));
  return (name) => {
    const value = values.get(name);
    return Array.isArray(value) ? value.join() : value;
  };
}
