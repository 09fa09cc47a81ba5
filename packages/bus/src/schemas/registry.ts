import { z } from 'zod';
import { describeError } from '#runtime';
import { BadValue } from './bytes.js';

export interface RegisteredSchema {
  type: string;
  /** Its own text comes last, after those that it refers to. */
  texts: string[];
}

// It is asked in the middle of a batch, whose transaction may be idle for 15 s.
const ANSWER_WITHIN_MS = 5000;

const answer = z.object({
  schema: z.string(),
  schemaType: z.string().default('AVRO'),
  references: z.array(z.object({ subject: z.string(), version: z.number() })).nullish(),
});
const notFound = z.object({ error_code: z.number().min(40401).max(40403) });

async function get(registry: string, path: string, signal: AbortSignal): Promise<z.infer<typeof answer>> {
  const url = new URL(path, registry.replace(/\/*$/, '/'));
  const user = Buffer.from(decodeURIComponent(`${url.username}:${url.password}`)).toString('base64');
  const headers = url.username === '' ? undefined : { authorization: `Basic ${user}` };
  Object.assign(url, { username: '', password: '' });
  const response = await fetch(url, { headers, signal, redirect: 'error' }).catch((error: unknown) => {
    throw new Error(
      `the Schema Registry cannot be reached: ${describeError((error as Error).cause ?? error)}`,
    );
  });
  const body: unknown = await response.json().catch(() => undefined);
  // A 404 without the registry's own code comes from a wrong URL, and must not cost events.
  if (response.status === 404 && notFound.safeParse(body).success) {
    throw new BadValue('the Schema Registry does not know it');
  }
  const schema = answer.safeParse(body).data;
  if (response.ok && schema) return schema;
  throw new Error(`the Schema Registry answered ${response.status}: check KAFKA_SCHEMA_REGISTRY_URL`);
}

/** Fetches a schema by its number or GUID from a registry with Confluent's API. */
export async function fetchSchema(registry: string, id: number | string): Promise<RegisteredSchema> {
  const signal = AbortSignal.timeout(ANSWER_WITHIN_MS);
  const texts: string[] = [];
  const seen = new Set<string>();
  async function add(path: string): Promise<string> {
    seen.add(path);
    const { schema, schemaType, references } = await get(registry, path, signal);
    for (const { subject, version } of schemaType === 'JSON' ? [] : (references ?? [])) {
      const next = `subjects/${encodeURIComponent(subject)}/versions/${version}?deleted=true`;
      if (!seen.has(next)) await add(next);
    }
    texts.push(schema);
    return schemaType;
  }
  return { type: await add(`schemas/${typeof id === 'number' ? 'ids' : 'guids'}/${id}`), texts };
}
