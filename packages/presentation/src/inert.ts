import { createRequire } from 'node:module';

const TOP_LEVEL_DOMAINS = new Set(createRequire(import.meta.url)('tlds') as string[]);
const MAX_CHARACTERS = 100;
// Joiners stay: Persian, Indic scripts and emoji need them.
const INVISIBLE = /(?![\u200c\u200d])[\p{Cf}\p{Cs}]/gu;
const DOTS = /[.。．｡]/g;
const PLAIN_ADDRESS = /^(?!www\.)[\p{L}\p{N}_.+'-]+@[\p{L}\p{N}.-]+$/iu;
const URL_MARKS =
  /:[/\\]|[/\\]{2}|\b(mailto|tel|sms|data|javascript):|\bwww\.|\.[\p{L}\p{N}-]+(:\d+)?\/|\.xn--|\d+(\.\d+){3}/u;

function looksLikeLink(word: string): boolean {
  if (PLAIN_ADDRESS.test(word)) return false;
  const plain = word
    .normalize('NFKC')
    .replace(DOTS, '.')
    .replace(/\p{Cf}/gu, '')
    .toLowerCase();
  const endings = [...plain.matchAll(/(?<=[\p{L}\p{N}])\.(\p{L}+)/gu)];
  return URL_MARKS.test(plain) || endings.some(([, ending = '']) => TOP_LEVEL_DOMAINS.has(ending));
}

/** One line of bounded length, with nothing in it that turns the text around it. */
export function oneLine(text: string): string {
  const characters = Array.from(
    text
      .replace(INVISIBLE, '')
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim(),
  );
  return characters.length > MAX_CHARACTERS
    ? `${characters.slice(0, MAX_CHARACTERS).join('')}…`
    : characters.join('');
}

/** Mail clients make a link of anything like a URL, even in plain text. This breaks it as `evil[.]com`. */
export const inert = (text: string): string =>
  oneLine(text).replace(/\S+/g, (word) =>
    looksLikeLink(word) ? word.replace(DOTS, '[.]').replace(/:|\\(?=\\)/g, '[$&]') : word,
  );

/** A name that holds a link is an advertisement, and the greeting does without it. */
export function greetingName(name: string | undefined): string | undefined {
  const line = oneLine(name ?? '');
  return line === '' || line.split(' ').some(looksLikeLink) ? undefined : line;
}
