import { connect, isIP, type Socket } from 'node:net';
import { connect as connectTls, type ConnectionOptions } from 'node:tls';
import kafkajs, { type KafkaConfig } from 'kafkajs';
import type { Settings } from '#runtime';
import { tlsOf } from './tls.js';

export interface Connections {
  config: KafkaConfig;
  /** Ends every connection at once. kafkajs's own `disconnect` waits for answers that may never come. */
  destroy(): void;
}

/** Makes the options of kafkajs clients. */
export class ConnectionFactory {
  readonly #seeds: string[];
  readonly #tls: ConnectionOptions | undefined;
  readonly #sasl: KafkaConfig['sasl'];
  /** The cluster's brokers as last seen, so that a new client can start while the configured ones are down. */
  known: string[] = [];

  constructor(settings: Settings, sasl?: KafkaConfig['sasl']) {
    this.#seeds = settings.KAFKA_BROKERS ?? [];
    this.#tls = tlsOf(settings);
    this.#sasl = sasl;
  }

  open(): Connections {
    const sockets = new Set<Socket>();
    let closed = false;
    const all = [...new Set([...this.#seeds, ...this.known])];
    const first = Math.floor(Math.random() * all.length);
    const config: KafkaConfig = {
      clientId: 'porchlight',
      // kafkajs retries a socket that is refused to it, on timers that outlive the client. An empty list stops it.
      brokers: () => (closed ? [] : [...all.slice(first), ...all.slice(0, first)]),
      sasl: this.#sasl,
      connectionTimeout: 3000,
      // Callers have deadlines of their own, and these would cost ten timers a second for each connection.
      enforceRequestTimeout: false,
      // Enough to try each broker once. All are spelled out, because NODE_ENV=test changes the defaults.
      retry: { retries: all.length, initialRetryTime: 50, maxRetryTime: 200, factor: 0.2, multiplier: 2 },
      logLevel: kafkajs.logLevel.NOTHING,
      socketFactory: ({ host, port, onConnect }) => {
        if (closed) throw new Error('the client was closed');
        const socket = this.#tls
          ? connectTls({ host, port, servername: isIP(host) ? undefined : host, ...this.#tls }, onConnect)
          : connect({ host, port }, onConnect);
        sockets.add(socket);
        socket.once('close', () => sockets.delete(socket));
        return socket.setNoDelay().setKeepAlive(true, 30_000);
      },
    };
    return {
      config,
      destroy() {
        closed = true;
        for (const socket of sockets) socket.destroy(new Error('the client was closed'));
      },
    };
  }
}
