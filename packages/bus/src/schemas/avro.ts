// avsc believes the count in front of a list, so one damaged record could exhaust the memory at each retry.
import { BadValue, type Bytes } from './bytes.js';

type Schema = string | Schema[] | ComplexSchema;

interface ComplexSchema {
  type: Schema;
  name?: string;
  namespace?: string;
  fields?: { name: string; type: Schema }[];
  symbols?: string[];
  items?: Schema;
  values?: Schema;
  size?: number;
}

type Read = (bytes: Bytes) => unknown;

// Nulls and empty records take no bytes, so the size of a value does not bound the work.
const MAX_ITEMS = 1_000_000;

const PRIMITIVES = new Map<string, Read>([
  ['null', () => null],
  ['boolean', (bytes) => bytes.take(1)[0] !== 0],
  ['int', (bytes) => bytes.long()],
  ['long', (bytes) => bytes.long()],
  ['float', (bytes) => bytes.take(4).readFloatLE()],
  ['double', (bytes) => bytes.take(8).readDoubleLE()],
  ['bytes', (bytes) => bytes.take(bytes.int()).toString('hex')],
  ['string', (bytes) => bytes.take(bytes.int()).toString()],
]);

function pick<Choice>(choices: Choice[], bytes: Bytes): Choice {
  const choice = choices[bytes.int()];
  if (choice === undefined) throw new BadValue('it does not fit its schema');
  return choice;
}

const qualify = (name: string, namespace: string): string =>
  name.includes('.') || namespace === '' ? name : `${namespace}.${name}`;

class Compiler {
  items = 0;
  readonly #named = new Map<string, Read>();

  compile(schema: Schema | undefined, namespace = ''): Read {
    if (schema === undefined) throw new Error('a type is missing');
    if (typeof schema === 'string') return this.#find(schema, namespace);
    if (Array.isArray(schema)) {
      const branches = schema.map((branch) => this.compile(branch, namespace));
      return (bytes) => pick(branches, bytes)(bytes);
    }
    if (schema.type === 'array') return this.#list(this.compile(schema.items, namespace));
    if (schema.type === 'map') {
      const [key, value] = [this.compile('string'), this.compile(schema.values, namespace)];
      const entries = this.#list((bytes) => [key(bytes), value(bytes)] as const);
      return (bytes) => Object.fromEntries(entries(bytes)) as unknown;
    }
    const isNamed = ['record', 'error', 'enum', 'fixed'].some((type) => type === schema.type);
    return isNamed ? this.#define(schema, namespace) : this.compile(schema.type, namespace);
  }

  #find(name: string, namespace: string): Read {
    const read = PRIMITIVES.get(name) ?? this.#named.get(qualify(name, namespace)) ?? this.#named.get(name);
    if (!read) throw new Error(`the type ${name} is not defined`);
    return read;
  }

  #define(
    { type, name = '', namespace, fields = [], symbols = [], size = 0 }: ComplexSchema,
    outer: string,
  ): Read {
    const fullName = qualify(name, namespace ?? outer);
    const readers: [string, Read][] = [];
    let read: Read = (bytes) => Object.fromEntries(readers.map(([field, next]) => [field, next(bytes)]));
    if (type === 'enum') read = (bytes) => pick(symbols, bytes);
    if (type === 'fixed') read = (bytes) => bytes.take(size).toString('hex');
    // Named before its fields are compiled, because they may refer to it.
    this.#named.set(fullName, read);
    const inner = fullName.split('.').slice(0, -1).join('.');
    for (const field of fields) readers.push([field.name, this.compile(field.type, inner)]);
    return read;
  }

  #list<Item>(read: (bytes: Bytes) => Item): (bytes: Bytes) => Item[] {
    return (bytes) => {
      const items = [];
      for (let count = bytes.int(); count !== 0; count = bytes.int()) {
        if (count < 0) bytes.long(); // the block's size
        this.items += Math.abs(count);
        if (this.items > MAX_ITEMS) throw new BadValue('it has too many items');
        for (let left = Math.abs(count); left > 0; left--) items.push(read(bytes));
      }
      return items;
    };
  }
}

/** Reads Avro's binary form as plain JSON values. `schemas` ends with the value's own, after those it refers to. */
export function compileAvro(schemas: string[]): Read {
  const compiler = new Compiler();
  const read = schemas.map((text) => compiler.compile(JSON.parse(text) as Schema)).pop();
  return (bytes) => {
    compiler.items = 0;
    const value = read?.(bytes);
    if (bytes.remaining > 0) throw new BadValue('it is longer than its schema allows');
    return value;
  };
}
