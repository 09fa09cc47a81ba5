import { existsSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { step } from './steps.js';
import { CACHE, KEYCLOAK_ARCHIVE, KEYCLOAK_VERSION } from './tools.js';

export const maven = (name, ...args) => step(name, 'packages/keycloak', 'mvn', '-B', '-ntp', ...args);

async function download() {
  // Moved into place only when whole, so that an interrupted run leaves no broken archive.
  const partial = mkdtempSync(join(CACHE, 'download-'));
  try {
    const artifact = `-Dartifact=org.keycloak:keycloak-quarkus-dist:${KEYCLOAK_VERSION}:tar.gz`;
    await maven('Keycloak download', '-q', 'dependency:copy', artifact, `-DoutputDirectory=${partial}`);
    renameSync(join(partial, basename(KEYCLOAK_ARCHIVE)), KEYCLOAK_ARCHIVE);
  } finally {
    rmSync(partial, { recursive: true });
  }
}

let downloading;

/** Puts Keycloak at KEYCLOAK_ARCHIVE. Suites that ask at the same time share one download. */
export async function fetchKeycloak() {
  if (!existsSync(KEYCLOAK_ARCHIVE)) await (downloading ??= download());
}
