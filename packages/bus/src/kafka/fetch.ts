import { type Cluster, createErrorFromCode, Decoder, protocolOf } from './internals.js';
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

interface Answer {
  throttleMs: number;
  errorCode: number;
  fetched: Fetched[];
}

/** Versions 4 to 11 of the answer. */
function decode(payload: Buffer, version: number): Answer {
  const decoder = new Decoder(payload);
  const throttleMs = decoder.readInt32();
  let errorCode = 0;
  if (version >= 7) {
    errorCode = decoder.readInt16();
    decoder.readInt32(); // the fetch session
  }

  function readPartition(): Fetched {
    const partition = decoder.readInt32();
    const code = decoder.readInt16();
    if (code !== OFFSET_OUT_OF_RANGE) errorCode ||= code;
    const highWatermark = Number(decoder.readInt64());
    const lastStableOffset = Number(decoder.readInt64());
    if (version >= 5) decoder.readInt64(); // the start of the log
    const aborted = decoder.readArray(() => ({
      producerId: decoder.readInt64().toString(),
      firstOffset: Number(decoder.readInt64()),
    }));
    if (version >= 11) decoder.readInt32(); // the preferred replica
    const batches = splitBatches(decoder.readBytes() ?? Buffer.alloc(0), aborted);
    // A broker without transactions may leave the last stable offset unknown.
    const endOffset = lastStableOffset < 0 ? highWatermark : lastStableOffset;
    return { partition, outOfRange: code === OFFSET_OUT_OF_RANGE, endOffset, batches };
  }

  const topics = decoder.readArray(() => {
    decoder.readString();
    return decoder.readArray(readPartition);
  });
  return { throttleMs, errorCode, fetched: topics.flat() };
}

/** Fetches committed records from one leader, and leaves their batches undecoded. */
export async function fetchBatches(cluster: Cluster, options: FetchOptions): Promise<Answer> {
  const { nodeId, topic, maxBytes, maxWaitMs } = options;
  const partitions = options.partitions.map(({ partition, fetchOffset }) => ({
    partition,
    fetchOffset,
    maxBytes,
  }));
  const broker = await cluster.findBroker({ nodeId });
  const { request } = protocolOf(broker, 'Fetch', {
    maxWaitTime: maxWaitMs,
    minBytes: 1,
    maxBytes: MAX_ANSWER_BYTES,
    topics: [{ topic, partitions }],
  });
  const answer = await broker.connectionPool.send<Answer>({
    request,
    response: { decode: (payload) => decode(payload, request.apiVersion), parse: (decoded) => decoded },
  });
  if (answer.errorCode !== 0) throw createErrorFromCode(answer.errorCode);
  return answer;
}
