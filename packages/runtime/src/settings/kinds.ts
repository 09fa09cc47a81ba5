import { existsSync } from 'node:fs';
import { isIP } from 'node:net';
import { z } from 'zod';

// Messages never repeat the value, which may hold a password.

export const flag = z.stringbool({ error: 'must be true or false' });

export function wholeNumber(least: number, most: number): z.ZodCoercedNumber {
  const error = `must be a whole number from ${least} to ${most}`;
  return z.coerce.number({ error }).int({ error }).min(least, { error }).max(most, { error });
}

export const oneOf = <const Words extends readonly string[]>(...words: Words) =>
  z.enum(words, { error: `must be one of ${words.join(', ')}` });

export const listOf = <Item>(item: z.ZodType<Item, string>) =>
  z
    .string()
    .transform((text) => text.split(/[\s,]+/).filter((part) => part !== ''))
    .pipe(z.array(item));

export const urlOf = (...schemes: string[]): z.ZodString =>
  z.string().refine((text) => URL.canParse(text) && schemes.includes(new URL(text).protocol.slice(0, -1)), {
    error: `must be a URL that starts with ${schemes.map((scheme) => `${scheme}://`).join(' or ')}`,
  });

export const httpUrl = urlOf('https', 'http');

export const secret = z.string().min(8, { error: 'must have at least 8 characters' });

export const existingFile = z.string().refine(existsSync, { error: 'names a file that does not exist' });

export const addressRange = z.string().refine(
  (text) => {
    const [, address = '', bits = '0'] = /^([^/]+)(?:\/(\d+))?$/.exec(text) ?? [];
    const version = isIP(address);
    return version !== 0 && Number(bits) <= (version === 4 ? 32 : 128);
  },
  { error: 'must be addresses or CIDR ranges, such as 192.0.2.0/24' },
);

export const timeZone = z.string().refine(
  (zone) => {
    try {
      new Intl.DateTimeFormat('en', { timeZone: zone });
      return true;
    } catch {
      return false;
    }
  },
  { error: 'must be an IANA time zone, such as Europe/Berlin' },
);
