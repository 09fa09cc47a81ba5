import { readFileSync, statSync } from 'node:fs';

const MAX_LOGO_BYTES = 100 * 1024;
// The formats that every mail client shows, by their first bytes.
const SIGNATURES = { png: '89504e47', jpeg: 'ffd8ff', gif: '47494638' };

/** As a data: URL, so that neither a page nor a mail fetches anything. */
export function readLogo(path: string): string {
  if (statSync(path).size > MAX_LOGO_BYTES)
    throw new Error('must be 100 KiB or less, as it goes into every mail');
  const bytes = readFileSync(path);
  const start = bytes.toString('hex', 0, 4);
  const [format] = Object.entries(SIGNATURES).find(([, signature]) => start.startsWith(signature)) ?? [];
  if (format === undefined) throw new Error('must be a PNG, JPEG or GIF image');
  return `data:image/${format};base64,${bytes.toString('base64')}`;
}
