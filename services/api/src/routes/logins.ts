import { z } from 'zod';
import { loginFilterOf, loginJsonOf, loginSearch, sendLoginsCsv, sendLoginsOcsf } from '#accounts';
import type { Installation } from '#host';
import { addAuditEntry, scanLogins, searchLogins } from '#store';
import { actorOf } from '../auth.js';
import { listOf, location, pageQuery, type Routes, time, verdict } from '../shapes.js';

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

const EXPORTS = [
  { ending: 'csv', operationId: 'exportLogins', format: 'CSV', mediaType: 'text/csv', send: sendLoginsCsv },
  {
    ending: 'ocsf',
    operationId: 'exportLoginsAsOcsf',
    format: 'OCSF events, one a line',
    mediaType: 'application/x-ndjson',
    send: sendLoginsOcsf,
  },
];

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
      return { items: items.map(loginJsonOf), next };
    },
  );

  for (const { ending, operationId, format, mediaType, send } of EXPORTS) {
    routes.get(
      `/v1/logins.${ending}`,
      {
        config: { operator: true },
        schema: {
          operationId,
          summary: `Export all that a search finds, as ${format}.`,
          querystring: loginSearch.extend({ app: pageQuery.shape.app }),
          produces: [mediaType],
        },
      },
      async ({ app, query, caller }, reply) => {
        const filter = await loginFilterOf(installation, app, query);
        await addAuditEntry(db, { actor: actorOf(caller), action: 'logins_exported', app });
        return send(reply, scanLogins(db, app, filter), app);
      },
    );
  }
}
