import type {
  FastifyBaseLogger,
  FastifyInstance,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
} from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { ACTIONS } from '#detection';
import { placeLabel } from '#fingerprint';

export type Routes = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>;

export const appQuery = z.object({
  app: z.string().optional().describe("The app. By default the key's own, or `default`."),
});

export const pageQuery = appQuery.extend({
  after: z
    .string()
    .optional()
    .transform((cursor) => (cursor === '' ? undefined : cursor))
    .describe('The `next` of the page before.'),
  limit: z.coerce.number().int().min(1).max(1000).default(100),
});

export const listOf = <Item extends z.ZodType>(item: Item) =>
  z.object({ items: z.array(item), next: z.string().nullable().describe('Null on the last page.') });

export const time = z.string().meta({ format: 'date-time' });
export const timeOf = (timeMs: number): string => new Date(timeMs).toISOString();

export const verdict = z.object({
  action: z.enum(ACTIONS),
  risk: z.number().describe('From 0 to 100. It ranks logins, and is not a probability.'),
  reasons: z
    .array(z.string())
    .describe('Stable codes such as new_device, to which releases may add. docs/detection.md lists them.'),
});

export const location = z.object({ country: z.string(), label: z.string() }).nullable();

export const locationOf = (country?: string | null, city?: string | null): z.infer<typeof location> =>
  country ? { country, label: placeLabel({ country, city: city ?? undefined }, 'en') } : null;

export const noContent = z.null().describe('Done.');
