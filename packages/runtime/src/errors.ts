/** A fault that the operator can mend. It is shown as one line, without a stack. */
export class OperatorError extends Error {}

export function describeError(error: unknown): string {
  // A refused connection to a name with several addresses has no message of its own.
  if (error instanceof AggregateError && error.message === '') return describeError(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}
