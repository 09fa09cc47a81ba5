import pg from 'pg';
import type { Database } from './database.js';

const RECONNECT_MS = 1000;

/** One connection for all of a process's LISTENs, opened on first use and reopened when it is lost. */
export function createListener(options: pg.ClientConfig): Pick<Database, 'listen' | 'close'> {
  const subscribers = new Set<{ channel: string; wake: () => void }>();
  let current: { client: pg.Client; ready: Promise<unknown> } | undefined;
  let retry: NodeJS.Timeout | undefined;
  let closed = false;

  function drop(client: pg.Client): void {
    if (current?.client !== client) return;
    current = undefined;
    client.end().catch(() => undefined);
    if (!closed) retry = setTimeout(() => subscribers.forEach(subscribe), RECONNECT_MS);
  }

  function open(): NonNullable<typeof current> {
    const client = new pg.Client(options);
    client.on('error', () => drop(client));
    client.on('notification', ({ channel }) => {
      for (const subscriber of subscribers) if (subscriber.channel === channel) subscriber.wake();
    });
    return { client, ready: client.connect() };
  }

  function subscribe({ channel, wake }: { channel: string; wake: () => void }): void {
    current ??= open();
    const { client } = current;
    current.ready = current.ready.then(() => client.query(`listen ${client.escapeIdentifier(channel)}`));
    current.ready.then(wake, () => drop(client));
  }

  return {
    listen: (channel, wake) => {
      const subscriber = { channel, wake };
      subscribers.add(subscriber);
      subscribe(subscriber);
      return () => subscribers.delete(subscriber);
    },
    close: async () => {
      closed = true;
      clearTimeout(retry);
      await current?.client.end().catch(() => undefined);
    },
  };
}
