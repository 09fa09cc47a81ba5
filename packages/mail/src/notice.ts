import type { CredentialChange, LoginRef, Notice, Sighting } from '#detection';
import { inert, type MailKind, reasonKey, type Translator } from '#presentation';
import type { NoticeMessage } from '#store';

export type NoticeKind = Exclude<MailKind, 'digest'>;

export interface Fact {
  name: 'account' | 'newEmail' | 'device' | 'place' | 'ip' | 'time';
  label: string;
  value: string;
}

const CHANGES: readonly string[] = ['password_changed', 'email_changed', 'mfa_changed', 'credential_added'];
export const isChange = (kind: string): kind is CredentialChange => CHANGES.includes(kind);

/** Which mail a notice is. A login's depends on its verdict. */
export function kindOf(notice: Notice): NoticeKind {
  if (!('verdict' in notice)) return notice.kind;
  if (notice.verdict.action === 'block') return 'blocked_login';
  if (notice.verdict.reasons.includes('session_moved')) return 'session_moved';
  if (notice.kind === 'confirm_login') return notice.kind;
  return notice.verdict.reasons.includes('new_device') ? 'new_login' : 'unusual_login';
}

/** Someone had the password, but did not get in. */
export const isSecondFactor = (kind: string): boolean =>
  kind === 'second_factor_failed' || kind === 'push_bombing';

/** Whether the user is asked "was this you?". */
export const asksUser = ({ kind }: Notice): boolean =>
  kind !== 'failed_attempts' && kind !== 'device_signed_out';

export function isHighRisk(notice: Notice): boolean {
  if (notice.kind !== 'new_login') return asksUser(notice);
  const { action, reasons } = notice.verdict;
  return (
    action === 'verify' ||
    action === 'block' ||
    reasons.includes('new_country') ||
    reasons.includes('impossible_travel')
  );
}

export const loginOf = (notice: Notice): LoginRef | undefined =>
  'login' in notice ? notice.login : undefined;

export function sightingOf(notice: Notice): Sighting {
  if ('sighting' in notice) return notice.sighting;
  return 'last' in notice ? notice.last : notice.login;
}

const LATE_AFTER_MS = 24 * 3_600_000;

export const isLate = (notice: Notice, nowMs: number): boolean =>
  nowMs - sightingOf(notice).timeMs > LATE_AFTER_MS;

/** Who, what, where and when, as both the mail and its page show it. */
export function factsOf({ accountName, notice }: NoticeMessage, translator: Translator): Fact[] {
  const { deviceLabel, place, ip, timeMs } = sightingOf(notice);
  const several = notice.kind === 'device_signed_out' && notice.devices > 1;
  const device = translator.device(deviceLabel);
  // A change made by the app's own servers has neither a device nor an address.
  const hasClient = !several && (ip !== undefined || device !== translator.say('unknownDevice'));
  const values: [Fact['name'], string | undefined | false][] = [
    ['account', inert(accountName)],
    ['newEmail', 'newEmail' in notice && notice.newEmail && inert(notice.newEmail)],
    ['device', hasClient && device],
    ['place', hasClient && (translator.place(place) ?? (ip && translator.say('unknownPlace')))],
    ['ip', hasClient && ip],
    ['time', translator.moment(timeMs)],
  ];
  const labelOf = (name: Fact['name']): string =>
    translator.say(
      name === 'time' && notice.kind === 'failed_attempts' ? 'fact.lastAttempt' : `fact.${name}`,
    );
  return values.flatMap(([name, value]) => (value ? [{ name, label: labelOf(name), value }] : []));
}

/** Why the user is being told, a sentence for each cause. */
export function explain(notice: Notice, { say }: Translator): string[] {
  if (!('verdict' in notice)) return [say(isChange(notice.kind) ? 'change.why' : `${notice.kind}.why`)];
  const keys = new Set(notice.verdict.reasons.map(reasonKey));
  // A new country is always a new network too.
  if (keys.has('reason.new_country')) keys.delete('reason.new_network');
  keys.delete('reason.other');
  return keys.size === 0 ? [say('reason.other')] : [...keys].map((key) => say(key));
}
