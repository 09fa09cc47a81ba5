import { describeError, type Logger, OperatorError, type Settings } from '#runtime';
import { connectDatabase, migrate, startEmbeddedPostgres } from '#store';
import type { Installation } from './context.js';
import { loadSecrets } from './secrets.js';

export interface OpenInstallation extends Installation {
  close(): Promise<void>;
}

/** Opens the database, starting the embedded one if need be, and brings its schema up to date. */
export async function openInstallation(settings: Settings, log: Logger): Promise<OpenInstallation> {
  const postgres =
    settings.DATABASE_URL === undefined
      ? await startEmbeddedPostgres(settings.PORCHLIGHT_DATA_DIR, log)
      : { url: settings.DATABASE_URL, stop: () => undefined };
  const db = connectDatabase(postgres.url, log);
  const close = async (): Promise<void> => {
    await db.close();
    await postgres.stop();
  };

  try {
    await migrate(db);
    return { settings, log, db, secrets: await loadSecrets(db, settings, log), close };
  } catch (error) {
    await close();
    if (error instanceof OperatorError) throw error;
    const setting = settings.DATABASE_URL === undefined ? 'PORCHLIGHT_DATA_DIR' : 'DATABASE_URL';
    throw new OperatorError(`${setting} names a database that cannot be used: ${describeError(error)}`);
  }
}
