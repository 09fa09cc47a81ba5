import { createRequire } from 'node:module';

// By the package's own name, which works alike from the source, from dist/ and once installed.
export const { version: VERSION } = createRequire(import.meta.url)('porchlight/package.json') as {
  version: string;
};
