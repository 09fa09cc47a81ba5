import { z } from 'zod';
import type { AccountKey } from '#events';
import { Problem, type ServiceContext } from '#host';
import { createPortalLink } from '#mail';
import { type Account, eraseUser, findAccount, readAccount, signOutDevice } from '#accounts';
import { addAuditEntry, listActivity } from '#store';
import {
  appQuery,
  listOf,
  location,
  locationOf,
  noContent,
  pageQuery,
  type Routes,
  time,
  timeOf,
  verdict,
} from '../shapes.js';

const params = z.object({
  id: z.string().min(1).describe("The user's id, or their name with `by=username`."),
});
const by = z.enum(['id', 'username']).default('id');
const querystring = appQuery.extend({ by });

const device = z.object({
  id: z.string(),
  label: z.string(),
  firstSeenAt: time,
  lastSeenAt: time,
  ip: z.string().nullable().describe('Where it was last used.'),
  location,
  trusted: z.boolean(),
  activeSessions: z.number().int(),
  revokedAt: time.nullable(),
});

const activity = z.object({
  id: z.string(),
  time,
  type: z
    .string()
    .describe(
      "The event's type, or login_confirmed, login_denied, denial_undone, device_revoked, all_devices_revoked or account_entered.",
    ),
  outcome: z.string().nullable(),
  reason: z.string().nullable(),
  ip: z.string().nullable(),
  location,
  device: z.object({ id: z.string().nullable(), label: z.string() }).nullable(),
  sessionId: z.string().nullable(),
  action: verdict.shape.action.nullable(),
  risk: verdict.shape.risk.nullable(),
  reasons: verdict.shape.reasons,
  points: z
    .array(z.object({ rule: z.string(), points: z.number() }))
    .describe("Each rule's share of the risk."),
  actor: z.string().nullable().describe('The member of staff who acted as the user.'),
});

interface UserRequest {
  app: string;
  params: { id: string };
  query: { by: 'id' | 'username' };
}

export function addUserRoutes(routes: Routes, context: ServiceContext): void {
  const accountOf = ({ app, params: { id }, query }: UserRequest): Promise<AccountKey> =>
    findAccount(context, app, id, query.by);
  const read = async (request: UserRequest): Promise<Account | undefined> =>
    readAccount(context, request.app, await accountOf(request));

  routes.get(
    '/v1/users/:id/devices',
    {
      schema: {
        operationId: 'listDevices',
        summary: "List a user's devices. An unknown user has none.",
        params,
        querystring,
        response: { 200: listOf(device) },
      },
    },
    async (request) => ({
      items: ((await read(request))?.devices ?? []).map((item) => ({
        ...item,
        firstSeenAt: timeOf(item.firstSeenMs),
        lastSeenAt: timeOf(item.lastSeenMs),
        ip: item.lastIp ?? null,
        location: locationOf(item.lastPlace?.country, item.lastPlace?.city),
        revokedAt: item.revokedAtMs === null ? null : timeOf(item.revokedAtMs),
      })),
      next: null,
    }),
  );

  routes.delete(
    '/v1/users/:id/devices/:device',
    {
      schema: {
        operationId: 'revokeDevice',
        summary: 'Sign a device out, revoking its sessions.',
        params: params.extend({ device: z.string() }),
        querystring,
        response: { 204: noContent },
      },
    },
    async (request, reply) => {
      if (
        !(await signOutDevice(context, request.app, await accountOf(request), request.params.device, 'app'))
      ) {
        throw new Problem(404, 'This user has no such device.');
      }
      return reply.code(204).send(null);
    },
  );

  routes.get(
    '/v1/users/:id/activity',
    {
      schema: {
        operationId: 'listActivity',
        summary: "Read a user's security log, newest first.",
        params,
        querystring: pageQuery.extend({ by }),
        response: { 200: listOf(activity) },
      },
    },
    async (request) => {
      const { items, next } = await listActivity(
        context.db,
        request.app,
        await accountOf(request),
        request.query,
      );
      return {
        items: items.map(({ country, city, deviceId, deviceLabel, ...item }) => ({
          ...item,
          time: item.time.toISOString(),
          location: locationOf(country, city),
          device: deviceLabel === null ? null : { id: deviceId, label: deviceLabel },
          reasons: item.reasons ?? [],
          points: Object.entries(item.points ?? {}).map(([rule, points]) => ({ rule, points })),
        })),
        next,
      };
    },
  );

  routes.post(
    '/v1/users/:id/portal-link',
    {
      schema: {
        operationId: 'createPortalLink',
        summary: "Make a short-lived link to the user's own page. Offer it only to active sessions.",
        params,
        querystring,
        response: { 200: z.object({ url: z.string() }) },
      },
    },
    async (request) => {
      if (!(await read(request))) throw new Problem(404, 'No login of this user has been seen.');
      return { url: await createPortalLink(context, request.app, await accountOf(request)) };
    },
  );

  routes.delete(
    '/v1/users/:id',
    {
      schema: {
        operationId: 'eraseUser',
        summary: 'Erase a user from every table.',
        params,
        querystring,
        response: { 204: noContent },
      },
    },
    async (request, reply) => {
      const { app, caller } = request;
      if ((await eraseUser(context, app, request.params.id, request.query.by)) === 'unsure') {
        throw new Problem(
          409,
          'No account has this name, but PORCHLIGHT_SECRET has changed, so older names cannot be looked up. Erase the user by id, or set PORCHLIGHT_PREVIOUS_SECRET.',
        );
      }
      await addAuditEntry(context.db, { actor: `API key ${caller.id}`, action: 'user_erased', app });
      return reply.code(204).send(null);
    },
  );
}
