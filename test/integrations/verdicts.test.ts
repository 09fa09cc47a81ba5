import { execFileSync } from 'node:child_process';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { ocsfLineOf } from '#accounts';
import { ACTIONS } from '#detection';
import { describeWithKafka, readTopic, uniqueKafkaEnv } from '../support/kafka.js';
import { ago, atHome, history, intruder, strangerFailure } from '../support/logins.js';
import { type Porchlight, startPorchlight } from '../support/porchlight.js';
import { snippets } from '../support/snippets.js';
import { until } from '../support/until.js';
import { OCSF_PYTHON } from './support/ocsf-schema.js';

const PRINT_SCHEMA = `
import json, ocsf_json_schema as ocsf
schema = ocsf.get_ocsf_schema(version='1.6.0')
check = ocsf.OcsfJsonSchemaEmbedded(schema).get_class_schema(class_name='authentication', profiles=['security_control'])
print(json.dumps([check, schema['classes']['authentication']['attributes']]))`;
const [schema, attributes] = JSON.parse(
  execFileSync(OCSF_PYTHON, ['-c', PRINT_SCHEMA], { maxBuffer: 2 ** 26 }).toString(),
);
const validate = new Ajv2020({
  strict: false,
  validateFormats: false,
  unicodeRegExp: false,
  inlineRefs: false,
}).compile(schema);

function expectOcsf(event: any) {
  expect(validate(event) || validate.errors).toBe(true);
  // JSON Schema cannot say that a caption must be the one of its id. Beside 99, "other", it is free.
  for (const name of ['severity', 'status', 'action', 'disposition']) {
    const id = event[`${name}_id`];
    if (id !== undefined && id !== 99) expect(event[name]).toBe(attributes[`${name}_id`].enum[id].caption);
  }
}

const EVENTS = [
  ...history('ana'),
  strangerFailure('ana', { time: ago(3) }),
  intruder('ana', { id: 'intruder', time: ago(2) }),
  intruder('ana', { id: 'intruder', time: ago(2) }),
  { outcome: 'failure', reason: 'unknown_user', username: 'Tr0ub4dor', ip: '2001:db8::1' },
  { outcome: 'failure', ip: '10.0.0.1' },
  { outcome: 'success', username: 'Zoë "z"\n', ip: '62.156.6.10' },
  atHome('ben', { actor: 'sam' }),
  { type: 'password_changed', userId: 'ben' },
];
const VERDICTS = EVENTS.length - 2;
const byText = (items: object[]) => items.map((item) => JSON.stringify(item)).sort();

describeWithKafka('the topic of verdicts', () => {
  let node: Porchlight;
  afterEach(() => node?.stop());

  async function publishAll(KAFKA_VERDICTS_FORMAT: string) {
    const env = uniqueKafkaEnv();
    const KAFKA_VERDICTS_TOPIC = `${env.KAFKA_PREFIX}.verdicts`;
    node = await startPorchlight({ env: { ...env, KAFKA_VERDICTS_TOPIC, KAFKA_VERDICTS_FORMAT } });
    await node.publish(EVENTS);
    await until(async () => (await node.api('GET', '/v1/logins')).body.items.length === VERDICTS);
    const records = await readTopic(KAFKA_VERDICTS_TOPIC, VERDICTS);
    expect(JSON.stringify(records)).not.toMatch(/Tr0ub4dor|ana-intruder/i);
    expect(records.find(({ value }) => value.includes('"intruder"'))!.key).toBe('id:ana');
    // A slow send may be repeated, with the same content.
    return [...new Set(records.map(({ value }) => value))].map((value) => JSON.parse(value));
  }

  async function exported(query = '') {
    const response = await fetch(`${node.url}/v1/logins.ocsf${query}`, {
      headers: { authorization: `Bearer ${node.apiKey}` },
    });
    return (await response.text())
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  }

  test('holds what the search finds, with the app', async () => {
    const published = await publishAll('json');
    const { items } = (await node.api('GET', '/v1/logins')).body;
    expect(published).toHaveLength(VERDICTS);
    expect(published).toEqual(expect.arrayContaining(items.map((item) => ({ app: 'default', ...item }))));
  });

  test("holds the export's OCSF events, which fit the schema", async () => {
    const published = await publishAll('ocsf');
    published.forEach(expectOcsf);
    expect(byText(published)).toEqual(byText(await exported()));
    expect(await exported('?action=verify')).toMatchObject([
      {
        type_uid: 300201,
        user: { uid: 'ana' },
        src_endpoint: { ip: '191.180.147.10', location: { country: 'BR' } },
        status: 'Success',
        is_alert: true,
        risk_details: expect.stringContaining('new_device'),
      },
    ]);
    expect(await exported('?ip=192.0.2.1')).toEqual([]);
  });
});

test('every action and kind of event fits the schema, also with nothing else known', () => {
  const nothing: any = new Proxy(
    { id: 'e1', time: new Date() },
    { get: (known, name) => known[name] ?? null },
  );
  for (const action of [...ACTIONS, null]) {
    for (const type of ['login', 'refusal', 'logout', 'activity']) {
      const more = { action, type, decidingRule: action && 'office' };
      expectOcsf(JSON.parse(ocsfLineOf('shop', Object.setPrototypeOf(more, nothing))));
    }
  }
});

test("the manual's example fits the schema, and the schema refuses what does not", () => {
  const example = JSON.parse(snippets('docs/siem.md').find(({ language }) => language === 'json')!.code);
  expectOcsf(example);
  for (const fault of [{ user: {} }, { verdict: 'allow' }, { action_id: 7 }, { time: 'now' }]) {
    expect(validate({ ...example, ...fault })).toBe(false);
  }
});
