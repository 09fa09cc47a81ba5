import type { Queryable } from './database.js';

export interface Rejection {
  origin: string;
  error: string;
  /** Where it lies in the input, for a record of the events topic. */
  topic?: string;
  partition?: number;
  offset?: string;
  /** Its place within a record that holds several events. */
  index?: number;
}

export async function addRejections(tx: Queryable, rejections: Rejection[]): Promise<void> {
  if (rejections.length === 0) return;
  await tx.query(
    `insert into porchlight.rejections (origin, error)
     select * from unnest($1::text[], $2::text[]) on conflict do nothing`,
    [rejections.map(({ origin }) => origin), rejections.map(({ error }) => error)],
  );
}
