import { type Cluster, createErrorFromCode, Decoder, fetchRequest } from './internals.js';
import { type RecordBatch, splitBatches } from './record-batch.js';

const OFFSET_OUT_OF_RANGE = 1;
const MAX_ANSWER_BYTES = 16 * 2 ** 20;

export interface Fetched {
  partition: number;
  outOfRange: boolean;
  /** Where the committed records end. */
  endOffset: number;
  batches: RecordBatch[];
}

export interface FetchOptions {
  nodeId: string;
  topic: string;
  partitions: { partition: number; fetchOffset: number }[];
  /** For each partition. The first that has any records gets one whole batch, however large. */
  maxBytes: number;
  maxWaitMs: number;
}

/** Version 11 of the answer, which brokers speak from Kafka 2.3 on. */
function decode(payload: Buffer): { clientSideThrottleTime: number; errorCode: number; fetched: Fetched[] } {
  const decoder = new Decoder(payload);
  const clientSideThrottleTime = decoder.readInt32();
  let errorCode = decoder.readInt16();
  decoder.readInt32(); // the fetch session

  function readPartition(): Fetched {
    const partition = decoder.readInt32();
    const code = decoder.readInt16();
    if (code !== OFFSET_OUT_OF_RANGE) errorCode ||= code;
    decoder.readInt64(); // the high watermark, which includes open transactions
    const endOffset = Number(decoder.readInt64());
    decoder.readInt64(); // the start of the log
    const aborted = decoder.readArray(() => ({
      producerId: decoder.readInt64().toString(),
      firstOffset: Number(decoder.readInt64()),
    }));
    decoder.readInt32(); // the preferred replica
    const batches = splitBatches(decoder.readBytes() ?? Buffer.alloc(0), aborted);
    return { partition, outOfRange: code === OFFSET_OUT_OF_RANGE, endOffset, batches };
  }

  const topics = decoder.readArray(() => {
    decoder.readString();
    return decoder.readArray(readPartition);
  });
  return { clientSideThrottleTime, errorCode, fetched: topics.flat() };
}

/** Fetches committed records from one leader, and leaves their batches undecoded. */
export async function fetchBatches(cluster: Cluster, options: FetchOptions): Promise<Fetched[]> {
  const { nodeId, topic, maxBytes, maxWaitMs } = options;
  const partitions = options.partitions.map(({ partition, fetchOffset }) => ({
    partition,
    fetchOffset,
    maxBytes,
  }));
  const broker = await cluster.findBroker({ nodeId });
  const { errorCode, fetched } = await broker.connectionPool.send({
    request: fetchRequest({
      replicaId: -1,
      maxWaitTime: maxWaitMs,
      minBytes: 1,
      maxBytes: MAX_ANSWER_BYTES,
      topics: [{ topic, partitions }],
    }),
    response: { decode, parse: (decoded) => decoded },
  });
  if (errorCode !== 0) throw createErrorFromCode(errorCode);
  return fetched;
}
