import type { HeaderValues } from '../../headers.js';

// What Express and Fastify have in common, spelled out so that an app needs the types of neither.

export interface WebRequest {
  /** Follows the framework's proxy setting, as `protocol` does. */
  readonly ip?: string | undefined;
  readonly protocol: string;
  readonly method: string;
  readonly headers: HeaderValues;
}

/** Without `send`, from which TypeScript would infer a body type for the app's own handlers. */
export interface WebResponse {
  header(name: string, value: string | string[]): unknown;
  getHeader(name: string): unknown;
}

export type Handler<Request = WebRequest, Response = WebResponse> = (
  request: Request,
  response: Response,
  next: (error?: Error) => void,
) => void;

/** Adds to what the app has set. Returns false if the response has already gone. */
export function appendHeader(response: WebResponse, name: string, value: string): boolean {
  const { raw = response } = response as { raw?: object };
  if ((raw as { headersSent?: boolean }).headersSent) return false;
  // Fastify adds to the cookies by itself, and replaces any other header.
  const addsByItself = raw !== response && name === 'set-cookie';
  const earlier = addsByItself ? [] : [response.getHeader(name) ?? []].flat().map(String);
  response.header(name, [...earlier, value]);
  return true;
}
