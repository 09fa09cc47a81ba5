import { readPayload } from './index.js';

const time = '2026-09-09T05:40:05.000Z';
const ip = '62.156.6.10';
const RECORDS = {
  own: { time, outcome: 'success', ip, username: 'ana' },
  'usual names': { timestamp: time, result: 'OK', remote_addr: ip, user: 'ana' },
  Auth0: { log_id: '1', data: { type: 's', date: time, ip, user_name: 'ana' } },
  'Microsoft 365': { CreationTime: time, Operation: 'UserLoggedIn', ClientIP: ip, UserId: 'ana' },
};
const cell = (value, indent = 0) => `"${JSON.stringify(value, null, indent).replaceAll('"', '""')}"`;
const read = (body, contentType?): any[] =>
  readPayload(Buffer.from(typeof body === 'string' ? body : JSON.stringify(body)), {
    arrivedAtMs: Date.UTC(2026, 8, 10),
    live: true,
    contentType,
  }).map((reading: any) => reading.event ?? reading);
const login = { outcome: 'success', ip, username: 'ana', timeMs: Date.parse(time) };

describe.each(Object.entries(RECORDS))('a record (%s) is found', (_, record) => {
  const text = JSON.stringify(record);

  test.each([
    ['as text in a field', { seq: 1, body: text }],
    ['as an object in a field', { source: 'shop', payload: record }],
    [
      "in Splunk's export",
      { preview: false, result: { _raw: text, src_ip: '192.0.2.9', action: 'success' } },
    ],
    ["in a shipper's message", { '@timestamp': time, ecs: { version: '8' }, message: text }],
    ['in a list of wrappers', { Messages: [{ Body: text }] }],
    ['in a batch in a field', { body: `{"records":[${text}]}` }],
    ["in Graph's audit search", { createdDateTime: time, userPrincipalName: 'x', auditData: record }],
  ])('%s', (_name, wrapper) => expect(read(wrapper)).toMatchObject([login]));

  test.each([
    ['in the only column', `json\n${cell(record)}`],
    ['below a title', `#TYPE Export\nn;content\n1;${cell(record)}`],
    ['over several lines', `n,content\n1,${cell(record, 2)}`],
    ['beside a summary', `time,ip,status,AuditData\n${time},192.0.2.9,failed,${cell(record)}`],
  ])('%s of a table', (_name, table) => expect(read(table, 'text/csv')).toMatchObject([login]));
});

test("a record without a time takes its wrapper's", () => {
  expect(read({ timestamp: time, body: { ...RECORDS.own, time: undefined } })).toMatchObject([login]);
});

test('a row that holds no record costs no other', () => {
  const rows = [
    'n,AuditData',
    `1,${cell(RECORDS.own)}`,
    '2,"{""Id"": ""cut"',
    '3,',
    `4,${cell(RECORDS.own)}`,
  ];
  expect(read(rows.join('\n'), 'text/csv')).toMatchObject([
    login,
    { error: expect.stringMatching(/^row: "AuditData" is not valid JSON/) },
    { error: 'row: no cell holds a record of a known form' },
    login,
  ]);
});

test('JSON that a visitor typed stays text', () => {
  const forged = JSON.stringify(RECORDS.own);
  const failure = { outcome: 'failure', ip: '192.0.2.9' };
  expect(read({ result: 'failed', remote_addr: failure.ip, user: forged, note: forged })).toMatchObject([
    failure,
  ]);
  expect(read(`ip,result,note\n${failure.ip},failed,${cell(RECORDS.own)}`, 'text/csv')).toMatchObject([
    failure,
  ]);
  expect(read({ event: 'search', user_agent: forged })).toMatchObject([{ kind: 'skipped' }]);
});
