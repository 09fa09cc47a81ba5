import { type ServiceCatalogue, startNode, type StartService, untilSignalled } from '#host';
import { createMailer } from '#mail';
import { readEnvironment, type Stoppable } from '#runtime';
import { createPorchlight } from '#sdk';
import { createInboxApp } from './inbox/app.js';
import { startMailbox } from './inbox/mailbox.js';
import { announceFirstIncident, announceFirstMail, announceStart, say } from './narrator.js';
import { demoSettings } from './settings.js';
import { Accounts } from './shop/accounts.js';
import { createShop } from './shop/app.js';
import { openSite } from './site.js';
import { dismissOpenIncidents, startTraffic } from './traffic/traffic.js';

/** 8080 is often taken. Unless it was asked for, any other port will do. */
async function firstChoiceOrFree(host: string, port: number): Promise<number> {
  const probe = await openSite(host, port);
  await probe.stop();
  return probe.port === port ? port : 0;
}

/** The demo prints Porchlight's bare address, which people then open. */
const homeAt = (url: string): ServiceCatalogue => {
  const start: StartService = ({ http }) => {
    http.get('/', { schema: { hide: true } }, (_request, reply) => reply.redirect(url));
    return Promise.resolve({});
  };
  return { home: () => Promise.resolve({ start }) };
};

async function startDemo(
  catalogue: ServiceCatalogue,
  keep: <Part extends Stoppable>(part: Part) => Part,
): Promise<void> {
  const environment = readEnvironment();
  const base = demoSettings(environment);
  say('Starting the Porchlight demo…');
  const port = environment.PORT?.trim() ? base.PORT : await firstChoiceOrFree(base.HOST, base.PORT);
  const shop = keep(await openSite(base.HOST, port && port + 1));
  const inbox = keep(await openSite(base.HOST, port && port + 2));
  const mailbox = keep(await startMailbox());
  const settings = {
    ...base,
    PORT: port,
    SMTP_URL: mailbox.smtpUrl,
    PORCHLIGHT_PASSWORD_RESET_URL: `${shop.url}/reset`,
  };
  const node = keep(await startNode(settings, { ...catalogue, ...homeAt(inbox.url) }));

  const porchlight = createPorchlight({
    url: node.url,
    apiKey: node.context.secrets.apiKey,
    // The demo shares one process with Porchlight, and should show every verdict at once.
    timeoutMs: 3000,
    sessionCacheMs: 0,
  });
  const mailer = createMailer(settings);
  keep({ stop: () => porchlight.close().then(() => mailer.close()) });

  const links = { shop: shop.url, inbox: inbox.url, console: `${node.url}/console` };
  const accounts = new Accounts();
  shop.serve(createShop({ porchlight, accounts, mailer, links }));
  inbox.serve(createInboxApp(mailbox, links));
  announceStart(node, links);

  const victim = await accounts.createSimulated('ada@example.com');
  announceFirstMail(mailbox, victim.email, links);
  await dismissOpenIncidents(node.context);
  keep(await announceFirstIncident(node.context, links));
  keep(startTraffic(porchlight, victim));
}

const PARENT_CHECK_MS = 250;

/** A signal sent to `npm start` alone ends the shell that npm runs us in, and never gets here. */
function untilNpmHasGone(): Promise<void> {
  const parent = process.ppid;
  return new Promise((resolve) => {
    if (process.env.npm_lifecycle_event !== 'start') return;
    setInterval(() => {
      if (process.ppid !== parent) resolve();
    }, PARENT_CHECK_MS).unref();
  });
}

export async function runUntilStopped(catalogue: ServiceCatalogue): Promise<void> {
  const signalled = Promise.race([untilSignalled(), untilNpmHasGone()]);
  const parts: Stoppable[] = [];
  try {
    await startDemo(catalogue, (part) => {
      parts.unshift(part);
      return part;
    });
    await signalled;
  } finally {
    for (const part of parts) await part.stop();
  }
  say('\nThe demo has stopped.');
}
