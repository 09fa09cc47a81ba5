import { placeLabel } from '#fingerprint';

/** A place, or only its English label, which is all that a device's record keeps. */
export type Whereabouts =
  string | { country?: string | null; city?: string | null; label?: string } | null | undefined;

const LETTERS = Array.from('ABCDEFGHIJKLMNOPQRSTUVWXYZ');
let codeByEnglishName: Map<string, string> | undefined;

function countryNamed(name: string): string | undefined {
  codeByEnglishName ??= new Map(
    LETTERS.flatMap((first) =>
      LETTERS.map((second) => [placeLabel({ country: first + second }), first + second]),
    ),
  );
  return codeByEnglishName.get(name);
}

/** With the country named in the reader's language. */
export function describePlace(place: Whereabouts, language: string): string | undefined {
  if (typeof place !== 'string') {
    if (!place?.country) return place?.label && describePlace(place.label, language);
    return placeLabel({ country: place.country, city: place.city ?? undefined }, language);
  }
  const [, city, name = ''] = /^(?:(.+), )?(.*)$/.exec(place) ?? [];
  const country = language === 'en' ? undefined : countryNamed(name);
  return country === undefined ? place : placeLabel({ country, city }, language);
}
