import { spawnSync } from 'node:child_process';
import { kafkaVersion, startJvmKafka } from './kafka-jvm.js';

const runs = (command, ...args) =>
  spawnSync(command, args, { stdio: 'ignore', timeout: 20_000 }).status === 0;

export const hasJvm = () => runs('java', '-version') && runs('mvn', '--version');

/** Where a broker can come from on this machine: `setting`, `docker`, `jvm`, or undefined. */
export function findKafkaSource() {
  if (process.env.TEST_KAFKA_BROKERS) return 'setting';
  if (runs('docker', 'info')) return 'docker';
  return hasJvm() ? 'jvm' : undefined;
}

async function startContainer() {
  const { GenericContainer, Wait } = await import('testcontainers');
  const { brokerProperties, freePorts } = await import('./kafka-config.js');
  const [port] = await freePorts(1);
  const nodes = [{ id: 1, port, peerPort: 19092, controllerPort: 19093 }];
  const properties = brokerProperties(nodes[0], nodes, '0.0.0.0');
  const variables = Object.entries(properties).map(([name, value]) => [
    `KAFKA_${name.toUpperCase().replaceAll('.', '_')}`,
    String(value),
  ]);
  const container = await new GenericContainer(`apache/kafka:${kafkaVersion()}`)
    .withEnvironment(Object.fromEntries(variables))
    .withExposedPorts({ container: port, host: port })
    .withWaitStrategy(Wait.forLogMessage('Kafka Server started'))
    .start();
  return { brokers: [`127.0.0.1:${port}`], stop: () => container.stop() };
}

/** One broker, from the first source that this machine has: `{brokers, stop()}`. */
export async function startKafka(jvmOptions) {
  const source = findKafkaSource();
  if (source === 'setting')
    return { brokers: process.env.TEST_KAFKA_BROKERS.split(','), stop: async () => {} };
  if (source === 'docker') return startContainer();
  if (source === 'jvm') return startJvmKafka(jvmOptions);
  throw new Error('no Kafka: set TEST_KAFKA_BROKERS, start Docker, or install Java 17 and Maven');
}
