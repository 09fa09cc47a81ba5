// Needs a Kafka, as `npm test` does, openssl, and Python 3.10 or later.
import { installOcsfSchema } from '../support/ocsf-schema.js';
import { endToEnd } from '../support/steps.js';

export default async function kafka() {
  await installOcsfSchema();
  await endToEnd(
    'Managed Kafka, and verdicts as OCSF',
    'integrations/managed-kafka.test',
    'integrations/verdicts.test',
  );
}
