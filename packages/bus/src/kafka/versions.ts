import { OperatorError } from '#runtime';

/** What a broker says it speaks, by the key of each request. */
export type BrokerVersions = Record<number, { minVersion: number; maxVersion: number } | undefined>;

/** The requests that Porchlight writes or reads itself. The lowest versions are those of Kafka 0.11. */
export const REQUESTS = {
  Produce: { key: 0, min: 3, max: 7 },
  Fetch: { key: 1, min: 4, max: 11 },
  Metadata: { key: 3, min: 4, max: 6 },
};

export type RequestName = keyof typeof REQUESTS;

/** The newest version that both sides speak. */
export function negotiate(versions: BrokerVersions, name: RequestName): number {
  const { key, min, max } = REQUESTS[name];
  const { minVersion = 0, maxVersion = -1 } = versions[key] ?? {};
  const version = Math.min(max, maxVersion);
  if (version >= Math.max(min, minVersion)) return version;
  const theirs = maxVersion < 0 ? 'none' : `${minVersion} to ${maxVersion}`;
  throw new OperatorError(
    `KAFKA_BROKERS: Porchlight speaks versions ${min} to ${max} of the ${name} request, and the broker ${theirs}`,
  );
}

export function checkVersions(versions: BrokerVersions): void {
  for (const name of Object.keys(REQUESTS) as RequestName[]) negotiate(versions, name);
}
