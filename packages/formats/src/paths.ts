import { isAbsent, isObject } from '#events';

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
