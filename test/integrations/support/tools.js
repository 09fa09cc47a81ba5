import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../../..');
export const CACHE = join(ROOT, 'node_modules/.cache/porchlight');
export const VENV = join(CACHE, 'venv');

const pom = readFileSync(join(ROOT, 'packages/keycloak/pom.xml'), 'utf8');
export const KEYCLOAK_VERSION = /<keycloak\.version>(.+?)</.exec(pom)[1];
export const KEYCLOAK_ARCHIVE = join(CACHE, `keycloak-quarkus-dist-${KEYCLOAK_VERSION}.tar.gz`);
