import { badDay } from './bad-day.js';
import { fractionOf } from './faults.js';

const WITH_COOKIES = { deviceIds: true, minTakeovers: [0.95, 0.95] } as const;

export const cookiesReset = badDay({
  ...WITH_COOKIES,
  name: 'cookies-reset',
  summary: 'The site moves to a new domain, so every browser gets a new cookie.',
  lastsMs: Infinity,
  fault: () => (event) =>
    event.deviceId === undefined ? event : { ...event, deviceId: `new-${event.deviceId}` },
  field: 'deviceId',
});

export const cookiesNotSent = badDay({
  ...WITH_COOKIES,
  name: 'cookies-not-sent',
  summary: 'A deploy stops sending the cookie.',
  fault: () => (event) => ({ ...event, deviceId: undefined }),
  field: 'deviceId',
});

export const cookiesNotKept = badDay({
  ...WITH_COOKIES,
  name: 'cookies-not-kept',
  summary: 'A deploy makes a new cookie for every request.',
  fault: () => (event) => ({ ...event, deviceId: `once-${event.id}` }),
  field: 'deviceId',
});

export const oneCookie = badDay({
  ...WITH_COOKIES,
  name: 'one-cookie',
  summary: 'A cache hands everyone the same cookie.',
  fault: () => (event) => ({ ...event, deviceId: '5f3a9c1e7b2d4086' }),
  field: 'deviceId',
});

export const cookiesDropped = badDay({
  ...WITH_COOKIES,
  name: 'cookies-dropped',
  summary: 'From now on, a third of browsers have lost their cookie before one visit in four.',
  lastsMs: Infinity,
  fault({ dice }) {
    const random = dice();
    const losses = new Map<string, number>();
    return (event) => {
      const { deviceId, outcome } = event;
      if (deviceId === undefined || fractionOf(deviceId) >= 1 / 3) return event;
      const count = (losses.get(deviceId) ?? 0) + Number(outcome === 'success' && random.chance(0.25));
      losses.set(deviceId, count);
      return count === 0 ? event : { ...event, deviceId: `${deviceId}-${count}` };
    };
  },
  maxMailed: 0.01,
});
