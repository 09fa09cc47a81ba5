import { once } from 'node:events';
import { connect } from 'node:net';
import { freePorts } from '../../support/servers/kafka-config.js';
import { QUICK_JVM, startJvmKafka } from '../../support/servers/kafka-jvm.js';
import { int, send, text } from './kafka-proxy.js';

/** Sends AlterClientQuotas, which kafkajs lacks, for Porchlight's client id. */
async function setQuota(broker: string, bytesASecond: number) {
  const [rate, no, one] = [Buffer.alloc(8), Buffer.alloc(1), int(4, 1)];
  rate.writeDoubleBE(bytesASecond);
  const header = [int(2, 49), int(2, 0), one, text('test')];
  const entity = [one, text('client-id'), text('porchlight')];
  const socket = connect(Number(broker.split(':')[1]), '127.0.0.1');
  send(socket, ...header, one, ...entity, one, text('producer_byte_rate'), rate, no, no);
  const [answer] = await once(socket, 'data').finally(() => socket.destroy());
  expect(answer.readInt16BE(16)).toBe(0);
}

/** A real broker with a second listener, which takes tokens that `issuer` made for the audience "kafka". */
export async function startOAuthKafka(issuer: string) {
  const [port] = await freePorts(1);
  const keys = `${issuer}/protocol/openid-connect/certs`;
  const listener = `,OAUTH://127.0.0.1:${port}`;
  const [prefix, classes] = ['listener.name.oauth', 'org.apache.kafka.common.security.oauthbearer'];
  const kafka = await startJvmKafka({
    jvmFlags: [...QUICK_JVM, `-Dorg.apache.kafka.sasl.oauthbearer.allowed.urls=${keys}`],
    configure: (base) => ({
      ...base,
      listeners: base.listeners + listener,
      'advertised.listeners': base['advertised.listeners'] + listener,
      'listener.security.protocol.map': `${base['listener.security.protocol.map']},OAUTH:SASL_PLAINTEXT`,
      'sasl.enabled.mechanisms': 'OAUTHBEARER',
      'sasl.oauthbearer.jwks.endpoint.url': keys,
      'sasl.oauthbearer.expected.issuer': issuer,
      'sasl.oauthbearer.expected.audience': 'kafka',
      'sasl.oauthbearer.clock.skew.seconds': 0,
      // A connection then ends with its token, unless the client brings a new one.
      'connections.max.reauth.ms': 3_600_000,
      [`${prefix}.oauthbearer.sasl.jaas.config`]: `${classes}.OAuthBearerLoginModule required;`,
      [`${prefix}.oauthbearer.sasl.server.callback.handler.class`]: `${classes}.OAuthBearerValidatorCallbackHandler`,
    }),
  });
  return {
    ...kafka,
    oauthBrokers: [`127.0.0.1:${port}`],
    limitProducers: (bytesASecond: number) => setQuota(kafka.brokers[0], bytesASecond),
  };
}
