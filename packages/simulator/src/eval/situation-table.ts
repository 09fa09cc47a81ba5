import type { Figure, SituationResult } from './situations.js';
import { format, layOut } from './table.js';

function cellOf({ value, unit, target, holds }: Figure): string {
  const shown = value === Infinity ? 'never' : format(value, unit);
  if (!target || target.bound === Infinity) return shown;
  return `${shown} ${holds ? '' : 'MISS '}(${target.is === 'least' ? '≥' : '≤'} ${format(target.bound, unit)})`;
}

/** Situations with the same measures share a table. Each target follows its figure, in brackets. */
export function situationTables(results: readonly SituationResult[]): { text: string; missed: number } {
  const tables = new Map<string, string[][]>();
  for (const { situation, deviceIds, figures } of results) {
    const header = ['Situation', 'deviceId', ...figures.map(({ title }) => title)];
    const rows = tables.get(header.join()) ?? [header];
    tables.set(header.join(), rows);
    rows.push([situation.name, deviceIds ? 'yes' : 'no', ...figures.map(cellOf)]);
  }
  const missed = results.flatMap(({ figures }) => figures).filter(({ holds }) => !holds).length;
  return { text: [...tables.values()].map(layOut).join('\n\n'), missed };
}
