import { execFile, spawn } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { brokerProperties, freePorts } from './kafka-config.js';
import { createScratchFolder } from './scratch.js';

const run = promisify(execFile);
const PROJECT = join(import.meta.dirname, '../../../infra/kafka');
const POM = join(PROJECT, 'pom.xml');
const START_WITHIN_MS = 180_000;
export const QUICK_JVM = ['-Xmx384m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-XX:-UsePerfData'];

export const kafkaVersion = () => /<kafka\.version>(.+?)</.exec(fs.readFileSync(POM, 'utf8'))[1];

/** The jars of Apache Kafka, which Maven fetches on first use. */
export async function kafkaClasspath() {
  const hash = createHash('sha256').update(fs.readFileSync(POM)).digest('hex').slice(0, 12);
  const file = join(PROJECT, 'target', `classpath-${hash}.txt`);
  const read = () => fs.readFileSync(file, 'utf8').trim();
  if (!fs.existsSync(file) || !read().split(delimiter).every(fs.existsSync)) {
    const partial = `${file}.${process.pid}`;
    await run('mvn', [
      '-q',
      '-B',
      '-f',
      POM,
      'dependency:build-classpath',
      `-Dmdep.outputFile=${partial}`,
    ]).catch((error) => Promise.reject(new Error(`Maven could not fetch Kafka: ${error.stdout}`)));
    fs.renameSync(partial, file);
  }
  return read();
}

function createNode(base, javaArgs) {
  let child;
  const isRunning = () => child !== undefined && (child.exitCode ?? child.signalCode) === null;
  return {
    async start() {
      const log = fs.openSync(`${base}.log`, 'w');
      child = spawn('java', [...javaArgs, 'kafka.Kafka', `${base}.properties`], {
        stdio: ['ignore', log, log],
      });
      fs.closeSync(log);
      fs.writeFileSync(`${base}.pid`, String(child.pid));
      const output = () => fs.readFileSync(`${base}.log`, 'utf8');
      for (const deadline = Date.now() + START_WITHIN_MS; !output().includes('Kafka Server started');) {
        if (!isRunning() || Date.now() > deadline)
          throw new Error(`Kafka did not start:\n${output().slice(-4000)}`);
        await sleep(100);
      }
    },
    async kill(signal = 'SIGKILL') {
      if (isRunning()) await Promise.all([once(child, 'exit'), child.kill(signal)]);
      fs.rmSync(`${base}.pid`, { force: true });
    },
  };
}

/**
 * A KRaft cluster of real brokers on loopback: `{brokers, nodes, stop()}`. Each of `nodes` has `id`, `dataDir`,
 * `kill(signal?)` and `start()`. `configure` may change each node's properties.
 */
export async function startJvmKafka({
  size = 1,
  jvmFlags = QUICK_JVM,
  configure = (properties) => properties,
  formatArgs = [],
} = {}) {
  const javaArgs = [
    '-cp',
    await kafkaClasspath(),
    '-Dorg.slf4j.simpleLogger.defaultLogLevel=warn',
    '-Dorg.slf4j.simpleLogger.log.kafka.server.KafkaRaftServer=info',
  ];
  const folder = createScratchFolder('kafka', 'KILL');
  const ports = await freePorts(size * 3);
  const addresses = Array.from({ length: size }, (_, index) => {
    const [port, peerPort, controllerPort] = ports.slice(index * 3);
    return { id: index + 1, port, peerPort, controllerPort, dataDir: join(folder.path, `node-${index + 1}`) };
  });
  const nodes = addresses.map((node) => ({
    ...node,
    ...createNode(node.dataDir, [...jvmFlags, ...javaArgs]),
  }));
  const clusterId = `k${randomBytes(16).toString('base64url').slice(1)}`;

  async function formatAndStart(node) {
    const properties = configure({ ...brokerProperties(node, nodes), 'log.dirs': node.dataDir });
    const file = `${node.dataDir}.properties`;
    fs.writeFileSync(
      file,
      Object.entries(properties)
        .map(([name, value]) => `${name}=${value}\n`)
        .join(''),
    );
    const format = ['kafka.tools.StorageTool', 'format', '-t', clusterId, '-c', file, ...formatArgs];
    await run('java', [...QUICK_JVM, ...javaArgs, ...format]);
    await node.start();
  }

  async function stop() {
    await Promise.all(nodes.map((node) => node.kill()));
    await folder.remove();
  }

  const failure = (await Promise.allSettled(nodes.map(formatAndStart))).find(({ reason }) => reason);
  if (failure) {
    await stop();
    throw failure.reason;
  }
  return { brokers: nodes.map(({ port }) => `127.0.0.1:${port}`), nodes, stop };
}
