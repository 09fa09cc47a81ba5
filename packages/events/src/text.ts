import { createHash } from 'node:crypto';
import { foldName } from './account.js';

/** At most 768 bytes, so that three ids fit one row of a Postgres index. */
const MAX_ID_LENGTH = 256;
const DIGEST_LENGTH = 22;
const MAX_QUOTED_LENGTH = 48;

// Controls, halves of surrogate pairs, line separators, and marks that reorder the text around them.
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;
const BEYOND_ASCII = /[^\x20-\x7e]/;

const printable = (text: string, replacement: string): string =>
  BEYOND_ASCII.test(text) ? text.replace(UNPRINTABLE, replacement) : text;

const cut = (text: string, maxLength: number): string =>
  text.length <= maxLength ? text : text.slice(0, maxLength).replace(/[\ud800-\udbff]$/, '');

/** Text that is only ever shown: one printable line of bounded length. */
export const cleanText = (text: string, maxLength: number): string =>
  cut(printable(text, ' ').trim(), maxLength).trimEnd();

function cleanKeepingApart(text: string, identityOf: (text: string) => string): string {
  const cleaned = printable(text, '\ufffd');
  if (cleaned === text && text.length <= MAX_ID_LENGTH) return text;
  // UTF-8 would turn every lone surrogate into the same bytes.
  const digest = createHash('sha256').update(identityOf(text), 'utf16le').digest('hex');
  return `${cut(cleaned, MAX_ID_LENGTH - DIGEST_LENGTH - 1)}~${digest.slice(0, DIGEST_LENGTH)}`;
}

const unchanged = (text: string): string => text;

/** An id that had to be cut or cleaned ends in a digest of the original, so two ids never become one. */
export const cleanId = (text: string): string => cleanKeepingApart(text, unchanged);

/** Like `cleanId`, but the spellings of one name stay one name. */
export const cleanUsername = (text: string): string => cleanKeepingApart(text.trim(), foldName);

/** A value as an error shows it. Never for a field that may hold a password. */
export function quote(value: unknown): string {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'a list' : 'an object';
  if (typeof value !== 'string') return String(value);
  return `"${cleanText(value, MAX_QUOTED_LENGTH)}${value.length > MAX_QUOTED_LENGTH ? '…' : ''}"`;
}

export const describeSize = (bytes: number): string =>
  bytes < 2 ** 20 ? `${bytes / 2 ** 10} KiB` : `${bytes / 2 ** 20} MiB`;
