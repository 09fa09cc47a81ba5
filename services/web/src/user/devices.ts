import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { ServiceContext } from '#host';
import { signOutDevice, signOutEverywhere } from '#accounts';
import { html, oneLine } from '#presentation';
import { listActivity } from '#store';
import { deviceList } from './device-list.js';
import { sendPage } from './layout.js';
import { Refusal } from './refusal.js';
import { securityLog } from './security-log.js';
import { type LinkRoute, openVisit, type Visit } from './visit.js';

const LOG_ENTRIES_A_PAGE = 50;

async function openDevices(context: ServiceContext, request: FastifyRequest<LinkRoute>): Promise<Visit> {
  const visit = await openVisit(context, 'devices', request);
  if (visit.standing !== 'trusted') throw new Refusal('oldAddress', visit.translator);
  return visit;
}

/** The user's own page: their devices and their security log. */
export function addDeviceRoutes(scope: FastifyInstance, context: ServiceContext): void {
  scope.get<LinkRoute>('/devices/:token', async (request, reply) => {
    const visit = await openDevices(context, request);
    const { link, account, translator } = visit;
    const { done } = request.query;
    const after = typeof request.query.after === 'string' ? request.query.after : undefined;
    const log = await listActivity(context.db, link.app, link.account, { after, limit: LOG_ENTRIES_A_PAGE });
    const title = translator.say('devices.title');
    const body = html`<h1>${title}</h1>
      ${account && html`<p class="muted">${translator.say('devices.account', { account: oneLine(account.name) })}</p>`}
      ${
        (done === 'one' || done === 'all') &&
        html`<p class="banner success" role="status">
          ${translator.say(done === 'all' ? 'devices.doneAll' : 'devices.done')}
        </p>`
      }
      ${deviceList(visit)} ${securityLog(visit, log, after === undefined)}`;
    return sendPage(context, reply, translator, { title, body, wide: true, showsPlaces: true });
  });

  scope.post<LinkRoute>('/devices/:token', async (request, reply) => {
    const { link, translator, pathTo } = await openDevices(context, request);
    const { device, everywhere } = request.body ?? {};
    const signedOut =
      everywhere === 'yes'
        ? await signOutEverywhere(context, link.app, link.account, 'user')
        : typeof device === 'string' &&
          (await signOutDevice(context, link.app, link.account, device, 'user'));
    if (!signedOut) throw new Refusal('form', translator, 404);
    return reply.redirect(`${pathTo('devices')}?done=${everywhere === 'yes' ? 'all' : 'one'}`, 303);
  });
}
