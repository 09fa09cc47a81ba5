import type { Database, Queryable } from '../database.js';

export interface OffsetClaim {
  groupId: string;
  topic: string;
  /** Made anew for each claim. */
  owner: string;
}

export interface PartitionPosition {
  partition: number;
  /** Null if the group has never read this partition. */
  nextOffset: number | null;
  lastOffset: number | null;
  lastChecksum: number | null;
}

const POSITION = `partition, next_offset::float8 as "nextOffset", last_offset::float8 as "lastOffset",
  last_checksum::float8 as "lastChecksum"`;

/**
 * Takes partitions from their last owner, once its batch in hand has ended. A frozen owner could hold on for
 * ever, so after `patienceMs` its transaction is ended for it.
 */
export function claimPartitions(
  db: Database,
  { groupId, topic, owner }: OffsetClaim,
  partitions: number[],
  patienceMs: number,
): Promise<PartitionPosition[]> {
  return db.transaction(async (tx) => {
    const self = await tx.query<{ pid: number }>('select pg_backend_pid() as pid');
    const eviction = setInterval(() => {
      db.query(
        `select pg_terminate_backend(pid) from pg_stat_activity
         where pid = any(pg_blocking_pids($1)) and application_name = current_setting('application_name')`,
        [self.rows[0]?.pid],
      ).catch(() => undefined);
    }, patienceMs);
    try {
      const { rows } = await tx.query<PartitionPosition>(
        `insert into porchlight.kafka_offsets (group_id, topic, partition, owner)
         select $1, $2, partition, $3 from unnest($4::int[]) as partition order by partition
         on conflict (group_id, topic, partition) do update set owner = excluded.owner
         returning ${POSITION}`,
        [groupId, topic, owner, partitions],
      );
      return rows;
    } finally {
      clearInterval(eviction);
    }
  });
}

/** False if another consumer has claimed any of them. Otherwise none can, until the transaction ends. */
export async function savePositions(
  tx: Queryable,
  { groupId, topic, owner }: OffsetClaim,
  positions: PartitionPosition[],
): Promise<boolean> {
  const { rowCount } = await tx.query(
    `with owned as (
       select given.* from porchlight.kafka_offsets
       join json_to_recordset($4) as given(partition int, "nextOffset" bigint, "lastOffset" bigint, "lastChecksum" bigint)
         using (partition)
       where group_id = $1 and topic = $2 and owner = $3 order by partition for update of kafka_offsets)
     update porchlight.kafka_offsets
     set next_offset = "nextOffset", last_offset = "lastOffset", last_checksum = "lastChecksum"
     from owned where group_id = $1 and topic = $2 and kafka_offsets.partition = owned.partition`,
    [groupId, topic, owner, JSON.stringify(positions)],
  );
  return rowCount === positions.length;
}

export async function readPositions(
  db: Queryable,
  groupId: string,
  topic: string,
): Promise<PartitionPosition[]> {
  const { rows } = await db.query<PartitionPosition>(
    `select ${POSITION} from porchlight.kafka_offsets where group_id = $1 and topic = $2`,
    [groupId, topic],
  );
  return rows;
}
