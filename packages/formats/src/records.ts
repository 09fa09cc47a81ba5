import { isAbsent, isObject, parseJson, type JsonObject } from '#events';
import { isMapped, isPlainEvent, planFor, translateOtherJson } from './columns/json.js';
import { draft, reject } from './draft.js';
import type { Context, Emit, Translation } from './draft.js';
import { LogReader } from './logs/lines.js';
import type { InputOptions } from './options.js';
import { at, listAt, textOf } from './paths.js';
import { auth0 } from './providers/auth0.js';
import { ecs } from './providers/ecs.js';
import { entra } from './providers/entra.js';
import { google } from './providers/google.js';
import { keycloak } from './providers/keycloak.js';
import { microsoft365 } from './providers/microsoft-365.js';
import { ocsf } from './providers/ocsf.js';
import { okta } from './providers/okta.js';
import { notALogin, type Provider } from './providers/provider.js';
import { contentsOf, hasOriginal, readsAsLogin, isJsonText } from './wrappers.js';

const MAX_WRAPPINGS = 3;
const PROVIDERS = new Map<string, Provider>(
  Object.entries({ okta, ocsf, auth0, keycloak, microsoft365, google, entra, ecs }),
);
const ALL_PROVIDERS = [...PROVIDERS.values()];
const isProviders = (record: JsonObject): boolean =>
  ALL_PROVIDERS.some((provider) => provider.recognises(record));

/** Where Azure, Graph, Auth0, Okta's hooks, Google, Elasticsearch and home-made exports keep a batch. */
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
  // Google's `events` are the steps of one activity.
  if (google.recognises(value)) return undefined;
  // An empty page of its Reports API has no list.
  if (value.kind === 'admin#reports#activities') return listAt(value, 'items');
  const lists = BATCH_PATHS.map((path) => at(value, path));
  return lists.find(
    (list): list is unknown[] => Array.isArray(list) && (list.length === 0 || list.some(isObject)),
  );
}

/** What a hit from Elasticsearch or an event from Amazon EventBridge holds. */
const hitOf = (record: JsonObject): unknown =>
  record._source ?? ('detail-type' in record ? record.detail : undefined);

/** It is Porchlight's own event, or the mapping is for it, so nothing inside it need be looked for. */
const isMeant = (record: JsonObject, options: InputOptions): boolean =>
  isPlainEvent(record, options) ||
  (isMapped(record, options) && !(options.live && (isProviders(record) || isObject(hitOf(record)))));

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

  constructor(
    private readonly context: Context,
    private readonly emit: Emit,
  ) {
    this.logs = new LogReader(context, emit);
    this.chosen = PROVIDERS.get(context.options.format ?? 'auto');
  }

  providerOf(record: JsonObject): Provider | undefined {
    return this.chosen ?? ALL_PROVIDERS.find((provider) => provider.recognises(record));
  }

  read(record: unknown, line: number): void {
    const { options } = this.context;
    if (!isObject(record)) this.emit(reject('event: must be a JSON object'), line);
    else if (isMeant(record, options) || !this.readWrapper(record, line)) this.emitRecord(record, line);
  }

  /** Reads the records or the log line that a row or an object wraps. False if it wraps none. */
  readWrapper(wrapper: JsonObject, line: number, wrappings = 0): boolean {
    const records = this.unwrap(wrapper, wrappings);
    if (!records) return this.mayWrapLine(wrapper) && this.logs.readWrapped(wrapper, line);
    const { time } = planFor(wrapper).columns;
    for (const record of records) {
      if (!isObject(record)) this.read(record, line);
      else if (isMeant(record, this.context.options) || !this.readWrapper(record, line, wrappings + 1))
        this.emitRecord(record, line, time === undefined ? undefined : at(wrapper, time));
    }
    return true;
  }

  private emitRecord(record: JsonObject, line: number, wrapperTime?: unknown): void {
    const translation = this.translate(record, 0);
    if (translation.kind === 'draft') {
      if (translation.fields !== record) translation.original = record;
      if (wrapperTime !== undefined && isAbsent(translation.fields.time))
        translation.fields.time = wrapperTime;
    }
    this.emit(translation, line);
  }

  private isKnown(record: JsonObject): boolean {
    return (
      'specversion' in record ||
      isProviders(record) ||
      isPlainEvent(record, this.context.options) ||
      readsAsLogin(record)
    );
  }

  private mayWrapLine(record: JsonObject): boolean {
    const provider = this.providerOf(record);
    // A shipper's ECS that has no category yet is only a wrapping for the line.
    return provider
      ? provider === ecs && !at(record, 'event.category')
      : !record.ip && !('specversion' in record);
  }

  private unwrap(record: JsonObject, wrappings: number): unknown[] | undefined {
    if (wrappings >= MAX_WRAPPINGS) return undefined;
    const hit = hitOf(record);
    if (isObject(hit)) return [hit];
    if (!Object.values(record).some((value) => typeof value === 'object' || isJsonText(value)))
      return undefined;
    const isShipped = ecs.recognises(record) && !at(record, 'event.category') && !at(record, 'event.outcome');
    const isEvent = !isShipped && this.isKnown(record);
    if (isEvent && !hasOriginal(record)) return undefined;
    const isWanted = (item: unknown): boolean =>
      isObject(item) && (this.isKnown(item) || this.unwrap(item, wrappings + 1) !== undefined);
    for (const content of contentsOf(record, isEvent)) {
      const records = recordsIn(content) ?? [content];
      if (records.some(isWanted)) return records;
    }
    return undefined;
  }

  private translate(record: JsonObject, envelopes: number): Translation {
    const { options } = this.context;
    const mapped = isMapped(record, options);
    if (!mapped && isPlainEvent(record, options)) return draft(record);
    // A flag is about the file at hand, and overrules all. The setting is about one sender among many.
    if (mapped && !options.live) return translateOtherJson(record, options, true);
    if ('specversion' in record && envelopes < MAX_WRAPPINGS)
      return this.translateCloudEvent(record, envelopes);
    return this.providerOf(record)?.translate(record) ?? translateOtherJson(record, options, mapped);
  }

  private translateCloudEvent(envelope: JsonObject, envelopes: number): Translation {
    const data = dataOf(envelope);
    const type = textOf(envelope.type);
    const aboutLogins = /(?:log|sign).?[io]n|authenticat/i.test(type);
    if (!isObject(data))
      return aboutLogins ? reject('data: is not a JSON object') : notALogin('CloudEvent', type);

    const [wrapped, ...others] = this.unwrap(data, envelopes) ?? [];
    if (others.length > 0) return reject('data: holds several records; send one a CloudEvent');
    const inner = this.translate(isObject(wrapped) ? wrapped : data, envelopes + 1);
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
