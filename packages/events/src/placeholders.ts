// What programs write where they have no id. Taken for one, it would make everyone the same device, session or user.
import { foldName } from './account.js';
import type { LoginEvent } from './event.js';

const anyOf = (...patterns: string[]): RegExp =>
  new RegExp(`^[\\s"']*(?:${patterns.join('|')})[\\s"']*$`, 'i');

/** A missing value as a language prints it, a template that was not filled in, or an empty UUID. */
const NOTHING = anyOf(
  String.raw`[<(]?(?:undefined|null|none|nil|nan|n/a|false|not[ _-]?set|no value)[>)]?`,
  String.raw`\[object \w+\]|\{\}|\[\]|-+|\?+|""`,
  String.raw`[$%#]\{.*\}|\{\{.*\}\}|\{[a-z_.]+\}|%s`,
  '0{8}(?:-?0{4}){3}-?0{12}|0{24}',
);

/** These stand for nobody on most sites, but one may have a real user 0, or one called `guest`. */
const NOBODY = anyOf('-1|0+|unknown|anonymous(?:user)?|anon|guest|nobody|default|deleted|empty|true');

export const isNothing = (id: string): boolean => NOTHING.test(id);

export const isPlaceholder = (id: string): boolean => NOTHING.test(id) || NOBODY.test(id);

/** Whether an event's `userId` names no account. */
export function namesNoAccount({ type, outcome, reason, username }: LoginEvent, userId: string): boolean {
  const isUnproven = (type === 'login' && outcome !== 'success') || type === 'password_reset_requested';
  // Where the id is the name, a user may be called "null".
  if (!isUnproven)
    return isNothing(userId) && (username === undefined || foldName(username) !== foldName(userId));
  if (username !== undefined) return reason === 'unknown_user' || isPlaceholder(userId);
  const provesAccount = reason !== undefined && reason !== 'unknown_user' && reason !== 'other';
  return provesAccount ? isNothing(userId) : isPlaceholder(userId);
}
