import { STATUS_CODES } from 'node:http';
import type { Socket } from 'node:net';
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
const MEDIA_TYPE = 'application/problem+json';

const documentOf = ({ statusCode, message, members }: Problem): object => ({
  type: 'about:blank',
  title: STATUS_CODES[statusCode],
  status: statusCode,
  detail: message,
  ...members,
});

/** Answers with an RFC 9457 problem document. */
export function sendProblem(reply: FastifyReply, problem: Problem): FastifyReply {
  const { statusCode } = problem;
  if (statusCode === 503) reply.header('retry-after', RETRY_AFTER_SECONDS);
  // Hanging up on a client that is still sending would lose it this answer. The request time-out bounds the rest.
  if (statusCode === 413) reply.removeHeader('connection');
  if (statusCode === 401) reply.header('www-authenticate', 'Bearer');
  return reply.code(statusCode).type(MEDIA_TYPE).send(documentOf(problem));
}

function problemOfUnread(code: string): Problem {
  if (code === 'HPE_HEADER_OVERFLOW') return new Problem(431, 'The URL and headers are too long.');
  if (code === 'ERR_HTTP_REQUEST_TIMEOUT') return new Problem(408, 'The request did not arrive in time.');
  return new Problem(400, 'The request is not well formed HTTP.');
}

/** Answers a request that Node could not read, for which there is only the socket. */
export function refuseUnread({ code }: { code: string }, socket: Socket): void {
  if (socket.writable) {
    const problem = problemOfUnread(code);
    const body = JSON.stringify(documentOf(problem));
    const head = [
      `HTTP/1.1 ${problem.statusCode} ${STATUS_CODES[problem.statusCode] ?? ''}`,
      `Content-Type: ${MEDIA_TYPE}`,
      `Content-Length: ${Buffer.byteLength(body)}`,
      'Connection: close',
    ];
    socket.write(`${head.join('\r\n')}\r\n\r\n${body}`);
  }
  socket.destroy();
}
