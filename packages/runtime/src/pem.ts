import { readFileSync } from 'node:fs';
import { describeError, OperatorError } from './errors.js';

/** Reads the certificate or key that a setting names, if it names one. */
export function readPemFile(setting: string, path: string | undefined): string | undefined {
  if (path === undefined || path === '') return undefined;
  try {
    const text = readFileSync(path, 'utf8');
    if (!text.includes('-----BEGIN ')) throw new Error('it is not in PEM format');
    return text;
  } catch (error) {
    throw new OperatorError(`${setting} cannot be used: ${describeError(error)}`);
  }
}
