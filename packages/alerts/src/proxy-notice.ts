import { inert } from '#presentation';
import type { OpsNotice } from '#store';

/** For an app whose logins carry private addresses. It has a webhook type of its own, and pages nobody. */
export const proxyNotice = (app: string, { ip, share }: { ip: string; share: number }): OpsNotice => ({
  topic: 'health.ip',
  severity: 'info',
  title: `${app === 'default' ? 'Your app' : `The app ${inert(app)}`} seems to report its proxy’s address`,
  summary:
    `${Math.round(share * 100)}% of its recent logins carry a private address, such as ${ip}. ` +
    'Porchlight cannot tell those clients apart, so it finds fewer attacks and knows no places.',
  steps: [
    'Have the app send the client’s own address, or the whole X-Forwarded-For list, in the field “ip”.',
  ],
  webhookType: 'proxy.suspected',
  data: { ip, share },
});
