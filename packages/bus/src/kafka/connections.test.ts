import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import kafkajs from 'kafkajs';
import { readSettings } from '#runtime';
import { ConnectionFactory } from './connections.js';

test('a client that is destroyed while it connects does not connect again', async () => {
  const silent = createServer((socket) => socket.on('error', () => undefined).resume());
  await once(silent.listen(0, '127.0.0.1'), 'listening');
  const KAFKA_BROKERS = `127.0.0.1:${(silent.address() as AddressInfo).port}`;
  const { config, destroy } = new ConnectionFactory(readSettings({ KAFKA_BROKERS })).open();
  let attempts = 0;
  const socketFactory: typeof config.socketFactory = (target) => {
    attempts++;
    return config.socketFactory!(target);
  };
  try {
    const connecting = new kafkajs.Kafka({ ...config, socketFactory }).admin().connect();
    await once(silent, 'connection');
    destroy();
    await expect(connecting).rejects.toThrow();
    expect(attempts).toBe(1);
  } finally {
    await once(silent.close(), 'close');
  }
});
