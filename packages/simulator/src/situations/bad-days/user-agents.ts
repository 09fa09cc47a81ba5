import { DAY_MS } from '../../time.js';
import { badDay } from './bad-day.js';
import { fractionOf, partly, withUserAgent } from './faults.js';

const BY_ADDRESS = [0.95, 0.9] as const;

export const backendUserAgent = badDay({
  name: 'backend-user-agent',
  summary: 'A deploy reports the backend’s own user agent.',
  fault: () => (event) => withUserAgent(event, 'python-requests/2.32.3'),
  field: 'userAgent',
  minTakeovers: BY_ADDRESS,
});

export const missingUserAgents = badDay({
  name: 'missing-user-agents',
  summary: 'Half of the servers stop sending the user agent.',
  fault: ({ dice }) =>
    partly(
      dice(),
      () => 0.5,
      (event) => withUserAgent(event, ''),
    ),
  field: 'userAgent',
  minTakeovers: BY_ADDRESS,
});

export const truncatedUserAgents = badDay({
  name: 'truncated-user-agents',
  summary: 'User agents are cut off after 50 characters.',
  fault: () => (event) => withUserAgent(event, event.userAgent.slice(0, 50)),
  field: 'userAgent',
  minTakeovers: BY_ADDRESS,
});

export const browserRelease = badDay({
  name: 'browser-release',
  summary: 'Over two days, Chrome updates to a user agent that reads as another browser, and stays so.',
  lastsMs: Infinity,
  fault: (_stage, beginsMs) => (event, _label, timeMs) => {
    const hasUpdated = fractionOf(event.deviceId ?? event.id) < (timeMs - beginsMs) / (2 * DAY_MS);
    const isChrome = /Gecko\) Chrome\/[\d.]+ (Mobile )?Safari\/537\.36$/.test(event.userAgent);
    return hasUpdated && isChrome
      ? withUserAgent(event, event.userAgent.replace('Chrome/', 'Chromium/'))
      : event;
  },
  field: 'userAgent',
  minTakeovers: BY_ADDRESS,
});
