import { LRUCache } from 'lru-cache';
import type { Place } from '../fingerprint.js';

const countryNames = new LRUCache<string, string>({ max: 4096 });

function countryName(country: string, locale: string): string {
  const key = `${country} ${locale}`;
  let name = countryNames.get(key);
  if (name !== undefined) return name;
  try {
    name =
      new Intl.DisplayNames([locale.replaceAll('_', '-'), 'en'], { type: 'region' }).of(country) ?? country;
  } catch {
    // Either the locale or the country is not a well-formed code.
    name = locale === 'en' ? country : countryName(country, 'en');
  }
  countryNames.set(key, name);
  return name;
}

/** Such as "Berlin, Germany". The country is named in the given language; the data names cities in English. */
export function placeLabel({ country, city }: Pick<Place, 'country' | 'city'>, locale = 'en'): string {
  const name = countryName(country, locale);
  if (!city) return name;
  const isCityState = city === (locale === 'en' ? name : countryName(country, 'en'));
  return isCityState ? name : `${city}, ${name}`;
}
