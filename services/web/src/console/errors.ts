import { STATUS_CODES } from 'node:http';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { html } from '#presentation';
import type { Logger } from '#runtime';
import { BadCursor, isDatabaseUnavailable } from '#store';
import { sendBarePage } from './layout.js';
import { rootOf } from './request.js';

function explain(error: FastifyError): [status: number, message: string] {
  if (error instanceof BadCursor) return [400, 'This link points to no page of the list.'];
  if (error.statusCode !== undefined && error.statusCode < 500) return [error.statusCode, error.message];
  if (isDatabaseUnavailable(error))
    return [503, 'The database cannot be reached. Run porchlight doctor to see why.'];
  return [500, 'The cause is in Porchlight’s log.'];
}

export function showError(
  error: FastifyError,
  request: FastifyRequest,
  reply: FastifyReply,
  log: Logger,
): FastifyReply {
  const [status, message] = explain(error);
  if (status === 500) log.error({ err: error, route: request.routeOptions.url }, 'a console page failed');
  const body = html`<p>${message}</p>
    <a class="button" href="${rootOf(request)}">Back to the overview</a>`;
  return sendBarePage(reply.code(status), STATUS_CODES[status] ?? 'Error', body);
}
