// Needs Java 17, Maven, openssl, and Python 3.10 or later.
import { installOcsfSchema } from '../support/ocsf-schema.js';
import { endToEnd } from '../support/steps.js';

export default async function kafka() {
  await installOcsfSchema();
  await endToEnd(
    'Secured and managed Kafka, verdicts as OCSF, and the same incidents on every bus',
    'integrations/secured-kafka.test',
    'integrations/managed-kafka.test',
    'integrations/verdicts.test',
    'integrations/same-incidents.test',
  );
}
