// Needs a Kafka, as `npm test` does, and openssl.
import { endToEnd } from '../support/steps.js';

export default () => endToEnd('Stand-ins for managed Kafka', 'integrations/managed-kafka.test');
