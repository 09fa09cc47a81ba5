// Needs Maven with a JDK 17 or later (JAVA_HOME, or else the one on the PATH).
import { fetchKeycloak, maven } from '../support/keycloak-download.js';
import { endToEnd, node } from '../support/steps.js';

export default async function keycloak() {
  await fetchKeycloak();
  await maven('javac, JUnit and Checkstyle', 'verify');
  const strict = '--ignoreConfig --noEmit --strict --checkJs --skipLibCheck --module nodenext --types node';
  const example = 'packages/keycloak/examples/end-revoked-sessions.js';
  await node('Types of the example', 'node_modules/typescript/bin/tsc', ...strict.split(' '), example);
  await endToEnd('A real Keycloak', 'integrations/keycloak.test');
}
