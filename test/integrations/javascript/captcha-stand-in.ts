import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

const GLOBALS = { turnstile: 'turnstile', hcaptcha: 'hcaptcha', recaptcha: 'grecaptcha' };

/** Plays a CAPTCHA provider on loopback: its script with a one-button widget, and its `siteverify`. */
export async function startCaptchaStandIn(provider: keyof typeof GLOBALS) {
  const state = { secret: 'the-secret', status: 200, asked: [] as Record<string, string>[] };
  const tokens = new Set<string>();

  function script({ searchParams }: URL): string {
    if (searchParams.get('render') !== 'explicit') return '';
    const token = randomUUID();
    tokens.add(token);
    return `window.${GLOBALS[provider]} = { render(place, { sitekey, callback }) {
      const button = Object.assign(document.createElement('button'), { type: 'button', textContent: sitekey });
      place.appendChild(button).onclick = () => callback('${token}');
    } };
    window['${searchParams.get('onload')}']();`;
  }

  const server = createServer(async (request, response) => {
    const url = new URL(request.url, 'http://localhost');
    if (url.pathname === '/api.js')
      return response.writeHead(200, { 'content-type': 'text/javascript' }).end(script(url));
    const fields = Object.fromEntries(new URLSearchParams(await text(request)));
    state.asked.push(fields);
    if (state.status !== 200) return response.writeHead(state.status).end('<html>');
    const wrongSecret = fields.secret !== state.secret;
    const success = !wrongSecret && tokens.delete(fields.response);
    const codes = success ? [] : [wrongSecret ? 'invalid-input-secret' : 'invalid-input-response'];
    response.end(JSON.stringify({ success, 'error-codes': codes }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    state,
    env: {
      PORCHLIGHT_CHALLENGE: provider,
      PORCHLIGHT_CHALLENGE_SITE_KEY: 'the-site-key',
      PORCHLIGHT_CHALLENGE_SECRET: state.secret,
      PORCHLIGHT_CHALLENGE_SCRIPT_URL: `${origin}/api.js`,
      PORCHLIGHT_CHALLENGE_VERIFY_URL: `${origin}/siteverify`,
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
