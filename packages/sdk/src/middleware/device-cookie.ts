import { randomBytes } from 'node:crypto';
import { appendHeader, type WebRequest, type WebResponse } from './framework.js';

const NAME = 'porchlight_device';
const PRESENTED = new RegExp(`(?:^|;)\\s*${NAME}=([\\w-]{16,64})\\s*(?:;|$)`);
// Browsers keep no cookie for longer.
const MAX_AGE_SECONDS = 400 * 24 * 60 * 60;

export const randomHandle = (): string => randomBytes(16).toString('base64url');

export class DeviceCookie {
  /** What the browser sent. A bot that keeps no cookies has none, rather than a new one each time. */
  readonly presented: string | undefined;
  #sent: string | undefined;

  constructor(
    private readonly request: WebRequest,
    private readonly response: WebResponse,
  ) {
    this.presented = PRESENTED.exec(String(request.headers.cookie))?.[1];
  }

  /** Sets the cookie, or renews it. Returns the id that the browser will hold. */
  send(): string | undefined {
    if (this.#sent !== undefined) return this.#sent;
    const { headers, method, protocol } = this.request;
    // A form posted from another site, as in SAML, comes without the cookie: a new one would replace the real one.
    const withheld = headers['sec-fetch-site'] === 'cross-site' && method !== 'GET';
    if (withheld) return this.presented;
    const id = this.presented ?? randomHandle();
    const secure = protocol === 'https' ? '; Secure' : '';
    const cookie = `${NAME}=${id}; Max-Age=${MAX_AGE_SECONDS}; Path=/; HttpOnly; SameSite=Lax${secure}`;
    if (appendHeader(this.response, 'set-cookie', cookie)) this.#sent = id;
    return this.#sent ?? this.presented;
  }
}
