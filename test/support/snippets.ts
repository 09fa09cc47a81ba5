import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Snippet {
  language: string;
  /** The nearest heading above the block. */
  heading: string;
  code: string;
}

const HEADING_OR_FENCE =
  /^#+ (?<title>.+)$|^(?<indent> *)```(?<language>\S*).*\n(?<code>[^]*?)^\k<indent>```$/gm;

/** Every fenced block of a Markdown page, in order. `page` is relative to the repository. */
export function snippets(page: string): Snippet[] {
  const markdown = readFileSync(join(import.meta.dirname, '../..', page), 'utf8');
  const found: Snippet[] = [];
  let heading = '';
  for (const match of markdown.matchAll(HEADING_OR_FENCE)) {
    const { title, indent, language, code } = match.groups;
    if (title) heading = title;
    else found.push({ language, heading, code: code.replace(new RegExp(`^${indent}`, 'gm'), '') });
  }
  return found;
}
