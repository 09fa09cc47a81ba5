// The only place that reaches below kafkajs's public API, which is why its version is pinned.
import { createRequire } from 'node:module';
import type { Broker, Cluster as PublicCluster, KafkaConfig, Logger } from 'kafkajs';

export interface WireRequest<Response> {
  request: { apiKey: number; apiVersion: number; apiName: string; encode(): Promise<unknown> };
  response: { decode(payload: Buffer): Response; parse(decoded: Response): Response };
}

export interface WireBroker extends Broker {
  connectionPool: { send<Response>(request: WireRequest<Response>): Promise<Response> };
  createTopics(request: { topics: object[]; timeout: number }): Promise<unknown>;
}

export interface Cluster extends PublicCluster {
  brokerPool: { metadata: { brokers: { host: string; port: number }[] } | null };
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

interface RequestQueue {
  pending: unknown[];
  scheduleCheckPendingRequests: (this: RequestQueue) => void;
}

const load = createRequire(import.meta.url);

export const Cluster = load('kafkajs/src/cluster') as new (options: ClusterOptions) => Cluster;
export const Decoder = load('kafkajs/src/protocol/decoder') as new (payload: Buffer) => Decoder;
export const fetchRequest = load('kafkajs/src/protocol/requests/fetch/v11/request') as (
  options: object,
) => WireRequest<unknown>['request'];
export const { createErrorFromCode } = load('kafkajs/src/protocol/error') as {
  createErrorFromCode: (code: number) => Error;
};

// With nothing pending, each connection would set a timer of 1 ms again and again, for as long as it is open.
const requestQueue = (load('kafkajs/src/network/requestQueue') as { prototype: RequestQueue }).prototype;
const schedule = requestQueue.scheduleCheckPendingRequests;
requestQueue.scheduleCheckPendingRequests = function () {
  if (this.pending.length > 0) schedule.call(this);
};
