import type { FastifyRequest } from 'fastify';

/** A field of a query or form. A repeated one counts as absent, and Postgres takes no NUL. */
export function fieldOf(fields: unknown, name: string): string | undefined {
  const value = (fields as Record<string, unknown> | null | undefined)?.[name];
  return typeof value === 'string' && value !== '' ? value.replaceAll('\0', '\ufffd') : undefined;
}

/**
 * The console's own path, relative to a request. All links are relative, so it works at whatever address
 * it was reached: under a proxy's path prefix, through a tunnel, or on a host that only operators see.
 */
export function rootOf({ url }: FastifyRequest): string {
  const [path = ''] = url.split('?');
  return `${'../'.repeat(Math.max(0, path.split('/').length - 2))}console`;
}

/** Where a sign-in leads on to: the page that was asked for, if it is one of the console's. */
export function pathAfterSignIn(request: FastifyRequest, next: string | undefined): string {
  const [, rest = ''] = /^\/console((?:\/[\w%~-]+(?:\.(?:csv|ocsf))?)*(?:\?[!-~]*)?)$/.exec(next ?? '') ?? [];
  return rootOf(request) + rest;
}

export type Query = Record<string, string | number | null | undefined>;

export function withQuery(path: string, query: Query): string {
  const given = Object.entries(query).flatMap(([name, value]): [string, string][] =>
    value === undefined || value === null ? [] : [[name, String(value)]],
  );
  return given.length === 0 ? path : `${path}?${new URLSearchParams(given).toString()}`;
}
