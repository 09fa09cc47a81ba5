import { dirname, resolve } from 'node:path';
import { z } from 'zod';
import { brandKinds, type Settings } from '#runtime';
import { inert } from './inert.js';
import { BUILT_IN_LANGUAGES, type Languages, readLanguages } from './languages.js';
import { readLogo } from './logo.js';
import { blaming, readJsonObject } from './operator-files.js';
import { readTemplates, type Templates } from './templates.js';

/** How one app looks and speaks to its users. */
export interface Brand {
  /** Absent for an app that nobody has named. */
  name?: string;
  color: string;
  /** A data: URL. */
  logo?: string;
  supportUrl?: string;
  passwordResetUrl?: string;
  from?: string;
  /** What the operator says that the app does with verdicts. */
  enforces?: string[];
  locale: string;
  timeZone: string;
  /** The operator's own, which come before those built in. */
  languages: Languages;
  templates: Templates;
}

export type BrandOf = (app: string) => Brand;

const DEFAULT_COLOR = '#2b59d9';
const path = z.string({ error: 'must be a path' });
const entrySchema = z
  .strictObject(
    { ...brandKinds, logo: path, templates: path },
    { error: ({ code }) => (code === 'invalid_type' ? 'must be an object' : undefined) },
  )
  .partial();
type Entry = z.infer<typeof entrySchema>;

const SETTING_OF = {
  logo: 'PORCHLIGHT_APP_LOGO',
  templates: 'PORCHLIGHT_MAIL_TEMPLATES',
  locale: 'PORCHLIGHT_LOCALE',
};

function brandFrom(
  entry: Entry,
  settings: Settings,
  folder: string,
  nameOf: (field: keyof typeof SETTING_OF) => string,
): Brand {
  const { logo, templates, color = DEFAULT_COLOR, locale = settings.PORCHLIGHT_LOCALE } = entry;
  const own = blaming(nameOf('templates'), () =>
    templates === undefined
      ? { languages: new Map(), templates: new Map() }
      : {
          languages: readLanguages(resolve(folder, templates)),
          templates: readTemplates(resolve(folder, templates)),
        },
  );
  if (entry.locale !== undefined) blaming(nameOf('locale'), () => checkSpoken(locale, own.languages));
  return {
    ...entry,
    ...own,
    color,
    locale,
    timeZone: settings.PORCHLIGHT_TIME_ZONE,
    logo: logo && blaming(nameOf('logo'), () => readLogo(resolve(folder, logo))),
  };
}

function checkSpoken(locale: string, own: Languages): void {
  const known = [...new Set([...BUILT_IN_LANGUAGES.keys(), ...own.keys()])];
  const tag = `${locale.toLowerCase().replaceAll('_', '-')}-`;
  if (!known.some((language) => tag.startsWith(`${language}-`))) {
    throw new Error(`there is no language file for it, only for ${known.join(', ')}`);
  }
}

function readEntry(value: unknown): Entry {
  const { data, error } = entrySchema.safeParse(value);
  if (data) return data;
  const [issue] = error.issues;
  if (issue?.code === 'unrecognized_keys') {
    throw new Error(
      `there is no "${issue.keys.join('", "')}": choose from ${Object.keys(entrySchema.shape).join(', ')}`,
    );
  }
  throw new Error([...(issue?.path ?? []), issue?.message].join(' '));
}

function readAppsFile(file: string, settings: Settings): Map<string, Brand> {
  const brandOf = (value: unknown): Brand =>
    brandFrom(readEntry(value), settings, dirname(file), (field) => field);
  const entries = Object.entries(readJsonObject(file));
  return new Map(entries.map(([app, value]) => [app, blaming(`app "${app}"`, () => brandOf(value))]));
}

function nameFromId(app: string): string | undefined {
  if (app === 'default') return undefined;
  return /^[\w.-]+$/.test(app) ? app : inert(app);
}

/** Reads and checks every file now, so that a mistake stops the start instead of a mail. */
export function loadBrands(settings: Settings): BrandOf {
  const entry = {
    name: settings.PORCHLIGHT_APP_NAME,
    color: settings.PORCHLIGHT_APP_COLOR,
    logo: settings.PORCHLIGHT_APP_LOGO,
    supportUrl: settings.PORCHLIGHT_SUPPORT_URL,
    passwordResetUrl: settings.PORCHLIGHT_PASSWORD_RESET_URL,
    enforces: settings.PORCHLIGHT_APP_ENFORCES,
    locale: settings.PORCHLIGHT_LOCALE,
    templates: settings.PORCHLIGHT_MAIL_TEMPLATES,
  };
  const unlisted = brandFrom(entry, settings, '.', (field) => SETTING_OF[field]);
  const file = settings.PORCHLIGHT_APPS_FILE;
  const listed =
    file === undefined ? undefined : blaming('PORCHLIGHT_APPS_FILE', () => readAppsFile(file, settings));
  return (app) => {
    const brand = listed?.get(app) ?? unlisted;
    return { ...brand, name: brand.name ?? nameFromId(app) };
  };
}
