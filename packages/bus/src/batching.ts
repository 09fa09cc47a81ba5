/** A batch closes at this weight, give or take one record or the records that share its `orderMs`. */
export const BATCH_WEIGHT = 5000;

/** Each batch has a fixed cost, so those that are not full start no closer together than this. */
export const BATCH_SPACING_MS = 100;
