import { STATUS_CODES } from 'node:http';
import type { FastifyReply } from 'fastify';

/** Thrown by a route to answer with a problem document. */
export class Problem extends Error {
  constructor(
    readonly statusCode: number,
    detail: string,
    readonly members: object = {},
  ) {
    super(detail);
  }
}

const RETRY_AFTER_SECONDS = 5;

/** Answers with an RFC 9457 problem document. */
export function sendProblem(reply: FastifyReply, { statusCode, message, members }: Problem): FastifyReply {
  if (statusCode === 503) reply.header('retry-after', RETRY_AFTER_SECONDS);
  // Hanging up on a client that is still sending would lose it this answer. The request time-out bounds the rest.
  if (statusCode === 413) reply.removeHeader('connection');
  if (statusCode === 401) reply.header('www-authenticate', 'Bearer');
  return reply
    .code(statusCode)
    .type('application/problem+json')
    .send({
      type: 'about:blank',
      title: STATUS_CODES[statusCode],
      status: statusCode,
      detail: message,
      ...members,
    });
}
