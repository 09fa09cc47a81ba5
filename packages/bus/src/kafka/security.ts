import { readFileSync } from 'node:fs';
import { type ConnectionOptions, createSecureContext } from 'node:tls';
import type { SASLOptions } from 'kafkajs';
import { describeError, OperatorError, type Settings } from '#runtime';

function readPem(settings: Settings, name: `KAFKA_TLS_${'CA' | 'CERT' | 'KEY'}_FILE`): string | undefined {
  const path = settings[name];
  if (path === undefined) return undefined;
  try {
    const text = readFileSync(path, 'utf8');
    if (!text.includes('-----BEGIN ')) throw new Error('it is not in PEM format');
    return text;
  } catch (error) {
    throw new OperatorError(`${name} cannot be used: ${describeError(error)}`);
  }
}

export function tlsOf(settings: Settings): ConnectionOptions | undefined {
  const ca = readPem(settings, 'KAFKA_TLS_CA_FILE');
  const cert = readPem(settings, 'KAFKA_TLS_CERT_FILE');
  const key = readPem(settings, 'KAFKA_TLS_KEY_FILE');
  if ((cert === undefined) !== (key === undefined)) {
    throw new OperatorError('KAFKA_TLS_CERT_FILE and KAFKA_TLS_KEY_FILE must be set together');
  }
  if (!settings.KAFKA_TLS && (ca ?? cert) === undefined) return undefined;
  try {
    return { secureContext: createSecureContext({ ca, cert, key }) };
  } catch (error) {
    throw new OperatorError(
      `KAFKA_TLS_CERT_FILE and KAFKA_TLS_KEY_FILE cannot be used: ${describeError(error)}`,
    );
  }
}

export function saslOf(settings: Settings): SASLOptions | undefined {
  const {
    KAFKA_SASL_MECHANISM: mechanism,
    KAFKA_SASL_USERNAME: username,
    KAFKA_SASL_PASSWORD: password,
  } = settings;
  if ((mechanism ?? username ?? password) === undefined) return undefined;
  if (mechanism === undefined || username === undefined || password === undefined) {
    throw new OperatorError(
      'KAFKA_SASL_MECHANISM, KAFKA_SASL_USERNAME and KAFKA_SASL_PASSWORD must be set together',
    );
  }
  return { mechanism, username, password };
}
