import avsc from 'avsc';
import fc from 'fast-check';
import { readPayload } from '#formats';
import { SERIALIZED, startSchemaRegistry } from '../../../../test/support/schema-registry.js';
import { compileAvro } from './avro.js';
import { Bytes } from './bytes.js';
import { frameOf, SchemaReader } from './schema-reader.js';

let registry: Awaited<ReturnType<typeof startSchemaRegistry>>;
beforeAll(async () => {
  registry = await startSchemaRegistry();
});
afterAll(() => registry.stop());

const framed = (name: string) => frameOf(SERIALIZED.find((one) => one.name === name) as any)!;

test.each(SERIALIZED.map(({ name }) => name))('%s becomes the same login', async (name) => {
  const { json } = (await new SchemaReader(registry.url).read(framed(name))) as any;
  const [{ event }] = readPayload(json, { arrivedAtMs: Date.now() } as any) as any;
  expect(event).toMatchObject({
    id: name,
    outcome: 'success',
    userId: '1152921504606846977',
    email: 'zoë@example.com',
    timeMs: Date.UTC(2026, 2, 1, 12, 0, 0, 250),
  });
  expect(event.sessionId).toBeUndefined();
});

test('without a registry, JSON is read and the others say what they need', () => {
  const reader = new SchemaReader(undefined);
  expect(reader.readKnown(framed('json'))).toHaveProperty('json');
  expect(reader.readKnown(framed('avro'))).toEqual({
    error: 'schema 3: Avro and Protobuf need KAFKA_SCHEMA_REGISTRY_URL',
  });
});

test('text in UTF-16 is not taken for a framed value', () => {
  expect(frameOf({ value: Buffer.from('{"ip":1}', 'utf16le').swap16() } as any)).toBeUndefined();
});

test('a schema is fetched once, and one that does not exist rejects its value', async () => {
  const reader = new SchemaReader(registry.url);
  await reader.read(framed('avro'));
  const { requests } = registry;
  expect(await reader.read(framed('avro'))).toHaveProperty('json');
  expect(registry.requests).toBe(requests);
  expect(await reader.read({ ...framed('avro'), schemaId: 99 })).toEqual({
    error: 'schema 99: the Schema Registry does not know it',
  });
});

test.each([
  ['a wrong password', (url: string) => url.replace('cret', 'x'), 'answered 401'],
  ['a wrong path', (url: string) => `${url}/wrong`, 'answered 404'],
])('%s rejects nothing: the record waits', async (_, change, message) => {
  await expect(new SchemaReader(change(registry.url)).read(framed('avro'))).rejects.toThrow(message);
});

test.each(['avro', 'protobuf-nested'])('damaged %s is rejected without its content', async (name) => {
  const reader = new SchemaReader(registry.url);
  const { schemaId, body } = framed(name);
  await reader.read({ schemaId, body });
  const errors = new Set<string>();
  const damage = fc.property(fc.nat(body.length - 1), fc.uint8Array({ maxLength: 12 }), (at, junk) => {
    const damaged = Buffer.concat([body.subarray(0, at), junk, body.subarray(at + 1)]);
    const result = reader.readKnown({ schemaId, body: damaged })!;
    if ('error' in result) errors.add(result.error);
  });
  fc.assert(damage, { seed: 1, numRuns: 500 });
  expect(errors.size).toBeGreaterThan(1);
  for (const error of errors) expect(error).toMatch(/^schema \d: [a-z ]+$/);
});

describe('Avro', () => {
  const record = (name: string, fields: object, more = {}) => ({
    type: 'record',
    name,
    ...more,
    fields: Object.entries(fields).map(([field, type]) => ({ name: field, type })),
  });

  test('reads what avsc writes', () => {
    const schema = record(
      'Node',
      {
        numbers: { type: 'array', items: 'long' },
        weights: { type: 'map', values: 'double' },
        flag: 'boolean',
        count: { type: 'int' },
        text: ['null', 'string'],
        child: record('other.Leaf', { kind: { type: 'enum', name: 'Kind', symbols: ['A', 'B'] } }),
        kind: 'other.Kind',
        next: ['null', 'Node'],
      },
      { namespace: 'tree' },
    );
    const { node } = fc.letrec((tie) => ({
      node: fc.record({
        numbers: fc.array(fc.integer({ min: -(2 ** 50), max: 2 ** 50 })),
        weights: fc.dictionary(fc.stringMatching(/^[a-z]{1,4}$/), fc.double()),
        flag: fc.boolean(),
        count: fc.integer(),
        text: fc.option(fc.string({ unit: 'grapheme' })),
        child: fc.record({ kind: fc.constantFrom('A', 'B') }),
        kind: fc.constantFrom('A', 'B'),
        next: fc.option(tie('node'), { maxDepth: 2 }),
      }),
    }));
    const [type, read] = [avsc.Type.forSchema(schema as any), compileAvro([JSON.stringify(schema)])];
    const roundTrip = (value: unknown) => void expect(read(new Bytes(type.toBuffer(value)))).toEqual(value);
    fc.assert(fc.property(node, roundTrip), { seed: 1 });
  });

  test('does not believe a huge count', () => {
    const read = compileAvro(['{"type":"array","items":"null"}']);
    expect(() => read(new Bytes(Buffer.from('808080808040', 'hex')))).toThrow('too many items');
  });
});
