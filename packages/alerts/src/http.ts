import { once } from 'node:events';
import { connect, isIP } from 'node:net';
import { unescape } from 'node:querystring';
import { connect as connectTls } from 'node:tls';
import { PermanentRefusal } from '#delivery';

const TIMEOUT_MS = 10_000;
const MAX_ANSWER_BYTES = 256 * 1024;

export interface Call {
  method: 'GET' | 'POST' | 'PATCH';
  /** JSON text. */
  body?: string;
  headers?: Record<string, string>;
  /** The statuses that trying again cannot mend. */
  refusals?: number[];
}

const CAUSES: Record<string, string> = {
  ECONNREFUSED: 'the connection was refused',
  ECONNRESET: 'the connection was dropped',
  UND_ERR_SOCKET: 'the connection was dropped',
  ENOTFOUND: 'the host name is not known',
  EAI_AGAIN: 'the host name could not be looked up',
};

/** A webhook's URL is a secret and error messages may quote it, so only the error's code is passed on. */
function unreachable(error: unknown): Error {
  const { name, code, cause } = error as NodeJS.ErrnoException & { cause?: NodeJS.ErrnoException };
  if (name === 'TimeoutError' || name === 'AbortError')
    return new Error(`no answer within ${TIMEOUT_MS / 1000} s`);
  if (cause?.message === 'bad port')
    return new Error('Node refuses HTTP to this port, which belongs to another protocol');
  const known = cause?.code ?? code ?? 'no cause given';
  return new Error(CAUSES[known] ?? `the connection failed (${known})`);
}

async function readBounded({ body }: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    chunks.push(chunk);
    bytes += chunk.length;
    if (bytes >= MAX_ANSWER_BYTES) break;
  }
  return Buffer.concat(chunks).toString();
}

/** fetch refuses a URL that holds a name and password. */
function splitCredentials(address: string): [URL, Record<string, string>] {
  const url = new URL(address);
  if (url.username === '' && url.password === '') return [url, {}];
  const pair = Buffer.from(unescape(`${url.username}:${url.password}`));
  url.username = url.password = '';
  return [url, { authorization: `Basic ${pair.toString('base64')}` }];
}

/** Returns the body of a 2xx answer. Follows no redirect. Its errors are safe to log and show. */
export async function call(address: string, { method, body, headers, refusals = [] }: Call): Promise<string> {
  const [url, credentials] = splitCredentials(address);
  const response = await fetch(url, {
    method,
    body,
    headers: { 'content-type': 'application/json', 'user-agent': 'Porchlight', ...credentials, ...headers },
    redirect: 'manual',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch((error: unknown) => {
    throw unreachable(error);
  });
  // The status has settled the matter, even if the body never ends.
  const answer = await readBounded(response).catch(() => '');
  if (response.ok) return answer;

  const { status } = response;
  // Slack names the cause in one word. Anything longer might echo the request.
  const word = /^[a-z_]{3,40}$/.test(answer) ? ` (${answer})` : '';
  const message = `HTTP ${status}${status < 400 ? ', a redirect, which is never followed' : word}`;
  throw refusals.includes(status) ? new PermanentRefusal(message) : new Error(message);
}

/** Opens a connection, with the TLS handshake if there is one, and closes it without a request. */
export async function knock(address: string): Promise<string> {
  const url = new URL(address);
  const secure = url.protocol === 'https:';
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const port = Number(url.port || (secure ? 443 : 80));
  const socket = secure
    ? connectTls({ host, port, servername: isIP(host) ? '' : host })
    : connect({ host, port });
  try {
    await once(socket, secure ? 'secureConnect' : 'connect', { signal: AbortSignal.timeout(TIMEOUT_MS) });
    return 'accepts connections';
  } catch (error) {
    throw unreachable(error);
  } finally {
    socket.destroy();
  }
}

export const below = (baseUrl: string, path: string): string => baseUrl.replace(/\/+$/, '') + path;
