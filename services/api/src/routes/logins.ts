import { z } from 'zod';
import { loginFilterOf, loginSearch, sendLoginsCsv } from '#accounts';
import type { Installation } from '#host';
import { addAuditEntry, scanLogins, searchLogins, type StoredLogin } from '#store';
import { actorOf } from '../auth.js';
import { listOf, location, locationOf, pageQuery, type Routes, time, verdict } from '../shapes.js';

const login = z.object({
  id: z.string(),
  time,
  type: z.string().describe('The event’s type, or `refusal` for an answer of `assess?record=true`.'),
  user: z.string().nullable().describe('Null for a name that matches no account.'),
  outcome: z.string().nullable(),
  reason: z.string().nullable(),
  ip: z.string().nullable(),
  network: z.object({ asn: z.number().nullable(), name: z.string().nullable(), kind: z.string().nullable() }),
  location,
  device: z.object({
    id: z.string().nullable(),
    cookie: z.string().nullable().describe('A hash of the `deviceId`.'),
    label: z.string().nullable(),
    known: z.boolean().nullable(),
  }),
  userAgent: z.string().nullable(),
  action: verdict.shape.action.nullable(),
  risk: verdict.shape.risk.nullable(),
  reasons: verdict.shape.reasons,
  rules: z.array(z.string()).describe('The operator’s rules that matched, watched ones too.'),
});

const loginJson = (item: StoredLogin): z.infer<typeof login> => ({
  ...item,
  time: item.time.toISOString(),
  network: { asn: item.asn, name: item.networkOwner, kind: item.networkKind },
  location: locationOf(item.country, item.city),
  device: { id: item.deviceId, cookie: item.cookie, label: item.deviceLabel, known: item.deviceKnown },
  reasons: item.reasons ?? [],
  rules: item.rules ?? [],
});

export function addLoginRoutes(routes: Routes, installation: Installation): void {
  const { db } = installation;
  routes.get(
    '/v1/logins',
    {
      config: { operator: true },
      schema: {
        operationId: 'searchLogins',
        summary: 'Search logins and recorded refusals, newest first.',
        querystring: pageQuery.extend(loginSearch.shape),
        response: { 200: listOf(login) },
      },
    },
    async ({ app, query }) => {
      const filter = await loginFilterOf(installation, app, query);
      const { items, next } = await searchLogins(db, app, filter, query);
      return { items: items.map(loginJson), next };
    },
  );

  routes.get(
    '/v1/logins.csv',
    {
      config: { operator: true },
      schema: {
        operationId: 'exportLogins',
        summary: 'Export all that a search finds, as CSV.',
        querystring: loginSearch.extend({ app: pageQuery.shape.app }),
        produces: ['text/csv'],
      },
    },
    async ({ app, query, caller }, reply) => {
      const filter = await loginFilterOf(installation, app, query);
      await addAuditEntry(db, { actor: actorOf(caller), action: 'logins_exported', app });
      return sendLoginsCsv(reply, scanLogins(db, app, filter));
    },
  );
}
