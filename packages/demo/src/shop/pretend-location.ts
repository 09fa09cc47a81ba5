import type { RequestHandler } from 'express';
import { createAddressPicker } from '#simulator';
import { field } from './shop.js';

declare module 'express-session' {
  interface SessionData {
    /** Where its login pretended to be. A session that went home afterwards would look stolen. */
    from: string;
  }
}

export const LOCATIONS = [
  { country: 'DE', label: 'Home, in Germany' },
  { country: 'BR', label: 'Far away, in Brazil' },
  { country: 'VN', label: 'Far away, in Vietnam' },
];

/**
 * FOR THE DEMO ONLY. All its visitors are on loopback, so the form says where they pretend to be.
 * A real app must never let a client choose its own address.
 */
export function pretendLocation(): RequestHandler {
  const pick = createAddressPicker(Date.now());
  const addresses = new Map(LOCATIONS.map(({ country }) => [country, pick({ country, kind: 'isp' })]));
  const [home] = addresses.values();
  return (request, _response, next) => {
    const from = field(request, 'from') || (request.session.from ?? '');
    Object.defineProperty(request, 'ip', { value: addresses.get(from) ?? home });
    next();
  };
}
