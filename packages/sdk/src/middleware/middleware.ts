import type { Client } from '../client.js';
import type { Report } from '../errors.js';
import { HINTS_TO_ASK_FOR } from '../event.js';
import { AppSession } from './app-session.js';
import { DeviceCookie } from './device-cookie.js';
import { appendHeader, type Handler } from './framework.js';
import { RequestContext } from './request-porchlight.js';

export const createMiddleware =
  (client: Client, report: Report): Handler =>
  (request, response, next) => {
    const device = new DeviceCookie(request, response);
    // A cookie on an image or a script would keep it out of shared caches.
    const destination = request.headers['sec-fetch-dest'] ?? 'document';
    if (destination === 'document') {
      appendHeader(response, 'accept-ch', HINTS_TO_ASK_FOR.join(', '));
      if (device.presented === undefined) device.send();
    }

    const porchlight = new RequestContext({
      client,
      report,
      request,
      device,
      session: new AppSession(request),
    });
    Object.assign(request, { porchlight });
    porchlight.check({ fresh: false }).then(() => next(), next);
  };
