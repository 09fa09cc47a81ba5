import { type Queryable, readPositions } from '#store';
import { type Client, listOffsets } from './client.js';

const MEASURE_WITHIN_MS = 3000;

export async function measureLag(
  db: Queryable,
  client: Client,
  groupId: string,
  topic: string,
): Promise<number> {
  // Read first, so that no position can be beyond the end that it is compared with.
  const positions = await readPositions(db, groupId, topic);
  return client.call(MEASURE_WITHIN_MS, async (cluster) => {
    await cluster.refreshMetadata();
    const partitions = cluster.findTopicPartitionMetadata(topic).map(({ partitionId }) => partitionId);
    const starts = await listOffsets(cluster, topic, partitions, 'earliest');
    let records = 0;
    for (const [partition, end] of await listOffsets(cluster, topic, partitions, 'latest')) {
      const next = positions.find((position) => position.partition === partition)?.nextOffset ?? 0;
      // Beyond the end, the topic was recreated and will be read from its start.
      records += end - Math.max(starts.get(partition) ?? 0, next > end ? 0 : next);
    }
    return records;
  });
}
