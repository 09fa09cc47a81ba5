/**
 * A batch closes at this weight, give or take one record or the records that share its `orderMs`.
 * Larger ones outlive the young heap, so they take more memory and are no faster.
 */
export const BATCH_WEIGHT = 2000;

/** Each batch has a fixed cost, so those that are not full start no closer together than this. */
export const BATCH_SPACING_MS = 100;
