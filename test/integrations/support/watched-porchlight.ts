import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { NO, press, YES } from '../../support/answer.js';
import { ago, atHome } from '../../support/logins.js';
import { startPorchlight } from '../../support/porchlight.js';
import { startSmtp } from '../../support/smtp.js';
import { until } from '../../support/until.js';

/** A real Porchlight and mail server, behind a relay that records accepted events and can play an outage. */
export async function startWatchedPorchlight(app: string) {
  const smtp = await startSmtp();
  const server = await startPorchlight({
    env: {
      SMTP_URL: smtp.url,
      PORCHLIGHT_MAIL_FROM: 'porchlight@example.com',
      PORCHLIGHT_CHALLENGE_WORK: '4',
    },
  }).catch(async (error) => {
    await smtp.close();
    throw error;
  });
  const events: any[] = [];
  const paths: string[] = [];
  /** It also stands in for an app that Keycloak tells of logouts. */
  const backChannelLogouts: any[] = [];
  const outage = { on: false };

  const relay = createServer(async (request, response) => {
    const body = await text(request);
    paths.push(request.url);
    if (request.url === '/back-channel') {
      const claims = new URLSearchParams(body).get('logout_token').split('.')[1];
      backChannelLogouts.push(JSON.parse(Buffer.from(claims, 'base64url').toString()));
      return response.end();
    }
    if (outage.on) return response.writeHead(503, { 'retry-after': '30' }).end();
    const headers = Object.entries(request.headers).filter(([name]) =>
      /^(?:authorization|porchlight-)/.test(name),
    );
    const answer = await server.api(
      request.method,
      request.url,
      body || undefined,
      Object.fromEntries(headers),
    );
    if (answer.status === 202 && answer.body.rejected.length === 0) events.push(...JSON.parse(body));
    response.writeHead(answer.status).end(JSON.stringify(answer.body));
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  const relayUrl = `http://127.0.0.1:${(relay.address() as AddressInfo).port}`;
  const get = async (path: string) => (await server.api('GET', `/v1/${path}?app=${app}`)).body;

  return {
    server,
    smtp,
    events,
    paths,
    backChannelLogouts,
    outage,
    get,
    env: { PORCHLIGHT_URL: relayUrl, PORCHLIGHT_API_KEY: server.apiKey },
    /** The first accepted event with these fields. */
    event: (fields: object) =>
      until(() => events.find((event) => Object.entries(fields).every(([key, is]) => event[key] === is))),
    statusBecomes: (sessionId: string, status: string) =>
      until(async () => (await get(`sessions/${sessionId}`)).status === status),
    /** A few days at home, so that a stranger stands out. */
    async giveHistory(name: string, userId: string) {
      const login = { app, userId, username: name };
      await server.publish([4, 3, 2, 1].map((days) => atHome(name, { ...login, time: ago(days * 1440) })));
    },
    /** Answers the "was this you?" mail as its reader would. */
    async answerMail(name: string, answer: 'yes' | 'no') {
      const mail = await smtp.waitFor(
        ({ to, links }) => to[0] === `${name}@example.com` && links[0]?.startsWith(server.url),
        45_000,
      );
      expect((await press(mail.links[0], answer === 'yes' ? YES : NO)).status).toBe(200);
    },
    async stop() {
      relay.closeAllConnections();
      relay.close();
      await server.stop();
      await smtp.close();
    },
  };
}

export type WatchedPorchlight = Awaited<ReturnType<typeof startWatchedPorchlight>>;
