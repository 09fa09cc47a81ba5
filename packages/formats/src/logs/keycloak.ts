import type { Translation } from '../draft.js';
import { translateKeycloakPairs } from '../providers/keycloak.js';

const START = /(?:^|[\s)])(?=(?:type|operationType)="?[A-Z\d_]+"?, realmId=)/;
// Older versions quote only values with spaces, in single quotes. Newer ones quote all, and escape.
const PAIR = /([\w.-]+)=(?:"((?:[^"\\]|\\.)*)"(?=, |$)|'([^']*)'(?=, |$)|(.*?)(?=, [\w.-]+=|$))(?:, |$)/gy;

/** Where Keycloak's own text starts in a line of its event log, or -1. */
export function keycloakEventStart(line: string): number {
  const start = line.includes(', realmId=') ? START.exec(line) : null;
  return start ? start.index + start[0].length : -1;
}

export function translateKeycloakLine(text: string): Translation {
  const pairs = new Map<string, string | undefined>();
  // Copied, so that the values do not keep a whole block of the file alive.
  for (const [, key = '', escaped, quoted, bare] of Buffer.from(text).toString().matchAll(PAIR)) {
    const value = escaped?.replace(/\\(.)/g, '$1') ?? quoted ?? bare;
    // The typed name comes late in the line, and must not overwrite the address by imitating it.
    if (!pairs.has(key)) pairs.set(key, value === 'null' ? undefined : value);
  }
  return translateKeycloakPairs(Object.fromEntries(pairs));
}
