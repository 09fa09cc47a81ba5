import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import kafkajs from 'kafkajs';
import { useBuses } from '../support/bus.js';
import { describeIf, uniqueKafkaEnv, withAdmin } from '../support/kafka.js';
import { freePorts } from '../support/servers/kafka-config.js';
import { startJvmKafka } from '../support/servers/kafka-jvm.js';
import { hasJvm } from '../support/servers/kafka.js';
import { until } from '../support/until.js';

const open = useBuses();

test.each([
  [{ KAFKA_BROKERS: 'localhost' }, 'KAFKA_BROKERS must be a list of host:port'],
  [{ KAFKA_EVENTS_TOPIC: 'log ins' }, 'KAFKA_EVENTS_TOPIC must be'],
  [{ KAFKA_REJECTED_TOPIC: 'login-events' }, 'give login-events two uses'],
  [{ KAFKA_SASL_USERNAME: 'ann' }, 'KAFKA_SASL_PASSWORD must be set together'],
  [{ KAFKA_TLS_CA_FILE: 'package.json' }, 'KAFKA_TLS_CA_FILE cannot be used: it is not in PEM format'],
])('%j stops the start', async (env, message) => {
  const [port] = await freePorts(1);
  await expect(open({ KAFKA_BROKERS: `127.0.0.1:${port}`, ...env })).rejects.toThrow(message);
});

const canRun = hasJvm() && spawnSync('openssl', ['version']).status === 0;

describeIf(canRun, 'Java 17, Maven or openssl is not installed', 'a broker with TLS, SASL and rights', () => {
  let folder: string, cert: string, key: string, saslPort: number, tlsPort: number;
  let kafka: Awaited<ReturnType<typeof startJvmKafka>>;

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'porchlight-tls-'));
    [cert, key] = [join(folder, 'cert.pem'), join(folder, 'key.pem')];
    const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
    execFileSync('openssl', [...request.split(' '), '-out', cert, '-keyout', key], { stdio: 'ignore' });
    const pem = (file: string) => readFileSync(file, 'utf8').replaceAll('\n', '\\n');
    [saslPort, tlsPort] = await freePorts(2);
    const more = `,SASL_SSL://127.0.0.1:${saslPort},SSL://127.0.0.1:${tlsPort}`;
    const jaas = (mechanism: string) => `listener.name.sasl_ssl.${mechanism}.sasl.jaas.config`;
    const scram = 'org.apache.kafka.common.security.scram.ScramLoginModule required;';
    kafka = await startJvmKafka({
      formatArgs: ['256', '512'].flatMap((bits) => [
        '--add-scram',
        `SCRAM-SHA-${bits}=[name=ann,password=secret]`,
      ]),
      configure: (base) => ({
        ...base,
        listeners: base.listeners + more,
        'advertised.listeners': base['advertised.listeners'] + more,
        'listener.security.protocol.map': `${base['listener.security.protocol.map']},SASL_SSL:SASL_SSL,SSL:SSL`,
        'ssl.keystore.type': 'PEM',
        'ssl.keystore.key': pem(key),
        'ssl.keystore.certificate.chain': pem(cert),
        'ssl.truststore.type': 'PEM',
        'ssl.truststore.certificates': pem(cert),
        'ssl.client.auth': 'required',
        'sasl.enabled.mechanisms': 'PLAIN,SCRAM-SHA-256,SCRAM-SHA-512',
        [jaas('plain')]:
          'org.apache.kafka.common.security.plain.PlainLoginModule required user_ann="secret" user_bob="secret";',
        [jaas('scram-sha-256')]: scram,
        [jaas('scram-sha-512')]: scram,
        'authorizer.class.name': 'org.apache.kafka.metadata.authorizer.StandardAuthorizer',
        'super.users': 'User:ANONYMOUS;User:ann;User:CN=test',
      }),
    });
  }, 600_000);
  afterAll(async () => {
    await kafka?.stop();
    rmSync(folder, { recursive: true });
  });

  const saslEnv = (mechanism: string, username = 'ann'): Record<string, string> => ({
    ...uniqueKafkaEnv([`127.0.0.1:${saslPort}`]),
    KAFKA_PARTITIONS: '1',
    KAFKA_TLS_CA_FILE: cert,
    KAFKA_SASL_MECHANISM: mechanism,
    KAFKA_SASL_USERNAME: username,
    KAFKA_SASL_PASSWORD: 'secret',
  });

  async function expectRoundTrip(env: Record<string, string>) {
    const { bus, topics, read } = await open(env);
    await bus.publish(topics.events, [{ value: 'hello' }]);
    expect(await (await read()).items(1)).toMatchObject([{ text: 'hello' }]);
  }

  test.each(['PLAIN', 'scram-sha-256', 'scram-sha-512'])('takes %s over TLS', (mechanism) =>
    expectRoundTrip(saslEnv(mechanism)),
  );

  test('takes a client certificate', () =>
    expectRoundTrip({
      ...uniqueKafkaEnv([`127.0.0.1:${tlsPort}`]),
      KAFKA_TLS_CA_FILE: cert,
      KAFKA_TLS_CERT_FILE: cert,
      KAFKA_TLS_KEY_FILE: key,
    }));

  test.each([
    [{ KAFKA_SASL_PASSWORD: 'wrong' }, /refused the login.*KAFKA_SASL_/],
    [{ KAFKA_TLS: 'true', KAFKA_TLS_CA_FILE: '' }, /KAFKA_BROKERS.*self-signed certificate/],
    [{ KAFKA_REPLICATION_FACTOR: '3' }, /refused the topic.*KAFKA_REPLICATION_FACTOR/],
    [{ KAFKA_SASL_USERNAME: 'bob' }, /refused the topic .*login-events.*let that user create topics/],
  ])('%j stops the start', async (env, message) => {
    await expect(open({ ...saslEnv('plain'), ...env })).rejects.toThrow(message);
  });

  test('needs only the rights to read and write, once the topics exist', async () => {
    const env = saslEnv('plain');
    await open(env);
    const { AclOperationTypes: may, AclResourceTypes: on } = kafkajs;
    const acl = [
      [may.READ, on.TOPIC],
      [may.WRITE, on.TOPIC],
      [may.READ, on.GROUP],
    ].map(([operation, resourceType]) => ({
      operation,
      resourceType,
      resourceName: env.KAFKA_PREFIX,
      resourcePatternType: kafkajs.ResourcePatternTypes.PREFIXED,
      permissionType: kafkajs.AclPermissionTypes.ALLOW,
      principal: 'User:bob',
      host: '*',
    }));
    await withAdmin((admin) => admin.createAcls({ acl }), kafka.brokers);
    await until(() => open({ ...env, KAFKA_SASL_USERNAME: 'bob' }));
    await expectRoundTrip({ ...env, KAFKA_SASL_USERNAME: 'bob' });
  });
});
