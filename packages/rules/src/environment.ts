import { Environment } from '@marcbachmann/cel-js';
import type { RuleFacts } from '#detection';
import type { List, Lists } from './list.js';

/** The library's own `matches` backtracks, so calls of it are renamed to this one, which runs on RE2. */
export const LINEAR_MATCHES = 'matchesInLinearTime';

/** What a document's conditions refer to by a quoted argument. It is filled as they are compiled. */
export interface Operands {
  lists: Lists;
  networks: Map<string, List>;
  patterns: Map<string, (text: string) => boolean>;
}

const VARIABLES = {
  app: 'string',
  user: 'string',
  outcome: 'string',
  ip: 'string',
  country: 'string',
  userAgent: 'string',
  risk: 'double',
  action: 'string',
  reasons: 'list<string>',
};

const RECORDS = {
  network: { asn: 'int', kind: 'string', name: 'string' },
  device: { known: 'bool', id: 'string', cookie: 'string' },
};

export const FACT_NAMES = [
  ...Object.keys(VARIABLES),
  ...Object.entries(RECORDS).flatMap(([name, fields]) =>
    Object.keys(fields).map((field) => `${name}.${field}`),
  ),
];

/** CEL's whole numbers are BigInts. */
export const variablesOf = (facts: RuleFacts): object => ({
  ...facts,
  network: { ...facts.network, asn: BigInt(facts.network.asn) },
});

export function createEnvironment({ lists, networks, patterns }: Operands): Environment {
  const environment = new Environment({ homogeneousAggregateLiterals: false, limits: { maxDepth: 100 } });
  for (const [name, type] of Object.entries(VARIABLES)) environment.registerVariable(name, type);
  for (const [name, schema] of Object.entries(RECORDS)) environment.registerVariable({ name, schema });
  return (
    environment
      // Strict CEL would refuse `risk == 0`.
      .registerOperator('double == int', (left: number, right: bigint) => left === Number(right))
      .registerFunction(
        'inList(string, string): bool',
        (value: string, name: string) => lists.get(name)?.has(value) ?? false,
      )
      .registerFunction(
        'inList(int, string): bool',
        (asn: bigint, name: string) => lists.get(name)?.hasAsn(Number(asn)) ?? false,
      )
      .registerFunction(
        'inNetwork(string, string): bool',
        (ip: string, prefix: string) => networks.get(prefix)?.has(ip) ?? false,
      )
      .registerFunction(
        `string.${LINEAR_MATCHES}(string): bool`,
        (text: string, pattern: string) => patterns.get(pattern)?.(text) ?? false,
      )
  );
}
