import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import type english from './locales/en.json';
import { blaming, readJsonObject } from './operator-files.js';

export type MessageKey = keyof typeof english;
export type Messages = Readonly<Partial<Record<string, string>>>;
/** By lower-case language tag. */
export type Languages = ReadonlyMap<string, Messages>;

const BUILT_IN_FOLDER = join(import.meta.dirname, 'locales');
const LANGUAGE_FILE = /^[a-z]{2,3}(-[a-z\d]{2,8})*\.json$/i;
const PLURAL_FORM = /\.(zero|one|two|few|many)$/;

export const PLACEHOLDER = /\{(\w+)\}/g;
export const ENGLISH = readJsonObject(join(BUILT_IN_FOLDER, 'en.json')) as Record<MessageKey, string> &
  Messages;

function checkMessage(key: string, text: unknown): void {
  const original = ENGLISH[key.replace(PLURAL_FORM, '')];
  if (original === undefined) throw new Error(`there is no message "${key}"`);
  if (typeof text !== 'string') throw new Error(`"${key}" must be text`);
  for (const [placeholder] of text.matchAll(PLACEHOLDER)) {
    if (placeholder !== '{app}' && !original.includes(placeholder))
      throw new Error(`"${key}" has no ${placeholder}`);
  }
}

/** Reads each `<language>.json` of a folder. A file may leave messages out. */
export function readLanguages(folder: string): Languages {
  const files = readdirSync(folder).filter((file) => file.endsWith('.json') && !file.startsWith('.'));
  return new Map(
    files.map((file) =>
      blaming(file, () => {
        if (!LANGUAGE_FILE.test(file)) throw new Error('must be named after a language, such as fr.json');
        const [tag = ''] = Intl.getCanonicalLocales(basename(file, '.json'));
        const messages = readJsonObject(join(folder, file));
        for (const [key, text] of Object.entries(messages)) checkMessage(key, text);
        return [tag.toLowerCase(), messages as Messages] as const;
      }),
    ),
  );
}

export const BUILT_IN_LANGUAGES = readLanguages(BUILT_IN_FOLDER);

export const isMessageKey = (key: string): key is MessageKey => Object.hasOwn(ENGLISH, key);

export function reasonKey(code: string): MessageKey {
  const key = `reason.${code}`;
  return isMessageKey(key) ? key : 'reason.other';
}

/** The English sentence that a user is given for a reason code. */
export const describeReason = (code: string): string => ENGLISH[reasonKey(code)];
