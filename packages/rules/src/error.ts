/** The keys and indexes that lead to a part of a document, such as `['rules', 2, 'when']`. */
export type Path = readonly PropertyKey[];

/** What is wrong with a rules document, and where. */
export class RulesError extends Error {
  readonly statusCode = 400;

  constructor(
    message: string,
    readonly path: Path = [],
  ) {
    super(message);
  }
}

export const describeCount = (count: number): string => count.toLocaleString('en');
