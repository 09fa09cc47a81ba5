import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { type Installation, Problem } from '#host';
import { backtestRules } from '#rulebook';
import { LIMITS, readDocument, type RulesDocument } from '#rules';
import { listFollowedLists, listRuleVersions, readRuleMatches, type StoredRules } from '#store';
import { actorOf } from '../auth.js';
import { appQuery, type Routes, time, verdict } from '../shapes.js';

const count = z.number().int();
const document = z.looseObject({}).describe('The rules document, as in `Rules`.');
const params = z.object({ version: z.coerce.number().int().min(1) });

const status = z.object({
  source: z.enum(['database', 'file']),
  faults: z.array(z.string()).describe('What is not in force, and why.'),
  rules: z.array(z.object({ name: z.string(), matches: count, lastMatchAt: time.nullable() })),
  followedLists: z.array(
    z.object({ name: z.string(), entries: count, readAt: time.nullable(), lastError: z.string().nullable() }),
  ),
});

const versions = z.object({
  items: z.array(z.object({ version: count, savedAt: time, savedBy: z.string(), summary: z.string() })),
});

const backtest = z.object({
  since: time,
  complete: z.boolean().describe('False if there were too many logins, so that only the newest were tried.'),
  logins: count.describe('How many were tried.'),
  changed: count.describe('Those that would get another action.'),
  notFailed: count.describe('The changed that were not failures.'),
  onKnownDevice: count.describe('Of those, the ones on a device that the account knew.'),
  changes: z.array(z.object({ from: verdict.shape.action, to: verdict.shape.action, logins: count })),
  mailChanged: count.describe('Successes for which another `notify` would hold.'),
  trustChanged: count.describe('Logins whose network would become trusted, or stop being so.'),
  accountCount: count,
  accounts: z
    .array(z.object({ user: z.string(), logins: count, onKnownDevice: count }))
    .describe('The first 100.'),
  matches: z.record(z.string(), count),
});

function versionIn(ifMatch: string | undefined): number | undefined {
  if (ifMatch === undefined || ifMatch === '*') return undefined;
  const version = /^(?:W\/)?"?(\d{1,9})"?$/.exec(ifMatch)?.[1];
  if (version === undefined) throw new Problem(400, 'If-Match: it must be the ETag of GET /v1/rules');
  return Number(version);
}

function tagged(reply: FastifyReply, stored: StoredRules): RulesDocument {
  reply.header('etag', `"${stored.version}"`);
  return stored.document;
}

export function addRuleRoutes(routes: Routes, installation: Installation): void {
  const { db, rules } = installation;
  const route = <Schema extends object>(operationId: string, summary: string, schema: Schema) => ({
    config: { operator: true },
    bodyLimit: LIMITS.documentBytes,
    schema: { operationId, summary, querystring: appQuery, ...schema },
  });
  const givesDocument = { response: { 200: document } };

  async function readVersion(app: string, version: number): Promise<RulesDocument> {
    const stored = await rules.readVersion(app, version);
    if (!stored) throw new Problem(404, 'There is no such version. The last 100 are kept.');
    return stored.document;
  }

  routes.get(
    '/v1/rules',
    route('getRules', 'Read the rules and lists.', givesDocument),
    async ({ app }, reply) => tagged(reply, await rules.read(app)),
  );

  routes.put(
    '/v1/rules',
    route(
      'setRules',
      'Replace the rules and lists. With `If-Match`, only if nobody else has.',
      givesDocument,
    ),
    async ({ app, body, caller, headers }, reply) =>
      tagged(
        reply,
        await rules.save(app, body, { actor: actorOf(caller), basedOn: versionIn(headers['if-match']) }),
      ),
  );

  routes.post(
    '/v1/rules/backtest',
    route('backtestRules', 'See what a document would have changed in the last 7 days, saving nothing.', {
      response: { 200: backtest },
    }),
    async ({ app, body }) => {
      const result = await backtestRules(installation, app, readDocument(body));
      return { ...result, since: result.since.toISOString() };
    },
  );

  routes.get(
    '/v1/rules/status',
    route('getRuleStatus', 'Read each rule’s count of matches, and the age of each followed list.', {
      response: { 200: status },
    }),
    async ({ app }) => {
      const inForce = await rules.inForce(app);
      const matches = await readRuleMatches(db, app);
      const lists = await listFollowedLists(db, rules.followedNames);
      return {
        source: rules.file ? ('file' as const) : ('database' as const),
        faults: [rules.file?.fault ?? [], inForce.faults].flat(),
        rules: inForce.document.rules.map(({ name }) => ({
          name,
          matches: matches.get(name)?.matches ?? 0,
          lastMatchAt: matches.get(name)?.lastAt.toISOString() ?? null,
        })),
        followedLists: lists.map((list) => ({ ...list, readAt: list.readAt?.toISOString() ?? null })),
      };
    },
  );

  routes.get(
    '/v1/rules/versions',
    route('listRuleVersions', 'List who changed the rules, newest first.', { response: { 200: versions } }),
    async ({ app }) => ({
      items: (await listRuleVersions(db, app)).map((item) => ({
        ...item,
        savedAt: item.savedAt.toISOString(),
      })),
    }),
  );

  routes.get(
    '/v1/rules/versions/:version',
    route('getRuleVersion', 'Read an earlier version.', { ...givesDocument, params }),
    ({ app, params: { version } }) => readVersion(app, version),
  );

  routes.post(
    '/v1/rules/versions/:version/restore',
    route('restoreRuleVersion', 'Save an earlier version as the newest.', { ...givesDocument, params }),
    async ({ app, caller, params: { version } }, reply) => {
      const change = { actor: actorOf(caller), restores: version };
      return tagged(reply, await rules.save(app, await readVersion(app, version), change));
    },
  );
}
