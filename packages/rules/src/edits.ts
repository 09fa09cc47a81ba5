import { parseAsn } from '#fingerprint';
import type { Entry, Rule, RulesDocument } from './document.js';

const OFFICES = 'offices';

/** Adds a rule, or replaces the one named `replaces`. Without a position it keeps its place, or goes last. */
export function withRule(
  document: RulesDocument,
  rule: Rule,
  { replaces, position }: { replaces?: string | undefined; position?: number | undefined } = {},
): RulesDocument {
  const index = document.rules.findIndex(({ name }) => name === replaces);
  const others = document.rules.filter(({ name }) => name !== replaces);
  return { ...document, rules: others.toSpliced(position ?? (index < 0 ? others.length : index), 0, rule) };
}

export const withoutRule = (document: RulesDocument, name: string): RulesDocument => ({
  ...document,
  rules: document.rules.filter((rule) => rule.name !== name),
});

export const entriesOf = ({ lists }: RulesDocument, name: string): Entry[] | undefined =>
  Object.hasOwn(lists, name) ? lists[name] : undefined;

export const withList = (document: RulesDocument, name: string, entries: Entry[]): RulesDocument => ({
  ...document,
  lists: { ...document.lists, [name]: [...new Set(entries)] },
});

export function withTrust(document: RulesDocument, entry: string, isTrusted: boolean): RulesDocument {
  if (isTrusted === (document.trusted?.includes(entry) ?? false)) return document;
  const trusted = isTrusted
    ? [...(document.trusted ?? []), entry]
    : document.trusted?.filter((other) => other !== entry);
  return { ...document, trusted: trusted?.length ? trusted : undefined };
}

export const withoutList = (document: RulesDocument, name: string): RulesDocument => ({
  ...withTrust(document, name, false),
  lists: Object.fromEntries(Object.entries(document.lists).filter(([other]) => other !== name)),
});

/** One list is both trusted and allowed, so that taking an office off it undoes both. */
export function withOffice(document: RulesDocument, prefix: string): RulesDocument {
  const listed = withList(document, OFFICES, [...(entriesOf(document, OFFICES) ?? []), prefix]);
  const trusted = withTrust(listed, OFFICES, true);
  if (document.rules.some(({ name }) => name === OFFICES)) return trusted;
  const rule: Rule = { name: OFFICES, when: `inList(ip, "${OFFICES}")`, action: 'allow', notify: false };
  return withRule(trusted, rule, { position: 0 });
}

export interface NetworkBlock {
  /** A prefix, or an AS number as `AS64500`. */
  network: string;
  untilMs: number | undefined;
  sparesKnownDevices: boolean;
  note: string | undefined;
}

/** It goes before every other rule but the offices', so that no `allow` for something else lets the network in. */
export function withBlock(document: RulesDocument, block: NetworkBlock): RulesDocument {
  const { network, untilMs, sparesKnownDevices, note } = block;
  const asn = parseAsn(network);
  const isInside = asn === undefined ? `inNetwork(ip, "${network}")` : `network.asn == ${asn}`;
  const rule: Rule = {
    name: `block ${network}`,
    when: sparesKnownDevices ? `${isInside} && !device.known` : isInside,
    action: 'block',
    until: untilMs === undefined ? undefined : `${new Date(untilMs).toISOString().slice(0, 19)}Z`,
    note,
  };
  const position = document.rules[0]?.name === OFFICES ? 1 : 0;
  return withRule(document, rule, { replaces: rule.name, position });
}
