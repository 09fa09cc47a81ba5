import { z } from 'zod';
import { incidentJson } from '#alerts';
import { SEVERITIES } from '#detection';
import type { Installation } from '#host';
import { addAuditEntry, listHostileSources, listIncidents, readAttackMode, setAttackMode } from '#store';
import { appQuery, listOf, pageQuery, type Routes, time } from '../shapes.js';

const MAX_BLOCKED_SOURCES = 50_000;

const incident = z.looseObject({
  id: z.string(),
  app: z.string(),
  type: z.enum(['credential_stuffing', 'password_spray', 'brute_force', 'account_takeover', 'reset_flood']),
  severity: z.enum(SEVERITIES).describe('`info` is background noise, which alerts nobody by default.'),
  openedAt: time,
  closedAt: time.nullable(),
  attempts: z.number(),
  accounts: z.number(),
  sources: z.array(z.string()).describe('The busiest 100.'),
  compromised: z.array(z.string()).describe('The first 1,000 accounts that the attack got into.'),
  guessed: z
    .array(z.string())
    .describe('The first 100 accounts under brute force. Never a name that matches no account.'),
  acknowledgedAt: time.nullable(),
  markedFalseAt: time.nullable(),
});

const mode = z.enum(['auto', 'on', 'off']).describe('`auto` follows site-wide incidents.');
const attackMode = z.object({ mode, active: z.boolean() });

export function addAttackRoutes(routes: Routes, { db }: Installation): void {
  routes.get(
    '/v1/incidents',
    {
      schema: {
        operationId: 'listIncidents',
        summary: 'List incidents, newest first.',
        querystring: pageQuery,
        response: { 200: listOf(incident) },
      },
    },
    async ({ app, query }) => {
      const { items, next } = await listIncidents(db, app, query);
      return {
        items: items.map((item) => ({
          ...incidentJson(item),
          acknowledgedAt: item.acknowledgedAt?.toISOString() ?? null,
          markedFalseAt: item.markedFalseAt?.toISOString() ?? null,
        })),
        next,
      };
    },
  );

  const modeSchema = { querystring: appQuery, response: { 200: attackMode } };
  routes.get(
    '/v1/attack-mode',
    { schema: { ...modeSchema, operationId: 'getAttackMode', summary: 'Read the attack mode.' } },
    ({ app }) => readAttackMode(db, app),
  );
  routes.put(
    '/v1/attack-mode',
    {
      schema: {
        ...modeSchema,
        operationId: 'setAttackMode',
        summary: 'Set the attack mode.',
        body: z.object({ mode }),
      },
    },
    async ({ app, body, caller }) => {
      await db.transaction(async (tx) => {
        await setAttackMode(tx, app, body.mode);
        await addAuditEntry(tx, {
          actor: `API key ${caller.id}`,
          action: 'attack_mode_set',
          app,
          subject: body.mode,
        });
      });
      return readAttackMode(db, app);
    },
  );

  routes.get(
    '/v1/blocklist',
    {
      schema: {
        operationId: 'getBlockList',
        summary: 'List hostile sources for a firewall. Each drops out by itself once it has gone quiet.',
        querystring: appQuery,
        produces: ['text/plain'],
        response: { 200: z.string().describe('One IPv4 address or CIDR range a line.') },
      },
    },
    async ({ app }, reply) => {
      const sources = await listHostileSources(db, app, MAX_BLOCKED_SOURCES);
      return reply
        .type('text/plain; charset=utf-8')
        .send(sources.map(({ source }) => `${source}\n`).join(''));
    },
  );
}
