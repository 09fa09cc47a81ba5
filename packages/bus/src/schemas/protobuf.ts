import type { Field, ReflectionObject, Type } from 'protobufjs';
import { importOptional } from '#runtime';
import { BadValue, type Bytes } from './bytes.js';

type Library = typeof import('protobufjs');
type Fields = Record<string, unknown>;

const WRAPPER = /^\.google\.protobuf\.(Double|Float|U?Int\d+|Bool|String)Value$/;

export const loadProtobuf = async (): Promise<Library> =>
  (await importOptional('protobufjs@7', 'Protobuf', () => import('protobufjs'))).default;

/** `OUTCOME_SUCCESS` of the enum `Outcome` becomes `SUCCESS`, and `OUTCOME_UNSPECIFIED` nothing. */
function plainSymbol(symbol: string, enumName: string): string | undefined {
  const prefix = `${enumName.replace(/\B[A-Z]/g, '_$&').toUpperCase()}_`;
  const plain = symbol.startsWith(prefix) ? symbol.slice(prefix.length) : symbol;
  return plain === 'UNSPECIFIED' ? undefined : plain;
}

function plainValue(value: unknown, { resolvedType: type }: Field): unknown {
  if (type === null) return value;
  if (!('fieldsArray' in type)) return plainSymbol(type.valuesById[value as number] ?? '', type.name);
  const fields = value as Fields;
  if (WRAPPER.test(type.fullName)) return fields.value ?? (type.name === 'BoolValue' ? false : undefined);
  if (type.fullName !== '.google.protobuf.Timestamp') return plainMessage(fields, type);
  return new Date(Number(fields.seconds ?? 0) * 1000 + Number(fields.nanos ?? 0) / 1e6).toISOString();
}

function plainMessage(message: Fields, type: Type): Fields {
  const plain = type.fieldsArray.map((field): [string, unknown] => {
    let value = message[field.name];
    // Proto3 does not write `false` or an enum's first value, though either may be the outcome.
    const isChoice =
      field.type === 'bool' || (field.resolvedType !== null && 'valuesById' in field.resolvedType);
    if (isChoice && !field.hasPresence && !field.repeated && !field.map) value ??= field.typeDefault;
    if (value === undefined) return [field.name, undefined];
    if (field.repeated) return [field.name, (value as unknown[]).map((item) => plainValue(item, field))];
    if (!field.map) return [field.name, plainValue(value, field)];
    const entries = Object.entries(value as Fields).map(([key, item]) => [key, plainValue(item, field)]);
    return [field.name, Object.fromEntries(entries)];
  });
  return Object.fromEntries(plain);
}

/** The value starts with the path to its message type within the schema's file. An empty path means the first. */
function readPath(bytes: Bytes): number[] {
  const length = bytes.int();
  if (length < 0 || length > bytes.remaining) throw new BadValue('it is cut short');
  return length === 0 ? [0] : Array.from({ length }, () => bytes.int());
}

/** Reads messages as plain JSON values. `schemas` ends with the value's own, after those it imports. */
export function compileProtobuf(protobuf: Library, schemas: string[]): (bytes: Bytes) => unknown {
  const root = new protobuf.Root();
  const typesIn = (space: { nestedArray: ReflectionObject[] }): Type[] =>
    space.nestedArray.filter((nested) => nested instanceof protobuf.Type);
  const imports = new Set<string>();
  let topLevel: Type[] = [];
  for (const text of schemas) {
    const alone = protobuf.parse(text);
    const own = typesIn(alone.package === undefined ? alone.root : alone.root.define(alone.package));
    protobuf.parse(text, root);
    topLevel = own.map(({ fullName }) => root.lookupType(fullName));
    for (const file of alone.imports ?? []) imports.add(file);
  }
  // A registry does not list Google's own types among the references.
  for (const file of imports) root.addJSON(protobuf.common.get(file)?.nested ?? {});
  root.resolveAll();

  return (bytes) => {
    let type: Type | undefined;
    for (const index of readPath(bytes)) {
      type = (type ? typesIn(type) : topLevel)[index];
      if (!type) break;
    }
    if (!type) throw new BadValue('its schema has no such message');
    const message = type.decode(bytes.take(bytes.remaining));
    return plainMessage(type.toObject(message, { longs: String, bytes: String }), type);
  };
}
