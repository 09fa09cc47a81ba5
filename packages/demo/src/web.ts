import { join } from 'node:path';
import express, { type Express } from 'express';
import { baseStylesheet, type Html, html } from '#presentation';

const POLICY = "default-src 'self'; base-uri 'none'; frame-ancestors 'none'";

/** What the sample app and the inbox share: their assets, and the headers that any site should send. */
export function createWebApp(): Express {
  const app = express().disable('x-powered-by');
  app.get('/assets/base.css', (_request, response) => response.type('css').send(baseStylesheet()));
  app.use('/assets', express.static(join(import.meta.dirname, 'assets')));
  app.use((request, response, next) => {
    response.set({
      'content-security-policy': POLICY,
      'referrer-policy': 'no-referrer',
      'cache-control': 'no-store',
    });
    const from = request.get('sec-fetch-site') ?? 'same-origin';
    if (request.method === 'POST' && from !== 'same-origin') response.sendStatus(403);
    else next();
  });
  return app;
}

export const documentOf = (title: string, body: Html): string =>
  String(
    html`<!doctype html>
      <html lang="en">
        <head>
          <meta charset="utf-8" />
          <meta name="viewport" content="width=device-width, initial-scale=1" />
          <title>${title}</title>
          <link rel="icon" href="/assets/icon.svg" />
          <link rel="stylesheet" href="/assets/base.css" />
          <link rel="stylesheet" href="/assets/demo.css" />
          <script type="module" src="/assets/demo.js"></script>
        </head>
        <body>
          ${body}
        </body>
      </html>`,
  );
