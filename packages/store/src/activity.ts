import type { Action, Judgement, Reason, RulePoints, Verdict } from '#detection';
import type { AccountKey, EventType, FailureReason, Outcome } from '#events';
import type { EnrichedEvent, NetworkKind } from '#fingerprint';
import { arrayLiteral, copyRows, timestamp } from './copy.js';
import type { Queryable, Transaction } from './database.js';
import { BadCursor, type Page, pageOf, type PageRequest } from './page.js';

export type ActivityType =
  | EventType
  | 'login_confirmed'
  | 'login_denied'
  | 'denial_undone'
  | 'device_revoked'
  | 'all_devices_revoked'
  | 'account_entered';

/** What a refusal keeps of its client, so that an operator can trust it later. */
export type RefusedClient = Pick<EnrichedEvent, 'device' | 'network' | 'place' | 'cookie'>;

export interface NewActivity {
  id: string;
  timeMs: number;
  type: ActivityType | 'refusal';
  account?: AccountKey | undefined;
  outcome?: Outcome | undefined;
  reason?: FailureReason | undefined;
  ip?: string | undefined;
  networkOwner?: string | undefined;
  place?: { country: string; city?: string } | undefined;
  deviceId?: string | undefined;
  deviceLabel?: string | undefined;
  sessionId?: string | undefined;
  verdict?: Verdict | undefined;
  points?: RulePoints[] | undefined;
  actor?: string | undefined;
  asn?: number | undefined;
  networkKind?: NetworkKind | undefined;
  userAgent?: string | undefined;
  cookie?: string | undefined;
  deviceKnown?: boolean | undefined;
  rules?: readonly string[] | undefined;
  decidingRule?: string | undefined;
  actionBeforeRules?: Action | undefined;
  client?: RefusedClient | undefined;
}

export const activityOf = (event: EnrichedEvent, judgement: Omit<Judgement, 'notices'>): NewActivity => ({
  id: event.id,
  timeMs: event.timeMs,
  type: event.type,
  account: event.account,
  outcome: event.outcome,
  reason: event.reason,
  ip: event.network?.ip,
  networkOwner: event.network?.owner,
  place: event.place,
  deviceId: judgement.device?.id,
  deviceLabel: event.device.label,
  sessionId: event.sessionId,
  verdict: judgement.verdict,
  points: judgement.points,
  actor: event.actor,
  asn: event.network?.asn,
  networkKind: judgement.ruling?.networkKind ?? event.network?.kind,
  userAgent: event.userAgent,
  cookie: event.cookie,
  deviceKnown: judgement.ruling?.deviceKnown,
  rules: judgement.ruling?.matched,
  decidingRule: judgement.ruling?.decision?.name,
  actionBeforeRules: judgement.ruling?.decision && judgement.ruling.actionBefore,
});

export interface Activity {
  id: string;
  time: Date;
  type: ActivityType;
  outcome: Outcome | null;
  reason: FailureReason | null;
  ip: string | null;
  networkOwner: string | null;
  country: string | null;
  city: string | null;
  deviceId: string | null;
  deviceLabel: string | null;
  sessionId: string | null;
  risk: number | null;
  action: Action | null;
  reasons: Reason[] | null;
  /** By rule. Null also on a login that an earlier release stored. */
  points: Record<string, number> | null;
  actor: string | null;
}

const pointsJson = (points: RulePoints[]): string =>
  `{${points.map((share) => `${JSON.stringify(share.rule)}:${share.points}`).join(',')}}`;

export const addActivity = (tx: Transaction, app: string, entries: NewActivity[]): Promise<void> =>
  copyRows(
    tx,
    `porchlight.events (app, id, time, type, account, outcome, reason, ip, network_owner, country, city,
       device_id, device_label, session_id, risk, action, reasons, asn, network_kind, user_agent, cookie,
       device_known, rules, deciding_rule, action_before_rules, client, points, actor)`,
    entries.map((entry) => [
      app,
      entry.id,
      timestamp(entry.timeMs),
      entry.type,
      entry.account,
      entry.outcome,
      entry.reason,
      entry.ip,
      entry.networkOwner,
      entry.place?.country,
      entry.place?.city,
      entry.deviceId,
      entry.deviceLabel,
      entry.sessionId,
      entry.verdict?.risk,
      entry.verdict?.action,
      entry.verdict && `{${entry.verdict.reasons.join(',')}}`,
      entry.asn,
      entry.networkKind,
      entry.userAgent,
      entry.cookie,
      entry.deviceKnown?.toString(),
      entry.rules?.length ? arrayLiteral(entry.rules) : undefined,
      entry.decidingRule,
      entry.actionBeforeRules,
      entry.client && JSON.stringify(entry.client),
      entry.points && pointsJson(entry.points),
      entry.actor,
    ]),
  );

export const ACTIVITY_COLUMNS = `id, time, type, outcome, reason, ip, network_owner as "networkOwner", country, city,
  device_id as "deviceId", device_label as "deviceLabel", session_id as "sessionId", risk, action, reasons,
  points, actor`;

export const activityCursorOf = ({ time, id }: Pick<Activity, 'time' | 'id'>): string =>
  Buffer.from(`${time.getTime()} ${id}`).toString('base64url');

export function readActivityCursor(cursor: string): [Date, string] {
  const [, timeMs, id] = /^(-?\d{1,14}) ([^\0]+)$/.exec(Buffer.from(cursor, 'base64url').toString()) ?? [];
  if (id === undefined) throw new BadCursor();
  return [new Date(Number(timeMs)), id];
}

/** The security log, newest first. It leaves out refusals, and sessions that merely changed their network. */
export async function listActivity(
  db: Queryable,
  app: string,
  account: AccountKey,
  { after, limit }: PageRequest,
): Promise<Page<Activity>> {
  const [time, id] = after === undefined ? ['infinity', ''] : readActivityCursor(after);
  const { rows } = await db.query<Activity>(
    `select ${ACTIVITY_COLUMNS} from porchlight.events
     where app = $1 and account = $2 and type <> 'refusal' and (type <> 'activity' or risk > 0)
       and time <= $3 and (time < $3 or id < $4)
     order by time desc, id desc limit $5`,
    [app, account, time, id, limit + 1],
  );
  return pageOf(rows, limit, activityCursorOf);
}
