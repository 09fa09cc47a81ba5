import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { FastifyInstance } from 'fastify';
import { baseStylesheet } from '#presentation';

const own = (name: string): string => readFileSync(join(import.meta.dirname, 'assets', name), 'utf8');
const uplot = (name: string): string =>
  readFileSync(createRequire(import.meta.url).resolve(`uplot/dist/${name}`), 'utf8');

export function addAssets(scope: FastifyInstance): void {
  const styles = [
    baseStylesheet(),
    uplot('uPlot.min.css'),
    ...['frame.css', 'parts.css', 'tables.css', 'forms.css'].map(own),
  ];
  const assets = [
    ['console.css', 'text/css', styles.join('\n')],
    ['uplot.js', 'text/javascript', uplot('uPlot.iife.min.js')],
    ['chart.js', 'text/javascript', own('chart.js')],
    ['live.js', 'text/javascript', own('live.js')],
    ['icon.svg', 'image/svg+xml', own('icon.svg')],
  ] as const;
  for (const [name, type, content] of assets) {
    const etag = `"${createHash('sha256').update(content).digest('base64url')}"`;
    scope.get(`/assets/${name}`, (request, reply) => {
      reply.type(`${type}; charset=utf-8`).headers({ etag, 'cache-control': 'no-cache' });
      return request.headers['if-none-match'] === etag ? reply.code(304).send() : reply.send(content);
    });
  }
}
