// Needs PgBouncer and openssl.
import { endToEnd } from '../support/steps.js';

export default () => endToEnd('Postgres with TLS, and PgBouncer', 'integrations/postgres.test');
