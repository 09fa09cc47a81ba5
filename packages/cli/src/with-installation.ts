import { resolve } from 'node:path';
import type { Installation } from '#host';
import { createLogger, OperatorError, readSettings } from '#runtime';

/** Opens the database for one command, beside a running server or without one. */
export async function withInstallation(work: (installation: Installation) => Promise<void>): Promise<void> {
  const settings = readSettings();
  const { openInstallation } = await import('#host');
  const installation = await openInstallation(settings, createLogger('warn', process.stderr));
  try {
    await work(installation);
  } finally {
    await installation.close();
  }
}

/** In the wrong folder, a new database would be made, with keys that no server knows. */
export async function withExistingInstallation(
  work: (installation: Installation) => Promise<void>,
): Promise<void> {
  const { DATABASE_URL, PORCHLIGHT_DATA_DIR } = readSettings();
  const { hasEmbeddedPostgres } = await import('#store');
  if (DATABASE_URL === undefined && !hasEmbeddedPostgres(PORCHLIGHT_DATA_DIR)) {
    throw new OperatorError(
      `there is no database in ${resolve(PORCHLIGHT_DATA_DIR)}: run this where \`porchlight serve\` has run, ` +
        'or set the same DATABASE_URL or PORCHLIGHT_DATA_DIR',
    );
  }
  await withInstallation(work);
}
