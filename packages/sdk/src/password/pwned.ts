export const PWNED_PASSWORDS_URL = 'https://api.pwnedpasswords.com/range/';

const PREFIX_LENGTH = 5;
const TIMEOUT_MS = 2000;
const RANGE_LINE = /^([0-9A-F]{35}):(\d+)/gm;

async function sha1(text: string): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-1', new TextEncoder().encode(text)));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** Only five characters of the password's SHA-1 leave the app, and padding hides the size of the answer. */
export async function lookUpBreaches(
  password: string,
  rangeUrl: string,
): Promise<'found' | 'passed' | 'unreachable'> {
  const hash = (await sha1(password)).toUpperCase();
  try {
    const response = await fetch(`${rangeUrl.replace(/\/+$/, '')}/${hash.slice(0, PREFIX_LENGTH)}`, {
      headers: { 'add-padding': 'true', 'user-agent': 'porchlight-sdk' },
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    const lines = [...(await response.text()).toUpperCase().matchAll(RANGE_LINE)];
    // No range is empty, so an answer without hashes came from something else, such as a proxy.
    if (!response.ok || lines.length === 0) return 'unreachable';
    // Padding has a count of zero.
    const found = lines.some(
      ([, suffix, count]) => suffix === hash.slice(PREFIX_LENGTH) && Number(count) > 0,
    );
    return found ? 'found' : 'passed';
  } catch {
    return 'unreachable';
  }
}
