import { isCertain, isCredible } from '../../../health/certainty.js';
import type { Health } from '../../../health/state.js';
import { watchHealth } from '../../../health/watch.js';
import type { Signal } from '../../signal.js';
import { conflict, eitherSide, isSame, type Merge } from './fields.js';

/** What decides which fields of a login are believed. */
const outline = ({ problems, shifts }: Health): unknown => [
  problems,
  shifts.filter((shift) => isCertain(shift) || isCredible(shift)).map(({ value }) => value),
];

/** Health is made of runs of logins, which do not add up. But it is cheap, so the batch is shown to it again. */
export function mergeHealth(signals: Signal[]): Merge<Health> {
  return (base, mine, theirs) => {
    if (!isSame(outline(base), outline(theirs))) conflict('a health problem or shift began or ended');
    for (const signal of signals)
      if (signal.clues && watchHealth(theirs, signal, signal.clues).length > 0) conflict('a health finding');
    if (!isSame(outline(mine), outline(theirs))) conflict('a health problem or shift began or ended');
    // These two are the only fields that the attack stage changes outside `watchHealth`.
    theirs.deferred = eitherSide(base.deferred ?? [], mine.deferred ?? [], theirs.deferred ?? [], 'deferred');
    if ((mine.lastOrdinaryMs ?? 0) > (theirs.lastOrdinaryMs ?? 0))
      theirs.lastOrdinaryMs = mine.lastOrdinaryMs;
    return theirs;
  };
}
