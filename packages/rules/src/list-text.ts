import { quote } from '#events';
import { canonicalPrefix, parseAsn } from '#fingerprint';
import { describeCount, RulesError } from './error.js';
import { LIMITS } from './limits.js';

const isNetwork = (entry: string): boolean =>
  canonicalPrefix(entry) !== undefined || parseAsn(entry) !== undefined;

/**
 * Reads a list as its publishers write it: one entry a line, with comments after `#` or `;`. Whatever follows a
 * network on its line is dropped. Tor's `ExitAddress` lines are read too.
 */
export function readListText(text: string): string[] {
  const isTorStatus = /^ExitAddress /m.test(text);
  const entries: string[] = [];
  const others: { line: number; entry: string }[] = [];
  text.split(/\r\n|\r|\n/).forEach((whole, index) => {
    const line = isTorStatus ? (/^ExitAddress (.*)/.exec(whole)?.[1] ?? '') : whole.trim();
    if (/^[,;"\s]*$|^(#|;|\/\/)/.test(line)) return;
    const [first = ''] = line.replace(/^["']/, '').split(/[\s,;#"']/, 1);
    if (isNetwork(first) && (/^\d+$/.test(first) ? /^\d+\s*($|[#;,])/.test(line) : true)) entries.push(first);
    else others.push({ line: index + 1, entry: line.replace(/\s[#;].*/, '').trim() });
  });

  const isOfNetworks = entries.some((entry) => !/^\d+$/.test(entry));
  // A few lines that are no network are a heading or a footer. Many mean that this is not the list.
  const bad = isOfNetworks
    ? others.length > Math.max(3, entries.length / 10) && others[0]
    : others.find(({ entry }) => /[\s<>{}\p{C}]/u.test(entry) || entry.length > LIMITS.entryLength);
  if (bad)
    throw new RulesError(`line ${bad.line}: ${quote(bad.entry)} is no address, AS number, user or device`);
  const all = isOfNetworks ? entries : entries.concat(others.map(({ entry }) => entry));
  if (all.length > LIMITS.entries)
    throw new RulesError(`it has more than ${describeCount(LIMITS.entries)} entries`);
  return all;
}
