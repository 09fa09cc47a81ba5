import { z } from 'zod';
import { existingFile, httpUrl, wholeNumber } from './kinds.js';

const followedList = z
  .string()
  .transform((text) => {
    const [, name = '', source = ''] = /^([A-Za-z][\w-]{0,63})\s*=\s*(.+)$/.exec(text.trim()) ?? [];
    return { name, source, isUrl: source.includes('://') };
  })
  .refine(({ name, source, isUrl }) => name !== '' && (!isUrl || httpUrl.safeParse(source).success), {
    error: 'must be pairs such as tor=https://example.com/exits.txt or vpn=/etc/vpn.txt',
  });

export const ruleSettings = {
  PORCHLIGHT_RULES_FILE: existingFile
    .optional()
    .describe('A YAML or JSON file of rules for all apps, in place of those kept in Postgres.'),
  PORCHLIGHT_FOLLOWED_LISTS: z
    .string()
    // A comma may also stand inside a URL.
    .transform((text) => text.split(/,(?=\s*(?:[\w-]+\s*=|$))/).filter((pair) => pair.trim() !== ''))
    .pipe(z.array(followedList))
    .refine((lists) => new Set(lists.map(({ name }) => name)).size === lists.length, {
      error: 'must name each list only once',
    })
    .default([])
    .describe(
      'Lists that follow a URL or a file, as in `tor=https://example.com/exits.txt,partners=/etc/partners.txt`. ' +
        'One named `tor`, `relay`, `vpn` or `hosting` gives its networks that kind.',
    ),
  PORCHLIGHT_FOLLOWED_LISTS_MINUTES: wholeNumber(1, 10_080)
    .default(60)
    .describe('How often the URL of a followed list is fetched. A file is read when it changes.'),
};
