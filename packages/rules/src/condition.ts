import { type ASTNode, ParseError, TypeError as CelTypeError } from '@marcbachmann/cel-js';
import { quote } from '#events';
import { canonicalPrefix } from '#fingerprint';
import { createEnvironment, FACT_NAMES, LINEAR_MATCHES, type Operands } from './environment.js';
import { describeCount } from './error.js';
import { LIMITS } from './limits.js';
import { List, type Lists } from './list.js';
import { compilePattern } from './pattern.js';

// Only these, because the cost of each is known. With `map` or `cel.bind`, a short condition could fill the memory.
const LOOPS = ['exists', 'all', 'exists_one'];
const FUNCTIONS = [
  ...['inList', 'inNetwork', 'contains', 'startsWith', 'endsWith', 'matches', 'lowerAscii', 'upperAscii'],
  ...['size', 'has', 'int', 'double', 'string', ...LOOPS],
];

/** Its message starts with the place in the condition, if there is one. */
export class ConditionError extends Error {}

const faultAt = (start: number | undefined, cause: string): ConditionError =>
  new ConditionError(start === undefined ? cause : `at character ${start + 1}: ${cause}`);

function childrenOf(node: ASTNode): ASTNode[] {
  if (node.op === 'value' || node.op === 'id') return [];
  return ([node.args] as unknown[]).flat(3).filter((part) => typeof part === 'object') as ASTNode[];
}

function quotedText(node: ASTNode | undefined, call: ASTNode, what: string): string {
  if (node?.op === 'value' && typeof node.args === 'string') return node.args;
  throw faultAt((node ?? call).start, `${what} must be given in quotes`);
}

function explain(error: ParseError | CelTypeError): ConditionError {
  const isUnknownName = error.code === 'unknown_variable' || error.code === 'no_such_key';
  const hint = isUnknownName ? `. Text goes in quotes, and a rule can read ${FACT_NAMES.join(', ')}` : '';
  const cause = error.summary
    .replace(LINEAR_MATCHES, 'matches')
    .replace('Unexpected token: EOF', 'the condition ends too soon')
    .replace('no such overload', 'these types do not go together');
  return faultAt(error.range?.start, cause + hint);
}

export type Condition = (variables: object) => boolean;

/** Compiles the conditions of one document, which share its budget. */
export class ConditionCompiler {
  /** For each list, what is looked up in it, as it is written: `ip`, `network.asn`, `user`… */
  readonly lookUps = new Map<string, Set<string>>();
  private readonly operands: Operands;
  private readonly environment;
  private steps = 0;
  private patternSize = 0;

  constructor(lists: Lists) {
    this.operands = { lists, networks: new Map(), patterns: new Map() };
    this.environment = createEnvironment(this.operands);
  }

  compile(source: string): Condition {
    try {
      const program = this.environment.parse(source);
      this.inspect(program.ast, 1, false);
      const { error, type } = program.check();
      if (error) throw error;
      if (type !== 'bool')
        throw new ConditionError(`it must be true or false, but gives a ${type ?? 'value'}`);
      return (variables) => {
        try {
          return program(variables) === true;
        } catch {
          // Such as a division by zero. One odd login must not stop its batch.
          return false;
        }
      };
    } catch (error) {
      throw error instanceof ParseError || error instanceof CelTypeError ? explain(error) : error;
    }
  }

  /** Charges a part of a condition to the budget, `times` over, and prepares what its calls refer to. */
  private inspect(node: ASTNode, times: number, inLoop: boolean): void {
    this.steps += times;
    if (this.steps > LIMITS.steps) {
      const limit = describeCount(LIMITS.steps);
      throw new ConditionError(
        `the rules would take more than ${limit} steps a login. Move values to a list`,
      );
    }
    if (node.op === 'rcall' && LOOPS.includes(node.args[0])) {
      const [, items, body] = node.args;
      if (inLoop) throw faultAt(node.start, 'one loop may not stand inside another');
      if (items.op !== 'list' && items.op !== 'id')
        throw faultAt(items.start, 'a loop must run over reasons, or over values in [brackets]');
      this.inspect(items, times, true);
      for (const part of body)
        this.inspect(part, items.op === 'list' ? items.args.length : LIMITS.reasons, true);
      return;
    }
    if (node.op === 'call' || node.op === 'rcall') this.prepareCall(node, times);
    for (const child of childrenOf(node)) this.inspect(child, times, inLoop);
  }

  private prepareCall(call: ASTNode & { op: 'call' | 'rcall' }, times: number): void {
    const [name] = call.args;
    const [first, second] = childrenOf(call);
    if (!FUNCTIONS.includes(name))
      throw faultAt(call.start, `there is no function ${quote(name)}. Rules have ${FUNCTIONS.join(', ')}`);
    if (name === 'inList' && first) this.useList(quotedText(second, call, 'the list’s name'), first, call);
    if (name === 'inNetwork') this.useNetwork(quotedText(second, call, 'the prefix'), call);
    if (name === 'matches' && call.op === 'rcall') {
      this.usePattern(quotedText(second, call, 'the pattern'), times, call);
      call.args[0] = LINEAR_MATCHES;
    }
  }

  private useList(name: string, value: ASTNode, call: ASTNode): void {
    if (!this.operands.lists.has(name)) throw faultAt(call.start, `there is no list ${quote(name)}`);
    const lookedUp = value.input.slice(value.start, value.end);
    this.lookUps.set(name, (this.lookUps.get(name) ?? new Set<string>()).add(lookedUp));
  }

  private useNetwork(prefix: string, call: ASTNode): void {
    if (canonicalPrefix(prefix) === undefined)
      throw faultAt(call.start, `${quote(prefix)} is not an address or a prefix`);
    this.operands.networks.set(prefix, new List([prefix]));
  }

  private usePattern(source: string, times: number, call: ASTNode): void {
    if (source.length > LIMITS.patternLength)
      throw faultAt(call.start, `a pattern may have at most ${LIMITS.patternLength} characters`);
    let pattern;
    try {
      pattern = compilePattern(source);
    } catch (error) {
      throw faultAt(call.start, `${(error as Error).message}. Patterns are written as in RE2`);
    }
    this.patternSize += pattern.size * times;
    if (this.patternSize > LIMITS.patternSize)
      throw faultAt(call.start, 'the rules’ patterns are too large together. Use contains, or fewer repeats');
    this.operands.patterns.set(source, pattern.test);
  }
}
