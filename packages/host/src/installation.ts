import { Rulebook } from '#rulebook';
import { describeError, type Logger, OperatorError, type Settings } from '#runtime';
import {
  connectDatabase,
  type DatabaseOptions,
  MAX_DEFAULT_POOL_SIZE,
  migrate,
  startEmbeddedPostgres,
} from '#store';
import type { Installation } from './context.js';
import { loadSecrets } from './secrets.js';

export interface OpenInstallation extends Installation {
  close(): Promise<void>;
}

function databaseOptions(settings: Settings, services: string[] | undefined): DatabaseOptions {
  // A stage holds one transaction at a time, while the API answers many requests at once.
  const needed = services?.reduce((sum, name) => sum + (name === 'api' ? 8 : 4), 0) ?? Infinity;
  const options = {
    poolSize: settings.DATABASE_POOL_SIZE ?? Math.min(needed, MAX_DEFAULT_POOL_SIZE),
    timeoutMs: settings.DATABASE_TIMEOUT_SECONDS * 1000,
  };
  if (settings.DATABASE_URL === undefined) return options;
  return { ...options, directUrl: settings.DATABASE_DIRECT_URL, caFile: settings.DATABASE_CA_FILE };
}

/** Opens the database, starting the embedded one if need be, and brings its schema up to date. */
export async function openInstallation(
  settings: Settings,
  log: Logger,
  services?: string[],
): Promise<OpenInstallation> {
  const postgres =
    settings.DATABASE_URL === undefined
      ? await startEmbeddedPostgres(settings.PORCHLIGHT_DATA_DIR, log)
      : { url: settings.DATABASE_URL, stop: () => undefined };
  const db = connectDatabase(postgres.url, log, databaseOptions(settings, services));
  const close = async (): Promise<void> => {
    await db.close();
    await postgres.stop();
  };

  try {
    await migrate(db, log);
    const rules = new Rulebook(db, settings, log);
    return { settings, log, db, rules, secrets: await loadSecrets(db, settings, log), close };
  } catch (error) {
    await close();
    if (error instanceof OperatorError) throw error;
    const setting = settings.DATABASE_URL === undefined ? 'PORCHLIGHT_DATA_DIR' : 'DATABASE_URL';
    const cause = describeError(error);
    const hint = /self-signed|unable to (verify|get)/.test(cause)
      ? '. Name its authority in DATABASE_CA_FILE'
      : '';
    throw new OperatorError(`${setting} names a database that cannot be used: ${cause}${hint}`);
  }
}
