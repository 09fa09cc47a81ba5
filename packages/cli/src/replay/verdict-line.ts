import { answerOf, type DetectionSettings, type StageResults } from '#detection';
import type { AccountKey } from '#events';
import type { EnrichedEvent } from '#fingerprint';
import { isoTime } from './iso-time.js';
import type { ActivityLine, LoginLine } from './lines.js';

export const userOf = (account: AccountKey): string => account.slice(account.indexOf(':') + 1);

/** The line of a login or an `activity` event. Other events have none. */
export function verdictLine(
  { type, id, timeMs, app, outcome, reason, network, device, place }: EnrichedEvent,
  { account, judgement }: StageResults,
  settings: DetectionSettings,
): LoginLine | ActivityLine | undefined {
  if (!judgement.verdict || !network || (type !== 'login' && type !== 'activity')) return undefined;
  // An owner who is asked for her second factor has not failed.
  if (reason === 'mfa_required' && !judgement.signal) return undefined;
  const { risk, action, reasons } = answerOf(judgement.verdict, settings);
  // Only a login has an outcome, and JSON leaves out what is undefined.
  return {
    kind: type,
    id,
    time: isoTime(timeMs),
    app,
    user: account === undefined ? null : userOf(account),
    outcome,
    ip: network.ip,
    risk,
    action,
    reasons,
    points: judgement.points ?? [],
    rules: judgement.ruling?.matched ?? [],
    notify: judgement.notices.length > 0,
    device: { label: device.label, known: judgement.device?.known ?? false },
    location: place ? { country: place.country, label: place.label } : null,
  } as LoginLine | ActivityLine;
}
