import type { Installation } from '#host';
import { createLogger, readSettings } from '#runtime';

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
