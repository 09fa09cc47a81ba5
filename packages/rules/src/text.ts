import { isNode, LineCounter, parseDocument, stringify, visit } from 'yaml';
import { compileRules, type RuleSet } from './compile.js';
import { readDocument, type RulesDocument } from './document.js';
import { type Path, RulesError } from './error.js';
import type { Lists } from './list.js';

const YAML_HINT =
  'A condition that starts with ! or a quote, or holds ": ", must itself stand in single quotes';

interface Parsed {
  value: unknown;
  lineOf(path: Path): number | undefined;
}

/** JSON is YAML too, so one parser reads both. */
function parseText(text: string): Parsed {
  const lineCounter = new LineCounter();
  const yaml = parseDocument(text, { lineCounter, prettyErrors: false });
  // An unquoted `!device.known && …` is only a warning to YAML, which would drop the `!device.known`.
  const [fault] = [...yaml.errors, ...yaml.warnings].sort((one, other) => one.pos[0] - other.pos[0]);
  const refuse = (offset: number, cause: string): RulesError => {
    const { line } = lineCounter.linePos(offset);
    const isCondition = /\bwhen:/.test(
      text.slice(lineCounter.lineStarts[line - 1], lineCounter.lineStarts[line]),
    );
    return new RulesError(`line ${line}: ${cause}${isCondition ? `. ${YAML_HINT}` : ''}`);
  };
  if (fault) throw refuse(fault.pos[0], fault.message.replace(/; please use .*/, ''));
  visit(yaml, {
    Scalar(key, node) {
      if (node.tag === '!') throw refuse(node.range?.[0] ?? 0, 'YAML takes the ! for a tag');
      // The user 007 is not the user 7, and a long id must keep every digit.
      if (typeof node.value === 'number') node.value = node.source;
      if (typeof node.value === 'boolean' && typeof key === 'number') node.value = node.source;
    },
    Pair(_key, { key, value }) {
      const { source } = (value ?? {}) as { source?: string };
      const isEmpty = value === null || (isNode(value) && value.toJSON() === null);
      if (String(key) === 'when' && (source === 'true' || source === 'false'))
        Object.assign(value as object, { value: source });
      return isEmpty && /^(lists|trusted|rules)$/.test(String(key)) ? visit.REMOVE : undefined;
    },
  });

  function lineOf(path: Path): number | undefined {
    const node = yaml.getIn(path, true);
    if (isNode(node) && node.range) return lineCounter.linePos(node.range[0]).line;
    return path.length > 0 ? lineOf(path.slice(0, -1)) : undefined;
  }
  try {
    return { value: (yaml.toJS() as unknown) ?? {}, lineOf };
  } catch (error) {
    // An alias that points nowhere, or so many that they would fill the memory.
    throw new RulesError((error as Error).message);
  }
}

/** Compiles a document in YAML or JSON. Its errors start with their line. */
export function compileText(text: string, followed?: Lists): RuleSet {
  const parsed = parseText(text.replace(/\r\n?/g, '\n'));
  try {
    return compileRules(readDocument(parsed.value), followed);
  } catch (error) {
    if (!(error instanceof RulesError)) throw error;
    const line = parsed.lineOf(error.path);
    throw line === undefined ? error : new RulesError(`line ${line}: ${error.message}`, error.path);
  }
}

export const toYaml = (part: RulesDocument | RulesDocument['rules']): string =>
  stringify(part, { lineWidth: 0, singleQuote: true, aliasDuplicateObjects: false });
