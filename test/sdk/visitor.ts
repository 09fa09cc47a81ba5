export const FIREFOX = 'Mozilla/5.0 (X11; Linux x86_64; rv:143.0) Gecko/20100101 Firefox/143.0';
const SAFARI =
  'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.6 Safari/605.1.15';
const EDGE =
  'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/141.0.0.0 Safari/537.36 Edg/141.0.0.0';

export const AT_HOME = { 'x-forwarded-for': '94.220.187.10', 'user-agent': FIREFOX };
export const FAR_AWAY = { 'x-forwarded-for': '113.161.72.37', 'user-agent': EDGE };
export const ABROAD = { 'x-forwarded-for': '177.12.48.20', 'user-agent': SAFARI };

/** Keeps cookies as a browser does, and seems to come through a proxy on loopback. */
export function visitor(
  origin: string,
  usualHeaders: Record<string, string> = AT_HOME,
  fetch = globalThis.fetch,
) {
  const cookies = new Map<string, string>();
  async function send(method: string, path: string, body?: string | URLSearchParams, headers = {}) {
    const cookie = [...cookies].map((pair) => pair.join('=')).join('; ');
    const response = await fetch(origin + path, {
      method,
      headers: { ...usualHeaders, cookie, ...headers },
      body,
      redirect: 'manual',
    });
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line);
      if (value === '') cookies.delete(name);
      else cookies.set(name, value);
    }
    return { status: response.status, headers: response.headers, text: await response.text() };
  }
  return {
    cookies,
    get: (path: string, headers?: object) => send('GET', path, undefined, headers),
    post: (path: string, form = {}, headers?: object) =>
      send('POST', path, new URLSearchParams(form), headers),
    postJson: (path: string, json = {}, headers?: object) =>
      send('POST', path, JSON.stringify(json), {
        'content-type': 'application/json',
        origin: new URL(origin).origin,
        ...headers,
      }),
  };
}

/** Signs a user's only device out, as the app's own settings page would. */
export async function revokeDeviceOf(server, userId: string): Promise<void> {
  const { items } = (await server.api('GET', `/v1/users/${userId}/devices`)).body;
  expect(items).toHaveLength(1);
  await server.api('DELETE', `/v1/users/${userId}/devices/${items[0].id}`);
}
