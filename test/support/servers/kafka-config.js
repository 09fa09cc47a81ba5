import { once } from 'node:events';
import { createServer } from 'node:net';

/**
 * Ports that are free now. They are taken from below the range that the system hands out by itself, because a
 * broker needs seconds to bind them, and must find them free again after a restart.
 */
export async function freePorts(count) {
  const ports = new Set();
  for (let tries = 0; ports.size < count; tries++) {
    if (tries === 1000) throw new Error('found no free port');
    const port = 20_000 + Math.floor(Math.random() * 12_000);
    const server = createServer().listen(port, '127.0.0.1');
    await once(server, 'listening').then(
      () => once(server.close(), 'close').then(() => ports.add(port)),
      () => {},
    );
  }
  return [...ports];
}

/** A small KRaft node that is both broker and controller. */
export function brokerProperties({ id, port, peerPort, controllerPort }, nodes, host = '127.0.0.1') {
  return {
    'node.id': id,
    'process.roles': 'broker,controller',
    'controller.quorum.voters': nodes.map((node) => `${node.id}@127.0.0.1:${node.controllerPort}`).join(),
    listeners: `PLAINTEXT://${host}:${port},PEER://127.0.0.1:${peerPort},CONTROLLER://127.0.0.1:${controllerPort}`,
    'advertised.listeners': `PLAINTEXT://127.0.0.1:${port},PEER://127.0.0.1:${peerPort}`,
    'listener.security.protocol.map': 'PLAINTEXT:PLAINTEXT,PEER:PLAINTEXT,CONTROLLER:PLAINTEXT',
    'controller.listener.names': 'CONTROLLER',
    'inter.broker.listener.name': 'PEER',
    'offsets.topic.num.partitions': nodes.length,
    'offsets.topic.replication.factor': nodes.length,
    'transaction.state.log.num.partitions': 1,
    'transaction.state.log.replication.factor': nodes.length,
    'transaction.state.log.min.isr': 1,
    'min.insync.replicas': Math.min(2, nodes.length),
    'group.initial.rebalance.delay.ms': 0,
    'group.min.session.timeout.ms': 2000,
    'log.cleaner.dedupe.buffer.size': 4 * 2 ** 20,
    'log.cleaner.backoff.ms': 500,
    'log.index.size.max.bytes': 2 ** 20,
  };
}
