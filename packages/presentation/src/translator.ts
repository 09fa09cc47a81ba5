import type { Contact } from '#events';
import { placeLabel } from '#fingerprint';
import type { Brand } from './brands.js';
import { type Formats, formatsFor } from './formats.js';
import { inert } from './inert.js';
import { BUILT_IN_LANGUAGES, ENGLISH, isMessageKey, type MessageKey, PLACEHOLDER } from './languages.js';

type Values = Partial<Record<string, string | number>>;

/** What an app may do with verdicts: end revoked sessions, limit unverified ones, and refuse blocked logins. */
export const ENFORCEMENTS = ['sign-out', 'limits', 'block'] as const;
export type Enforcement = (typeof ENFORCEMENTS)[number];

/** One app speaking to one reader, in their language and time zone. All it returns is plain text. */
export interface Translator extends Formats {
  readonly brand: Brand;
  readonly language: string;
  readonly enforces: readonly Enforcement[];
  /** `count` picks the plural form. A part in square brackets is left out if its value is missing. */
  say: (key: MessageKey, values?: Values) => string;
  place: (place: { country: string | null; city?: string | null } | undefined) => string | undefined;
  device: (label: string | null | undefined) => string;
}

const OPTIONAL_PART = /\[([^[\]{}]*\{(\w+)\}[^[\]{}]*)\]/g;

/** Reads `de_DE.UTF-8` and `de-DE,de;q=0.9` as `de-de`. */
const tagOf = (locale = ''): string =>
  /^[a-z]{2,3}(-[a-z\d]{2,8})*\b/.exec(locale.trim().toLowerCase().replaceAll('_', '-'))?.[0] ?? '';

const baseOf = (tag: string): string => tag.replace(/-.*/, '');

/** A message that claims something of the app has a variant, such as `KEY.no-sign-out`, for apps that do not do it. */
export function translatorFor(
  brand: Brand,
  reader: Pick<Contact, 'locale' | 'timeZone'>,
  enforces: readonly Enforcement[] = ENFORCEMENTS,
): Translator {
  const sources = [brand.languages, BUILT_IN_LANGUAGES];
  const isSpoken = (tag: string): boolean => sources.some((languages) => languages.has(tag));
  const tag =
    [reader.locale, brand.locale].map(tagOf).find((tag) => isSpoken(tag) || isSpoken(baseOf(tag))) ?? 'en';
  const language = isSpoken(tag) ? tag : baseOf(tag);
  const layers = [language, baseOf(language), 'en'].flatMap((name) =>
    sources.map((from) => from.get(name) ?? {}),
  );
  const formats = formatsFor([tag, language], [reader.timeZone ?? brand.timeZone, brand.timeZone]);

  const lacking = ENFORCEMENTS.filter((each) => !enforces.includes(each));

  function say(asked: MessageKey, given: Values = {}): string {
    const key = lacking.map((lack) => `${asked}.no-${lack}`).find(isMessageKey) ?? asked;
    const values: Values = { app: brand.name, ...given };
    const form = typeof values.count === 'number' ? `${key}.${formats.pluralForm(values.count)}` : key;
    const message = layers.map((layer) => layer[form] ?? layer[key]).find((text) => text !== undefined);
    return (message ?? ENGLISH[key])
      .replace(OPTIONAL_PART, (_whole, part: string, name: string) =>
        values[name] === undefined ? '' : part,
      )
      .replace(PLACEHOLDER, (_whole, name: string) => {
        const value = values[name] ?? '';
        return typeof value === 'number' ? formats.number(value) : value;
      });
  }

  return {
    ...formats,
    brand,
    language,
    enforces,
    say,
    place: (place) =>
      place?.country
        ? placeLabel({ country: place.country, city: place.city ?? undefined }, language)
        : undefined,
    device(label) {
      if (!label || label === ENGLISH.unknownDevice) return say('unknownDevice');
      const [, browser, system] = /^(.+) on (.+)$/.exec(inert(label)) ?? [];
      return browser === undefined ? inert(label) : say('browserOnSystem', { browser, system });
    },
  };
}
