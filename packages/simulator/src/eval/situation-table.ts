import type { Figure, SituationResult } from './situations.js';
import { format, layOut, reaches } from './table.js';
import { KNOWN_MISSES } from './targets.js';

interface Cell {
  text: string;
  miss?: 'known' | 'new';
}

/** `floor` is set for a known miss. Other seeds are other sites, so only the held-out ones answer to it. */
function cellOf({ value, unit, target, holds }: Figure, floor: number | undefined, isHeldOut: boolean): Cell {
  const shown = value === Infinity ? 'never' : format(value, unit);
  if (!target) return { text: shown };
  const bound = `${target.is === 'least' ? '≥' : '≤'} ${format(target.bound, unit)}`;
  if (holds) return { text: `${shown} (${bound})` };
  if (floor === undefined) return { text: `${shown} MISS (${bound})`, miss: 'new' };
  if (!isHeldOut) return { text: `${shown} known miss (${bound})`, miss: 'known' };
  const bounds = `(${bound}, floor ${format(floor, unit)})`;
  return reaches(value, floor, target.is, unit)
    ? { text: `${shown} known miss ${bounds}`, miss: 'known' }
    : { text: `${shown} MISS ${bounds}`, miss: 'new' };
}

/** Situations with the same measures share a table. Each target follows its figure, in brackets. */
export function situationTables(
  results: readonly SituationResult[],
  isHeldOut: boolean,
  knownMisses = KNOWN_MISSES,
): { text: string; missed: number; known: number } {
  const tables = new Map<string, string[][]>();
  const misses: Cell['miss'][] = [];
  for (const { situation, deviceIds, figures } of results) {
    const header = ['Situation', 'deviceId', ...figures.map(({ title }) => title)];
    const rows = tables.get(header.join()) ?? [header];
    tables.set(header.join(), rows);
    const cells = figures.map((figure) => {
      const floors = knownMisses[`${situation.name}: ${figure.title}`];
      return cellOf(figure, deviceIds ? floors?.withDeviceId : floors?.without, isHeldOut);
    });
    rows.push([situation.name, deviceIds ? 'yes' : 'no', ...cells.map(({ text }) => text)]);
    misses.push(...cells.map(({ miss }) => miss));
  }
  return {
    text: [...tables.values()].map(layOut).join('\n\n'),
    missed: misses.filter((miss) => miss === 'new').length,
    known: misses.filter((miss) => miss === 'known').length,
  };
}
