import type { Queryable } from '../database.js';
import { DELIVERIES_CHANNEL, type Delivery } from '../deliveries.js';
import { numericCursor, type Page, pageOf, type PageRequest } from '../page.js';

export const DELIVERY_STATUSES = ['queued', 'held', 'refused', 'sent'] as const;
export type DeliveryStatus = (typeof DELIVERY_STATUSES)[number];

export interface DeliveryRecord extends Delivery {
  seq: string;
  channel: string;
  summary: string;
  status: DeliveryStatus;
  lastError: string | null;
  dueAt: Date;
}

const COLUMNS = `id, seq, channel, app, account, summary, payload, status, attempts, last_error as "lastError",
  created_at as "createdAt", due_at as "dueAt", unplanned`;

export interface DeliveryFilter {
  status: DeliveryStatus;
  /** Absent for all. */
  channel?: string | undefined;
}

/** Newest first. */
export async function listDeliveryRecords(
  db: Queryable,
  { status, channel }: DeliveryFilter,
  { after, limit }: PageRequest,
): Promise<Page<DeliveryRecord>> {
  const { rows } = await db.query<DeliveryRecord>(
    `select ${COLUMNS} from porchlight.deliveries
     where status = $1 and ($2::bigint is null or seq < $2) and ($4::text is null or channel = $4)
     order by seq desc limit $3`,
    [status, numericCursor(after), limit + 1, channel],
  );
  return pageOf(rows, limit, ({ seq }) => seq);
}

export async function readDeliveryRecord(db: Queryable, id: string): Promise<DeliveryRecord | undefined> {
  const { rows } = await db.query<DeliveryRecord>(
    `select ${COLUMNS} from porchlight.deliveries where id = $1`,
    [id],
  );
  return rows[0];
}

export interface ChannelBacklog {
  channel: string;
  queued: number;
  /** Queued, and tried without success. */
  failing: number;
  refused: number;
}

export async function listChannelBacklogs(db: Queryable): Promise<ChannelBacklog[]> {
  const { rows } = await db.query<ChannelBacklog>(
    `select channel, (count(*) filter (where status = 'queued'))::int as queued,
       (count(*) filter (where status = 'queued' and last_error is not null))::int as failing,
       (count(*) filter (where status = 'refused'))::int as refused
     from porchlight.deliveries where status = 'queued' or status = 'refused' group by channel order by channel`,
  );
  return rows;
}

/**
 * Makes failed deliveries due now: all that match, or one with those that share its order key, since a
 * lone "opened" would never be closed. What was held back on purpose has no error, and stays held.
 */
export async function retryDeliveries(
  db: Queryable,
  which: { id: string } | DeliveryFilter,
): Promise<number> {
  const [condition, ...values] =
    'id' in which
      ? [
          `(id = $1 or (channel, order_key) = (select channel, order_key from porchlight.deliveries where id = $1))`,
          which.id,
        ]
      : ['status = $1 and ($2::text is null or channel = $2)', which.status, which.channel];
  const { rowCount } = await db.query(
    `update porchlight.deliveries set status = 'queued', due_at = now(), finished_at = null
     where (status = 'queued' or status = 'refused') and last_error is not null and ${condition}`,
    values,
  );
  await db.query(`select pg_notify($1, '')`, [DELIVERIES_CHANNEL]);
  return rowCount ?? 0;
}
