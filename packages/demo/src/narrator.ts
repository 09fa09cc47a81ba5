import type { RunningNode, ServiceContext } from '#host';
import { repeat, type Stoppable } from '#runtime';
import { listIncidents } from '#store';
import type { Mailbox } from './inbox/mailbox.js';
import type { Links } from './links.js';

const LOOK_EVERY_MS = 500;

export const say = (text: string): void => console.log(text);

export function announceStart({ url, context }: RunningNode, links: Links): void {
  say(`
Porchlight is ready at ${url}

  Inbox        ${links.inbox}   every mail lands here, and none leaves this machine
  Sample app   ${links.shop}   sign up, then break into your own account
  Console      ${links.console}

  Console token  ${context.secrets.adminToken}
  API key        ${context.secrets.apiKey}

Sending simulated traffic: ordinary logins, a stolen password and an attack. Ctrl-C stops everything.
`);
}

export function announceFirstMail(mailbox: Mailbox, address: string, links: Links): void {
  void mailbox.nextTo(address).then(({ id, subject }) => {
    say(`  Mail to ${address}: ${subject}\n    ${links.inbox}/mail/${id}`);
  });
}

export async function announceFirstIncident({ db, log }: ServiceContext, links: Links): Promise<Stoppable> {
  const newest = async () => (await listIncidents(db, 'default', { limit: 1 })).items[0]?.incident;
  const earlier = await newest();
  const watch = repeat('looking for the incident', LOOK_EVERY_MS, log, async () => {
    const incident = await newest();
    if (incident === undefined || incident.id === earlier?.id) return;
    const what = `${incident.type.replaceAll('_', ' ')} from ${incident.sources[0]?.name ?? 'many addresses'}`;
    say(`  Incident opened: ${what}\n    ${links.console}/incidents/${incident.id}`);
    void watch.stop();
  });
  return watch;
}
