// Needs Chromium, and Maven with a JDK 17 or later.
import { fetchKeycloak } from '../support/keycloak-download.js';
import { endToEnd } from '../support/steps.js';

export default async function singleSignOn() {
  await fetchKeycloak();
  await endToEnd('The console and Kafka, signed in through Keycloak', 'integrations/single-sign-on.test');
}
