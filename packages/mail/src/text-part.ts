import type { Translator } from '#presentation';
import type { Letter, Link } from './letter.js';

// On a line of its own, so that no client takes punctuation for part of the URL.
const linkLines = ({ label, url }: Link): string => `${label}:\n${url}`;

export function textContent(letter: Letter, { say }: Translator): string {
  const paragraphs = [
    letter.heading,
    say('mail.greeting', { name: letter.name }),
    letter.intro,
    letter.facts.map(({ label, value }) => `  ${label}: ${value}`).join('\n'),
    letter.advice,
    linkLines(letter.action),
    ...letter.items.map(({ title, details, link }) =>
      [title, ...details, ...(link ? [linkLines(link)] : [])].join('\n'),
    ),
    letter.more,
    [`${say('mail.why')}:`, ...letter.why.map((sentence) => `- ${sentence}`)].join('\n'),
    ...letter.otherLinks.map(linkLines),
    letter.footer,
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}
