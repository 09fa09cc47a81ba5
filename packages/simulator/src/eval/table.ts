import { REACHED, ROWS, type Row } from './targets.js';
import type { Results } from './trial.js';

export type Standings = Record<'withId' | 'withoutId' | 'fail2ban' | 'newPair' | 'freeman', Results>;

/** A Markdown table that also reads well in a terminal. All but the first column are set to the right. */
export function layOut(rows: readonly (readonly string[])[]): string {
  const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const line = (cells: readonly string[]): string =>
    `| ${widths.map((width, at) => (at === 0 ? cells[at]?.padEnd(width) : cells[at]?.padStart(width))).join(' | ')} |`;
  const rule = widths.map((width, at) => '-'.repeat(width - 1) + (at === 0 ? '-' : ':'));
  return [rows[0] ?? [], rule, ...rows.slice(1)].map(line).join('\n');
}

export function format(value: number | undefined, unit: Row['unit']): string {
  if (value === undefined) return '-';
  if (unit === 'share') return `${Number((value * 100).toFixed(value < 0.1 ? 2 : 1))}%`;
  return value.toFixed(unit === 'auc' ? 4 : 0);
}

/** A floor is a figure from the table, so it is compared at the precision that the table shows. */
export const reaches = (
  value: number | undefined,
  floor: number,
  is: 'least' | 'most',
  unit: Row['unit'],
): boolean =>
  value !== undefined &&
  (format(value, unit) === format(floor, unit) || (is === 'least' ? value >= floor : value <= floor));

/** With `isHeldOut`, the bounds are the figures already reached. */
export function scoreTable(standings: Standings, isHeldOut = false): { text: string; missed: number } {
  let missed = 0;
  const rows = ROWS.map(({ title, unit, measure, target }) => {
    const freeman = measure(standings.freeman);
    const ours = [standings.withId, standings.withoutId].flatMap((results, column) => {
      const value = measure(results);
      if (!target) return [format(value, unit), ''];
      const reached = isHeldOut ? REACHED[title]?.[column] : undefined;
      const bound = reached ?? (target.values === 'freeman' ? freeman : target.values[column]) ?? NaN;
      const holds =
        reached === undefined
          ? value !== undefined && (target.is === 'least' ? value >= bound : value <= bound)
          : reaches(value, reached, target.is, unit);
      if (!holds) missed++;
      return [
        format(value, unit),
        `${target.is === 'least' ? '≥' : '≤'} ${format(bound, unit)} ${holds ? 'pass' : 'MISS'}`,
      ];
    });
    const others = [measure(standings.fail2ban), measure(standings.newPair), freeman];
    return [title, ...ours, ...others.map((value) => format(value, unit))];
  });
  const header = ['', 'with deviceId', 'target', 'without', 'target', 'fail2ban', 'new pair', 'Freeman'];
  return { text: layOut([header, ...rows]), missed };
}
