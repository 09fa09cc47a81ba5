// The only place that reaches below kafkajs's public API, which is why its version is pinned.
import { createRequire } from 'node:module';
import type { Broker, Cluster as PublicCluster, KafkaConfig, Logger } from 'kafkajs';
import { type BrokerVersions, negotiate, type RequestName, REQUESTS } from './versions.js';

export interface WireRequest<Response> {
  request: { apiKey: number; apiVersion: number; apiName: string; encode(): Promise<unknown> };
  response: { decode(payload: Buffer): Response | Promise<Response>; parse(decoded: Response): Response };
}

export interface WireBroker extends Broker {
  versions: BrokerVersions;
  connectionPool: { send<Response>(request: WireRequest<Response>): Promise<Response> };
  createTopics(request: { topics: object[]; timeout: number }): Promise<unknown>;
}

export interface Cluster extends PublicCluster {
  brokerPool: {
    versions: BrokerVersions;
    metadata: { brokers: { host: string; port: number }[] } | null;
    createBroker: (options: object) => WireBroker;
  };
  findBroker(node: { nodeId: string }): Promise<WireBroker>;
  findControllerBroker(): Promise<WireBroker>;
}

interface ClusterOptions extends KafkaConfig {
  logger: Logger;
  metadataMaxAge: number;
  allowAutoTopicCreation: boolean;
  isolationLevel: number;
}

export interface Decoder {
  readInt16(): number;
  readInt32(): number;
  readInt64(): bigint;
  readString(): string;
  readBytes(): Buffer | null;
  readArray<Item>(read: () => Item): Item[];
}

interface Protocol {
  protocol(choice: { version: number }): (options: object) => WireRequest<unknown>;
}

interface RequestQueue {
  pending: unknown[];
  scheduleCheckPendingRequests: (this: RequestQueue) => void;
}

const load = createRequire(import.meta.url);

const KafkaCluster = load('kafkajs/src/cluster') as new (options: ClusterOptions) => Cluster;
export const Decoder = load('kafkajs/src/protocol/decoder') as new (payload: Buffer) => Decoder;
const { requests } = load('kafkajs/src/protocol/requests') as { requests: Record<RequestName, Protocol> };
export const { createErrorFromCode } = load('kafkajs/src/protocol/error') as {
  createErrorFromCode: (code: number) => Error & { type: string };
};

/** kafkajs's writer and reader of a request, in the newest version that the broker knows too. */
export function protocolOf<Response>(
  broker: WireBroker,
  name: RequestName,
  options: object,
): WireRequest<Response> {
  const version = negotiate(broker.versions, name);
  return requests[name].protocol({ version })(options) as WireRequest<Response>;
}

/** Wraps bytes in all that kafkajs reads of one of its own encoders. */
export const rawRequest = (
  broker: WireBroker,
  name: RequestName,
  buffer: Buffer,
): WireRequest<unknown>['request'] => ({
  apiKey: REQUESTS[name].key,
  apiVersion: negotiate(broker.versions, name),
  apiName: name,
  encode: () => Promise.resolve({ buffer, buf: buffer }),
});

const describeBrokers = (broker: WireBroker): ReturnType<Broker['metadata']> =>
  broker.connectionPool.send({
    ...protocolOf<Awaited<ReturnType<Broker['metadata']>>>(broker, 'Metadata', {}),
    // An empty list of topics, and a no to creating any.
    request: rawRequest(broker, 'Metadata', Buffer.alloc(5)),
  });

/** Asked about no topic, kafkajs would ask about all, and fail if anyone's had a partition without a leader. */
export function createCluster(options: ClusterOptions): Cluster {
  const cluster = new KafkaCluster(options);
  const { createBroker } = cluster.brokerPool;
  cluster.brokerPool.createBroker = (brokerOptions) => {
    const broker = createBroker(brokerOptions);
    const describe = broker.metadata.bind(broker);
    broker.metadata = (topics) => (topics.length > 0 ? describe(topics) : describeBrokers(broker));
    return broker;
  };
  return cluster;
}

// With nothing pending, each connection would set a timer of 1 ms again and again, for as long as it is open.
const requestQueue = (load('kafkajs/src/network/requestQueue') as { prototype: RequestQueue }).prototype;
const schedule = requestQueue.scheduleCheckPendingRequests;
requestQueue.scheduleCheckPendingRequests = function () {
  if (this.pending.length > 0) schedule.call(this);
};
