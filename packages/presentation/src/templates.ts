import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { blaming, readText } from './operator-files.js';

const MAIL_KINDS = [
  'new_login',
  'unusual_login',
  'confirm_login',
  'blocked_login',
  'account_entered',
  'session_moved',
  'second_factor_failed',
  'push_bombing',
  'failed_attempts',
  'password_changed',
  'email_changed',
  'mfa_changed',
  'credential_added',
  'device_signed_out',
  'digest',
] as const;
export type MailKind = (typeof MAIL_KINDS)[number];

const FIELDS = [
  'content',
  'link',
  'subject',
  'language',
  'app',
  'name',
  'account',
  'device',
  'place',
  'ip',
  'time',
  'why',
] as const;
export type TemplateField = (typeof FIELDS)[number];

/** By lower-case file name. */
export type Templates = ReadonlyMap<string, string>;

const FIELD = /\{\{\s*(.*?)\s*\}\}/g;
const TEMPLATE_FILE = new RegExp(
  `^(all|${MAIL_KINDS.join('|')})(\\.[a-z]{2,3}(-[a-z\\d]{2,8})*)?\\.(html|txt)$`,
  'i',
);

function readTemplate(folder: string, file: string): string {
  if (!TEMPLATE_FILE.test(file)) throw new Error(`must be named "all" or one of ${MAIL_KINDS.join(', ')}`);
  const template = readText(join(folder, file));
  const used = [...template.matchAll(FIELD)].map(([, field = '']) => field);
  const unknown = used.find((field) => !FIELDS.some((known) => known === field));
  if (unknown !== undefined) throw new Error(`there is no {{${unknown}}}: choose from ${FIELDS.join(', ')}`);
  if (!used.includes('content') && !used.includes('link')) {
    throw new Error('must hold {{content}} or {{link}}, or the user could not answer');
  }
  return template;
}

export function readTemplates(folder: string): Templates {
  const files = readdirSync(folder).filter((file) => /^[^.].*\.(html|txt)$/i.test(file));
  return new Map(files.map((file) => [file.toLowerCase(), blaming(file, () => readTemplate(folder, file))]));
}

/** The most specific template there is: the kind counts for more than the language. */
export function findTemplate(
  templates: Templates,
  kind: MailKind,
  language: string,
  part: 'html' | 'txt',
): string | undefined {
  return [`${kind}.${language}`, kind, `all.${language}`, 'all']
    .map((name) => templates.get(`${name}.${part}`))
    .find((template) => template !== undefined);
}

/** One pass, so that a value which looks like a field stays as it is. */
export const fillTemplate = (template: string, valueOf: (field: TemplateField) => string): string =>
  template.replace(FIELD, (_whole, field: TemplateField) => valueOf(field));
