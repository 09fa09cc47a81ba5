import { type ConnectionOptions, createSecureContext } from 'node:tls';
import { describeError, OperatorError, readPemFile, type Settings } from '#runtime';

export function tlsOf(settings: Settings): ConnectionOptions | undefined {
  const ca = readPemFile('KAFKA_TLS_CA_FILE', settings.KAFKA_TLS_CA_FILE);
  const cert = readPemFile('KAFKA_TLS_CERT_FILE', settings.KAFKA_TLS_CERT_FILE);
  const key = readPemFile('KAFKA_TLS_KEY_FILE', settings.KAFKA_TLS_KEY_FILE);
  if ((cert === undefined) !== (key === undefined)) {
    throw new OperatorError('KAFKA_TLS_CERT_FILE and KAFKA_TLS_KEY_FILE must be set together');
  }
  // MSK takes IAM over TLS only.
  const isWanted = settings.KAFKA_TLS || settings.KAFKA_SASL_MECHANISM === 'aws-msk-iam';
  if (!isWanted && (ca ?? cert) === undefined) return undefined;
  try {
    return { secureContext: createSecureContext({ ca, cert, key }) };
  } catch (error) {
    throw new OperatorError(
      `KAFKA_TLS_CERT_FILE and KAFKA_TLS_KEY_FILE cannot be used: ${describeError(error)}`,
    );
  }
}
