import pg from 'pg';
import { pino } from 'pino';
import { startEmbeddedPostgres } from '../../../dist/packages/store/src/embedded/index.js';
import { createScratchFolder } from './scratch.js';

export async function runSql(url, ...statements) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    for (const statement of statements) await client.query(statement);
  } finally {
    await client.end();
  }
}

/** A throwaway Postgres with the embedded node's settings. It comes back on its port if it is killed. */
export async function startPostgres({ durable = true } = {}) {
  const folder = createScratchFolder('postgres', 'QUIT');
  const server = await startEmbeddedPostgres(folder.path, pino({ level: 'silent' })).catch(async (error) => {
    await folder.remove();
    throw error;
  });
  if (!durable) await runSql(server.url, 'alter system set fsync = off', 'select pg_reload_conf()');
  return {
    url: server.url,
    dataDir: folder.path,
    async stop() {
      await server.stop();
      await folder.remove();
    },
  };
}
