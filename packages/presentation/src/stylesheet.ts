import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Colours, type and controls that all pages share. */
export const baseStylesheet = (): string =>
  readFileSync(join(import.meta.dirname, 'assets/base.css'), 'utf8');
