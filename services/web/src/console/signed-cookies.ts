import { type CookieSerializeOptions, Signer } from '@fastify/cookie';
import type { FastifyReply, FastifyRequest } from 'fastify';

/** Cookies that hold JSON, which the browser can neither change nor keep for longer. */
export class SignedCookies {
  readonly #signer: Signer;
  readonly #consoleUrl: () => string;

  constructor(key: Buffer, consoleUrl: () => string) {
    this.#signer = new Signer(key);
    this.#consoleUrl = consoleUrl;
  }

  write(reply: FastifyReply, name: string, content: object, lastsMs: number): void {
    const json = JSON.stringify({ ...content, expiresAtMs: Date.now() + lastsMs });
    const value = this.#signer.sign(Buffer.from(json).toString('base64url'));
    reply.setCookie(name, value, { ...this.#options(reply.request), maxAge: lastsMs / 1000 });
  }

  read(request: FastifyRequest, name: string): object | undefined {
    const { valid, value } = this.#signer.unsign(request.cookies[name] ?? '');
    if (!valid) return undefined;
    const content = JSON.parse(Buffer.from(value, 'base64url').toString()) as { expiresAtMs: number };
    return content.expiresAtMs < Date.now() ? undefined : content;
  }

  clear(reply: FastifyReply, name: string): void {
    reply.clearCookie(name, this.#options(reply.request));
  }

  #options({ protocol, host, headers }: FastifyRequest): CookieSerializeOptions {
    const url = new URL(this.#consoleUrl());
    const overTls =
      protocol === 'https' ||
      headers['x-forwarded-proto'] === 'https' ||
      (url.protocol === 'https:' && url.host === host);
    // Without a path, the browser takes the folder of the sign-in URL, with any prefix that a proxy adds.
    // Lax, because an alert's link must arrive signed in.
    return { path: undefined, httpOnly: true, sameSite: 'lax', secure: overTls };
  }
}
