import { isAbsent, isObject, parseJson } from '#events';

/** JSON never parses to an error, so one can stand for a failure. */
export function tryJson(text: string): unknown {
  try {
    return parseJson(text);
  } catch (error) {
    return error;
  }
}

/** The value at a dotted path. Keys may hold dots themselves, as Elastic's often do. */
export function at(value: unknown, path: string): unknown {
  if (typeof value !== 'object' || value === null) return undefined;
  const children = value as Record<string, unknown>;
  if (Object.hasOwn(children, path)) return children[path];
  for (let dot = path.indexOf('.'); dot !== -1; dot = path.indexOf('.', dot + 1)) {
    const key = path.slice(0, dot);
    const found = Object.hasOwn(children, key) ? at(children[key], path.slice(dot + 1)) : undefined;
    if (found !== undefined) return found;
  }
  return undefined;
}

/** The first of the paths that holds something. */
export function firstAt(value: unknown, ...paths: string[]): unknown {
  for (const path of paths) {
    const found = at(value, path);
    if (!isAbsent(found)) return found;
  }
  return undefined;
}

export const textOf = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean' ? String(value) : '';

export const textAt = (value: unknown, ...paths: string[]): string => textOf(firstAt(value, ...paths));

export const isListOfObjects = (value: unknown): value is unknown[] =>
  Array.isArray(value) && value.length > 0 && value.every(isObject);

/** What is at the path as a list, whether it is one value, several or none. */
export const listAt = (value: unknown, path: string): unknown[] => [at(value, path) ?? []].flat();

/** Reads a list such as `[{"Name": "UserAgent", "Value": "…"}]`, as Microsoft and Google write properties. */
export const namedValues = (list: unknown): Map<string, unknown> =>
  new Map(
    [list ?? []]
      .flat()
      .map((item) => [
        textAt(item, 'Name', 'name'),
        firstAt(item, 'Value', 'value', 'multiValue', 'multiStrValue'),
      ]),
  );
