import { LRUCache } from 'lru-cache';
import type { Contact } from './event.js';
import type { JsonObject } from './json.js';
import { cleanText } from './text.js';
import { isTimeZone } from './zone.js';

const MAX_EMAIL_LENGTH = 254;
const MAX_NAME_LENGTH = 200;

// One bare address: nothing that a mail library could take for a list, a comment or another header.
const EMAIL = /^[^\p{C}\s@<>()[\]\\,;:"]+@[\p{L}\p{M}\p{N}_-]+(?:\.[\p{L}\p{M}\p{N}_-]+)*$/u;
// Also finds the tag at the start of `de_DE.UTF-8` or of an Accept-Language header.
const LANGUAGE_TAG = /^[a-z]{2,3}(?:[-_][a-z\d]{1,8}){0,6}(?=$|[,;.@])/i;
const ZONE_NAME = /^[a-z][\w/+-]{0,63}$/i;

const canonicalLocales = new LRUCache<string, string>({
  max: 1000,
  memoMethod(tag) {
    try {
      return Intl.getCanonicalLocales(tag.replaceAll('_', '-'))[0] ?? '';
    } catch {
      return '';
    }
  },
});

const trimmed = (value: unknown): string => (typeof value === 'string' ? value.trim() : '');

export const isEmail = (text: string): boolean => text.length <= MAX_EMAIL_LENGTH && EMAIL.test(text);

/** Copies the contact details that are usable. A bad one is no reason to lose a login. */
export function copyContact(input: JsonObject, contact: Contact): void {
  const email = trimmed(input.email);
  if (email && isEmail(email)) contact.email = email;

  const name = cleanText(trimmed(input.name), MAX_NAME_LENGTH);
  if (name) contact.name = name;

  const tag = LANGUAGE_TAG.exec(trimmed(input.locale))?.[0];
  const locale = tag && canonicalLocales.memo(tag);
  if (locale) contact.locale = locale;

  const zone = trimmed(input.timeZone) || trimmed(input.time_zone);
  if (ZONE_NAME.test(zone) && isTimeZone(zone)) contact.timeZone = zone;
}
