import { readFileSync, statSync } from 'node:fs';
import { unescape } from 'node:querystring';
import { describeSize } from '#events';
import { LIMITS, readListText } from '#rules';
import type { Settings } from '#runtime';

export type FollowedList = Settings['PORCHLIGHT_FOLLOWED_LISTS'][number];

const FETCH_TIMEOUT_SECONDS = 30;
const TOO_LARGE = `it is larger than ${describeSize(LIMITS.documentBytes)}`;
const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EACCES: 'Porchlight may not read it',
  EISDIR: 'it is a folder',
};

/** PowerShell writes UTF-16, and older Windows editors a code page. */
function decode(bytes: Buffer): string {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  let text;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    text = new TextDecoder('windows-1252').decode(bytes);
  }
  if (text.includes('\0')) throw new Error('it is not plain text. If it is packed, unpack it');
  return text;
}

/** Changes whenever the file does, also when it is swapped by a rename or a link, as Kubernetes does. */
export function fileStampOf(path: string): string {
  try {
    const { ino, size, ctimeMs } = statSync(path);
    return `${ino} ${size} ${ctimeMs}`;
  } catch {
    return 'unreadable';
  }
}

export function readTextFile(path: string): string {
  try {
    if (statSync(path).size > LIMITS.documentBytes) throw new Error(TOO_LARGE);
    return decode(readFileSync(path));
  } catch (error) {
    const fault = FILE_FAULTS[(error as NodeJS.ErrnoException).code ?? ''];
    throw fault === undefined ? error : new Error(fault);
  }
}

async function fetchText(source: string, stop: AbortSignal[]): Promise<string> {
  const url = new URL(source);
  const headers = new Headers({ 'user-agent': 'Porchlight' });
  if (url.username + url.password !== '')
    headers.set(
      'authorization',
      `Basic ${Buffer.from(unescape(`${url.username}:${url.password}`)).toString('base64')}`,
    );
  url.username = url.password = '';
  const timeout = AbortSignal.timeout(FETCH_TIMEOUT_SECONDS * 1000);
  const chunks: Uint8Array[] = [];
  let status: number;
  let bytes = 0;
  try {
    // A redirect would open a connection that the operator did not configure.
    const response = await fetch(url, {
      headers,
      redirect: 'manual',
      signal: AbortSignal.any([timeout, ...stop]),
    });
    ({ status } = response);
    for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
      bytes += chunk.length;
      if (status !== 200 || bytes > LIMITS.documentBytes) break;
      chunks.push(chunk);
    }
  } catch (error) {
    // Only the code, because a message may quote the URL, which may hold a token.
    const code = (error as { cause?: NodeJS.ErrnoException }).cause?.code ?? 'no cause given';
    const fault = timeout.aborted
      ? `no answer within ${FETCH_TIMEOUT_SECONDS} s`
      : `the connection failed (${code})`;
    throw new Error(fault, { cause: error });
  }
  if (status >= 300 && status < 400)
    throw new Error(`HTTP ${status}, a redirect. Configure the URL that it leads to`);
  if (status !== 200) throw new Error(`HTTP ${status}`);
  if (bytes > LIMITS.documentBytes) throw new Error(TOO_LARGE);
  return decode(Buffer.concat(chunks));
}

/** Its errors are safe to log and show. */
export async function readFollowedList(
  { source, isUrl }: FollowedList,
  stop?: AbortSignal,
): Promise<string[]> {
  const text = isUrl ? await fetchText(source, stop ? [stop] : []) : readTextFile(source);
  // This is how a failed download looks, and a file while it is being written.
  if (text.trim() === '') throw new Error('it is empty. To empty a list on purpose, leave a # comment in it');
  return readListText(text);
}
