import { z } from 'zod';
import { listHealthItems } from '#alerts';
import { addPolledGauge, type ServiceContext } from '#host';
import { appQuery, type Routes } from '../shapes.js';

const item = z.object({
  kind: z.literal('health'),
  app: z.string().describe('Empty for queued records that could not be read, which name no app.'),
  field: z
    .string()
    .describe('`ip`, `userAgent`, `deviceId`, `userId`, `outcome`, `email`, or `event` for refusals.'),
  cause: z.string(),
  openedAt: z.string(),
  closedAt: z.string().nullable(),
  detail: z.string().describe('What was seen, with an example.'),
  effect: z.string(),
  remedy: z.string(),
});

export function addHealthRoutes(routes: Routes, { db, metrics }: ServiceContext): void {
  routes.get(
    '/v1/health',
    {
      config: { operator: true },
      schema: {
        operationId: 'getHealth',
        summary: "List the fields of the app's events that cannot be believed just now.",
        querystring: appQuery,
        response: { 200: z.object({ items: z.array(item) }) },
      },
    },
    async ({ app }) => ({ items: await listHealthItems(db, app) }),
  );
  addPolledGauge(
    metrics,
    'porchlight_health_problems',
    "1 for each field of an app's events that cannot be believed just now.",
    ['app', 'field'],
    async () => (await listHealthItems(db)).map(({ app, field }) => [{ app, field }, 1]),
  );
}
