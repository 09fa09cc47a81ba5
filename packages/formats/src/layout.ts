import { findHeader, findWrapperHeader, NO_HEADER, type Header } from './csv.js';
import { looksLikeLogLine } from './logs/lines.js';
import { UnreadableInput, type InputOptions } from './options.js';

export const LINES_TO_SNIFF = 50;
const JSON_OPENING = /^\s*(?:\{|\[\s*(?:$|[[\]{"]|(?:[\d.-]+|null|true|false)\s*[,\]]))/;

/** How an input is cut into records. */
export type Layout =
  | { kind: 'json' }
  /** In a log, a line that is not understood is other talk. Elsewhere, it is a broken record. */
  | { kind: 'lines'; isLog: boolean }
  | { kind: 'csv'; header: Header };

export const opensJson = (text: string): boolean => JSON_OPENING.test(text);

const isWholeObject = (line: string): boolean =>
  line.trimStart().startsWith('{') && line.trimEnd().endsWith('}');

/** One JSON value a line, where a broken line must cost no other; or JSON laid out in any other way. */
function jsonLayout(lines: string[]): Layout {
  const [first = '', second] = lines;
  const whole = lines.filter((line) => !/^\s\s/.test(line) && isWholeObject(line)).length;
  const joined = lines.filter((line) => /(?:,|^\s*[[\]])\s*$/.test(line)).length;
  const isDocument = first.trimStart().startsWith('[')
    ? whole <= joined
    : second === undefined || /^\s*["}]/.test(second) || /(?:\[|\},)\s*$/.test(first);
  return isDocument && (second === undefined || !isWholeObject(first))
    ? { kind: 'json' }
    : { kind: 'lines', isLog: false };
}

/** The layout that the start of an input shows, or nothing if it does not show one yet. */
export function sniffLayout(head: string, options: InputOptions, mayBeCsv: boolean): Layout | undefined {
  const allLines = head.split(/\r?\n/, 100 * LINES_TO_SNIFF);
  const lines = allLines.filter((line) => line.trim() !== '').slice(0, LINES_TO_SNIFF);
  const { format = 'auto' } = options;
  if (format === 'sshd') return { kind: 'lines', isLog: true };
  if (format !== 'csv' && lines[0] !== undefined && opensJson(lines[0])) {
    // Of a live stream, only the first line may have come so far.
    const isOneLine = lines.length === 1 && head.endsWith('\n') && isWholeObject(lines[0]);
    return isOneLine ? { kind: 'lines', isLog: false } : jsonLayout(lines);
  }
  if (format === 'json' || format === 'ndjson') return { kind: 'lines', isLog: false };

  const logLines = lines.filter(looksLikeLogLine).length;
  const jsonLines = lines.filter((line) => line.trimStart().startsWith('{')).length;
  // A stranger's text in a log must not pass for a header.
  const candidates = allLines
    .slice(0, 2 * LINES_TO_SNIFF)
    .map((line) => (looksLikeLogLine(line) ? '' : line));
  const header = mayBeCsv ? findHeader(candidates, options) : undefined;
  if (header && header.score >= 2) return { kind: 'csv', header };
  const wrapper = mayBeCsv ? findWrapperHeader(allLines.slice(0, 2 * LINES_TO_SNIFF), options) : undefined;
  // The line above a stranger's text in a log is a log line, and so no candidate.
  if (wrapper && candidates[wrapper.line - 1]) return { kind: 'csv', header: wrapper };
  if (header && format === 'csv') return { kind: 'csv', header };
  if (format !== 'csv' && logLines + jsonLines > 0) return { kind: 'lines', isLog: logLines > jsonLines };
  return undefined;
}

/** The layout of an input of which no more will be looked at. */
export function layoutOf(head: string, options: InputOptions, mayBeCsv: boolean): Layout {
  const layout = sniffLayout(head, options, mayBeCsv);
  if (layout) return layout;
  if (options.format === 'csv') throw new UnreadableInput(NO_HEADER);
  if (!mayBeCsv || head.trim() === '') return { kind: 'lines', isLog: false };
  if (head.includes('\0')) throw new UnreadableInput('is not text');
  // A table with unusual names is told which to map. Other text may be a log with a long preamble.
  const header = findHeader(head.trimStart().split(/\r?\n/, 1), options);
  const blankLines = head.slice(0, head.length - head.trimStart().length).split('\n').length - 1;
  if (header && header.names.length > 2) return { kind: 'csv', header: { ...header, line: blankLines + 1 } };
  return { kind: 'lines', isLog: options.format === 'keycloak' };
}
