import { readFileSync } from 'node:fs';
import { describeError, OperatorError } from '#runtime';

/** Windows editors start a file with a byte order mark. */
export const readText = (path: string): string => readFileSync(path, 'utf8').replace(/^\uFEFF/, '');

/** Runs `read`, and puts `subject` in front of whatever it finds wrong. */
export function blaming<Result>(subject: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw new OperatorError(`${subject}: ${describeError(error).replace(/\s+/g, ' ')}`);
  }
}

export function readJsonObject(path: string): Record<string, unknown> {
  const value: unknown = JSON.parse(readText(path));
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw new Error('must hold a JSON object');
  return value as Record<string, unknown>;
}
