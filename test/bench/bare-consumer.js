// The baseline: a kafkajs consumer that only parses events and batch-inserts them into a table without indexes.
import kafkajs from 'kafkajs';
import pg from 'pg';

const [brokers, topic, count, databaseUrl] = process.argv.slice(2);
const FIELDS = [
  'id',
  'time',
  'outcome',
  'reason',
  'userId',
  'username',
  'email',
  'ip',
  'userAgent',
  'deviceId',
  'sessionId',
];
const typeOf = (field) => (field === 'time' ? 'timestamptz' : 'text');

const pool = new pg.Pool({ connectionString: databaseUrl });
await pool.query(`create table bare (${FIELDS.map((field) => `"${field}" ${typeOf(field)}`)})`);
const insert = `insert into bare select * from unnest(${FIELDS.map((field, index) => `$${index + 1}::${typeOf(field)}[]`)})`;

const kafka = new kafkajs.Kafka({ brokers: brokers.split(','), logLevel: kafkajs.logLevel.NOTHING });
const consumer = kafka.consumer({ groupId: `bare-${topic}` });
await consumer.connect();
await consumer.subscribe({ topic, fromBeginning: true });
consumer.on(consumer.events.GROUP_JOIN, () => console.log('{"ready":true}'));

let stored = 0;
await consumer.run({
  async eachBatch({ batch }) {
    const events = batch.messages.map(({ value }) => JSON.parse(value));
    await pool.query(
      insert,
      FIELDS.map((field) => events.map((event) => event[field])),
    );
    stored += events.length;
    if (stored >= Number(count)) process.exit(0);
  },
});
