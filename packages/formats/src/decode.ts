import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';
import { UnreadableInput, type InputOptions } from './options.js';

const UTF_8_OR_ONE_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
const ALL_BYTES = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
const MAX_HELD_BYTES = 1024 * 1024;
const SIGNATURES: [hex: string, what: string][] = [
  ['504b0304', 'a ZIP archive or an Excel workbook; unpack it, or save it as CSV'],
  ['d0cf11e0', 'an Excel workbook; save it as CSV'],
  ['28b52ffd', 'compressed with zstd; unpack it first'],
  ['fd377a58', 'compressed with xz; unpack it first'],
  ['425a6839', 'compressed with bzip2; unpack it first'],
  ['50415231', 'Parquet; export it as JSON or CSV'],
  ['4c504b53', 'a systemd journal; export it with journalctl -o json'],
];

export interface Decoder {
  write(bytes: Buffer): string;
  end(): string | undefined;
}

// Loaded on first use, because nearly all input is UTF-8.
let loaded: typeof Iconv | undefined;
const iconv = (): typeof Iconv => (loaded ??= createRequire(import.meta.url)('iconv-lite') as typeof Iconv);

export const isEncoding = (name: string): boolean => iconv().encodingExists(name);
export const isGzip = (bytes: Buffer): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** By its byte-order mark or, without one, by the zero bytes beside the first ASCII letters. */
function wideEncodingOf(head: Buffer): string | undefined {
  const start = head.toString('hex', 0, 4);
  if (/^(?:fffe0000|0000feff)/.test(start)) return 'utf-32';
  if (/^(?:fffe|(?:(?!00)..00){2})/.test(start)) return 'utf-16le';
  return /^(?:feff|(?:00(?!00)..){2})/.test(start) ? 'utf-16be' : undefined;
}

/** Each character is UTF-8 if it can be. Logs mix encodings, and a file's first accent may come late. */
function utf8Decoder({ warn }: InputOptions): Decoder {
  let held: Buffer = Buffer.alloc(0);
  function decode(bytes: Buffer): string {
    if (isUtf8(bytes)) return bytes.toString();
    warn?.(
      'Text that is not UTF-8 is read as Windows-1252. For a file in another code page, use --encoding.',
    );
    const codePage = iconv().decode(ALL_BYTES, 'windows-1252');
    return bytes.toString('latin1').replace(UTF_8_OR_ONE_BYTE, (found) => {
      return found.length > 1
        ? Buffer.from(found, 'latin1').toString()
        : codePage.charAt(found.charCodeAt(0));
    });
  }
  return {
    write(bytes) {
      const all = held.length > 0 ? Buffer.concat([held, bytes]) : bytes;
      // No character is cut in two after an ASCII one.
      const whole = all.findLastIndex((byte) => byte < 0x80) + 1;
      const end = all.length - whole > MAX_HELD_BYTES ? all.length : whole;
      held = all.subarray(end);
      return decode(all.subarray(0, end));
    },
    end: () => decode(held),
  };
}

/** Chooses by the first bytes. What an input marks itself as overrules the configured encoding. */
export function decoderFor(head: Buffer, options: InputOptions): Decoder {
  const start = head.toString('hex', 0, 4);
  const what = SIGNATURES.find(([signature]) => signature === start)?.[1];
  if (what) throw new UnreadableInput(`is ${what}`);
  const encoding = start.startsWith('efbbbf') ? undefined : (wideEncodingOf(head) ?? options.encoding);
  return encoding === undefined ? utf8Decoder(options) : iconv().getDecoder(encoding);
}

/** Text from an old Mac ends its lines with a carriage return alone. */
export const endsLinesWithReturn = (head: string): boolean => !head.includes('\n') && /\r./.test(head);
