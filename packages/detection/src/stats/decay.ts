/** What is left of 1 after `elapsedMs`. A late event, whose elapsed time is negative, fades nothing. */
export const fade = (elapsedMs: number, halfLifeMs: number): number =>
  elapsedMs > 0 ? Math.exp((-Math.LN2 * elapsedMs) / halfLifeMs) : 1;

/** Keeps stored JSON short. */
export const rounded = (value: number): number => Math.round(value * 100) / 100;
