import type { OperatorRules, RuleDecision } from '#detection';
import { quote } from '#events';
import { canonicalPrefix, type Network, type NetworkKind, parseAsn } from '#fingerprint';
import { type Condition, ConditionCompiler, ConditionError } from './condition.js';
import { errorAt, type RulesDocument, timeMsOf } from './document.js';
import { variablesOf } from './environment.js';
import type { Path } from './error.js';
import { List, type Lists } from './list.js';

/** A followed list with one of these names gives its networks that kind. The first that holds one wins. */
export const KINDS_OF_LISTS: readonly NetworkKind[] = ['tor', 'relay', 'vpn', 'hosting'];

export interface RuleSet extends OperatorRules {
  document: RulesDocument;
  /** The document's lists in which a rule looks up `user`. */
  userLists: string[];
  /** What was left out, and why. */
  faults: string[];
}

interface CompiledRule extends RuleDecision {
  condition: Condition;
  enforced: boolean;
  untilMs: number;
}

const holds = (list: List, { ip, asn }: Network): boolean => list.has(ip) || list.hasAsn(asn);

type Refuse = (path: Path, cause: string) => void;

function compileLists(document: RulesDocument, followed: Lists, refuse: Refuse): Lists {
  const lists = new Map(followed);
  for (const [name, entries] of Object.entries(document.lists)) {
    if (followed.has(name)) refuse(['lists', name], 'PORCHLIGHT_FOLLOWED_LISTS has a list of this name');
    else lists.set(name, new List(entries));
  }
  return lists;
}

function compileTrusted(document: RulesDocument, lists: Lists, refuse: Refuse): List[] {
  const entries = (document.trusted ?? []).map(String);
  const others = entries.filter((entry) => !lists.has(entry));
  const unknown = others.find((entry) => canonicalPrefix(entry) === undefined);
  if (unknown !== undefined)
    refuse(
      ['trusted', entries.indexOf(unknown)],
      `${quote(unknown)} is not an address, a prefix or the name of a list`,
    );
  return entries.length === 0
    ? []
    : [new List(others), ...entries.flatMap((entry) => lists.get(entry) ?? [])];
}

/** A mistyped address would never match, and nobody would notice. `lookedUp` tells what the list is for. */
function checkEntries(name: string, list: List, lookedUp: string[], refuse: Refuse): void {
  const isForNetworks = lookedUp.length > 0 && lookedUp.every((value) => /^(ip|network\.asn)$/.test(value));
  const takesAsns = lookedUp.includes('network.asn');
  for (const entry of list.otherEntries) {
    const isAsn = parseAsn(entry) !== undefined;
    const looksLikePrefix = /^(\d+(\.\d+){3}|[\da-f:]*::[\da-f:]*)(\/\d*)?$/i.test(entry);
    if (!looksLikePrefix && (!isForNetworks || (isAsn && takesAsns))) continue;
    const cause = isAsn
      ? `${quote(entry)} is an AS number, which only inList(network.asn, "${name}") finds`
      : `${quote(entry)} is not an address${takesAsns ? ', a prefix or an AS number' : ' or a prefix'}`;
    refuse(['lists', name, list.entries.map(String).indexOf(entry)], cause);
    return;
  }
}

function compileEach({ rules }: RulesDocument, compiler: ConditionCompiler, refuse: Refuse): CompiledRule[] {
  return rules.flatMap(({ name, when, action, notify, mode, until }, index) => {
    const untilMs = until === undefined ? Infinity : timeMsOf(until);
    try {
      return [
        { name, action, notify, untilMs, enforced: mode !== 'watch', condition: compiler.compile(when) },
      ];
    } catch (error) {
      if (!(error instanceof ConditionError)) throw error;
      refuse(['rules', index, 'when'], error.message);
      return [];
    }
  });
}

/**
 * Throws a `RulesError` for the first fault, unless it is to `skipFaults`.
 * `followed` holds the lists that follow a file or a URL.
 */
export function compileRules(
  document: RulesDocument,
  followed: Lists = new Map(),
  { skipFaults = false } = {},
): RuleSet {
  const faults: string[] = [];
  const refuse: Refuse = (path, cause) => {
    const error = errorAt(document, path, cause);
    if (!skipFaults) throw error;
    faults.push(error.message);
  };
  const lists = compileLists(document, followed, refuse);
  const trusted = compileTrusted(document, lists, refuse);
  const compiler = new ConditionCompiler(lists);
  const rules = compileEach(document, compiler, refuse);
  const lookedUpIn = (name: string): string[] => [
    ...(compiler.lookUps.get(name) ?? []),
    ...(document.trusted?.includes(name) ? ['ip', 'network.asn'] : []),
  ];
  for (const [name, list] of lists)
    if (!followed.has(name)) checkEntries(name, list, lookedUpIn(name), refuse);
  const kinds = KINDS_OF_LISTS.flatMap((kind) => {
    const list = followed.get(kind);
    return list ? [{ kind, list }] : [];
  });

  return {
    document,
    faults,
    userLists: Object.keys(document.lists).filter((name) =>
      lookedUpIn(name).some((value) => /^user\b/.test(value)),
    ),
    classify(network) {
      const kind = kinds.find(({ list }) => holds(list, network))?.kind ?? network.kind;
      if (trusted.some((list) => holds(list, network))) return { ...network, kind, trusted: true };
      return kind === network.kind ? network : { ...network, kind };
    },
    match(facts, timeMs) {
      if (rules.length === 0) return { matched: [] };
      const variables = variablesOf(facts);
      const matching = rules.filter(({ untilMs, condition }) => timeMs < untilMs && condition(variables));
      return {
        matched: matching.map(({ name }) => name),
        decision: matching.find(({ enforced }) => enforced),
      };
    },
  };
}
