import type { HeaderReader } from '../headers.js';
import type { Exchange } from './exchange.js';

export const DEVICE_COOKIE = 'porchlight_device';
const PRESENTED = new RegExp(`(?:^|;)\\s*${DEVICE_COOKIE}=([\\w-]{16,64})\\s*(?:;|$)`);
// Browsers keep no cookie for longer.
export const DEVICE_COOKIE_SECONDS = 400 * 24 * 60 * 60;

export const base64url = (bytes: Uint8Array): string =>
  btoa(String.fromCharCode(...bytes))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');

export const randomHandle = (): string => base64url(crypto.getRandomValues(new Uint8Array(16)));

export class DeviceCookie {
  /** What the browser sent. A bot that keeps no cookies has none, rather than a new one each time. */
  readonly presented: string | undefined;
  #sent: string | undefined;

  constructor(
    private readonly exchange: Exchange,
    private readonly header: HeaderReader,
  ) {
    this.presented = PRESENTED.exec(header('cookie') ?? '')?.[1];
  }

  /** Sets the cookie, or renews it. Returns the id that the browser will hold. */
  send(): string | undefined {
    if (this.#sent !== undefined) return this.#sent;
    const { exchange } = this;
    // A form posted from another site, as in SAML, comes without the cookie: a new one would replace the real one.
    const withheld = this.header('sec-fetch-site') === 'cross-site' && exchange.method !== 'GET';
    if (withheld) return this.presented;
    const id = this.presented ?? randomHandle();
    const secure = exchange.isHttps ? '; Secure' : '';
    const cookie = `${DEVICE_COOKIE}=${id}; Max-Age=${DEVICE_COOKIE_SECONDS}; Path=/; HttpOnly; SameSite=Lax${secure}`;
    if (exchange.appendHeader('set-cookie', cookie)) this.#sent = id;
    return this.#sent ?? this.presented;
  }
}
