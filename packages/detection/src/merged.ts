/**
 * `{ ...base, ...added }`, for objects that are read on every login. In Node 20, a spread that adds a key gives each
 * result a hidden class of its own, which slows all code that reads it.
 */
export const merged = <Base extends object, Added extends object>(
  base: Base | undefined,
  added: Added | undefined,
): Base & Added => Object.assign({}, base, added);
