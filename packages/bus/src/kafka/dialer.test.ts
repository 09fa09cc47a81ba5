import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import kafkajs from 'kafkajs';
import { readSettings } from '#runtime';
import { Dialer } from './dialer.js';

test('a client that is hung up on while it connects does not dial again', async () => {
  const silent = createServer((socket) => socket.on('error', () => undefined).resume());
  await once(silent.listen(0, '127.0.0.1'), 'listening');
  const KAFKA_BROKERS = `127.0.0.1:${(silent.address() as AddressInfo).port}`;
  const { config, hangUp } = new Dialer(readSettings({ KAFKA_BROKERS })).open();
  let dials = 0;
  const socketFactory: typeof config.socketFactory = (target) => {
    dials++;
    return config.socketFactory!(target);
  };
  try {
    const connecting = new kafkajs.Kafka({ ...config, socketFactory }).admin().connect();
    await once(silent, 'connection');
    hangUp();
    await expect(connecting).rejects.toThrow();
    expect(dials).toBe(1);
  } finally {
    await once(silent.close(), 'close');
  }
});
