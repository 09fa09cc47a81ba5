import { isAbsent, isObject, parseJson, type JsonObject } from '#events';
import { isMapped, isPlainEvent, translateOtherJson } from './columns/json.js';
import { draft, reject } from './draft.js';
import type { Context, Translation } from './draft.js';
import { LogReader } from './logs/lines.js';
import { at, textOf } from './paths.js';
import { auth0 } from './providers/auth0.js';
import { ecs } from './providers/ecs.js';
import { entra } from './providers/entra.js';
import { keycloak } from './providers/keycloak.js';
import { ocsf } from './providers/ocsf.js';
import { okta } from './providers/okta.js';
import { notALogin, type Provider } from './providers/provider.js';

const MAX_WRAPPINGS = 3;
const PROVIDERS = new Map<string, Provider>(Object.entries({ okta, ocsf, auth0, keycloak, entra, ecs }));
const ALL_PROVIDERS = [...PROVIDERS.values()];

/** Where Azure, Graph, Auth0, Okta's hooks, Elasticsearch and home-made exports keep a batch. */
const BATCH_PATHS = [
  'records',
  'value',
  'logs',
  'data.events',
  'hits.hits',
  'events',
  'logins',
  'items',
  'data',
];

/** The records in a list or a batch, or nothing if the value is one record. */
export function recordsIn(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return value as unknown[];
  if (!isObject(value) || 'outcome' in value || 'ip' in value || 'type' in value) return undefined;
  const lists = BATCH_PATHS.map((path) => at(value, path));
  return lists.find(
    (list): list is unknown[] => Array.isArray(list) && (list.length === 0 || list.some(isObject)),
  );
}

function dataOf(cloudEvent: JsonObject): unknown {
  const { data, data_base64: encoded } = cloudEvent;
  try {
    if (typeof encoded === 'string') return parseJson(Buffer.from(encoded, 'base64').toString());
    return typeof data === 'string' ? parseJson(data) : data;
  } catch {
    return undefined;
  }
}

/** Puts the records of one input into the contract's words, whichever form each has. */
export class RecordReader {
  readonly logs: LogReader;
  private readonly chosen: Provider | undefined;

  constructor(private readonly context: Context) {
    this.logs = new LogReader(context.calendar);
    this.chosen = PROVIDERS.get(context.options.format ?? 'auto');
  }

  providerOf(record: JsonObject): Provider | undefined {
    return this.chosen ?? ALL_PROVIDERS.find((provider) => provider.recognises(record));
  }

  read(record: unknown): Translation {
    if (!isObject(record)) return reject('event: must be a JSON object');
    const translation = this.translate(record, 0);
    if (translation.kind === 'draft' && translation.fields !== record) translation.original = record;
    return translation;
  }

  private translate(record: JsonObject, wrappings: number): Translation {
    const { options } = this.context;
    const mapped = isMapped(record, options);
    if (!mapped && isPlainEvent(record, options)) return draft(record);
    // A flag is about the file at hand, and overrules all. The setting is about one sender among many.
    if (mapped && !options.live) return translateOtherJson(record, options, true);

    if (wrappings < MAX_WRAPPINGS) {
      if ('specversion' in record) return this.translateCloudEvent(record, wrappings);
      // A hit from Elasticsearch, or an event from Amazon EventBridge.
      const inner = record._source ?? ('detail-type' in record ? record.detail : undefined);
      if (isObject(inner)) return this.translate(inner, wrappings + 1);
    }
    const provider = this.providerOf(record);
    // A shipper's ECS that has no category yet is only a wrapping for the line.
    const mayWrapLine = provider ? provider === ecs && !at(record, 'event.category') : !mapped && !record.ip;
    return (
      (mayWrapLine ? this.logs.readWrapped(record) : undefined) ??
      provider?.translate(record) ??
      translateOtherJson(record, options, mapped)
    );
  }

  private translateCloudEvent(envelope: JsonObject, wrappings: number): Translation {
    const data = dataOf(envelope);
    const type = textOf(envelope.type);
    const aboutLogins = /(?:log|sign).?[io]n|authenticat/i.test(type);
    if (!isObject(data))
      return aboutLogins ? reject('data: is not a JSON object') : notALogin('CloudEvent', type);

    const inner = this.translate(data, wrappings + 1);
    if (inner.kind !== 'draft') return inner;
    const { fields } = inner;
    if (!aboutLogins && isAbsent(fields.outcome) && isAbsent(fields.type))
      return notALogin('CloudEvent', type);
    return draft({
      ...fields,
      id: isAbsent(fields.id) ? envelope.id : fields.id,
      time: isAbsent(fields.time) ? envelope.time : fields.time,
    });
  }
}
