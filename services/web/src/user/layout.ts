import type { FastifyReply } from 'fastify';
import type { ServiceContext } from '#host';
import { USER_PAGES_PATH } from '#mail';
import { type Html, html, type Translator } from '#presentation';

export interface Page {
  title: string;
  body: Html;
  wide?: boolean;
  showsPlaces?: boolean;
}

/** The path of the public URL: empty, unless Porchlight is served under a prefix. */
export const pathPrefix = (context: ServiceContext): string =>
  new URL(context.publicUrl()).pathname.replace(/\/+$/, '');

export const pagePath = (context: ServiceContext, rest: string): string =>
  `${pathPrefix(context)}${USER_PAGES_PATH}/${rest}`;

export function sendPage(
  context: ServiceContext,
  reply: FastifyReply,
  translator: Translator,
  page: Page,
): FastifyReply {
  const { brand, language, say } = translator;
  const name = brand.name ?? say('masthead');
  const document = html`<!doctype html>
    <html lang="${language}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${page.title} · ${name}</title>
        <link rel="icon" href="${brand.logo ?? 'data:,'}" />
        <link rel="stylesheet" href="${pagePath(context, `style.css?color=${brand.color.slice(1)}`)}" />
      </head>
      <body class="${page.wide ? 'wide' : 'narrow'}">
        <header>
          ${brand.logo === undefined ? name : html`<img src="${brand.logo}" alt="${name}" height="32" />`}
        </header>
        <main>${page.body}</main>
        <footer>
          ${brand.supportUrl && html`<a href="${brand.supportUrl}">${say('support')}</a>`}
          ${page.showsPlaces && html`<span>${say('log.credit')} <a href="https://db-ip.com">db-ip.com</a></span>`}
        </footer>
      </body>
    </html>`;
  return reply.type('text/html; charset=utf-8').send(String(document));
}
