import { cleanModel, type Agent } from './user-agent.js';
import { BROWSERS, SYSTEMS } from './words.js';

export type ClientHints = Record<string, string | undefined>;

/** The hints that are read, joined. */
export const hintsKey = (hints: ClientHints): string =>
  `${hints['sec-ch-ua'] ?? ''}\n${hints['sec-ch-ua-platform'] ?? ''}\n` +
  `${hints['sec-ch-ua-platform-version'] ?? ''}\n${hints['sec-ch-ua-model'] ?? ''}`;

const unquote = (value: string | undefined): string => value?.replaceAll('"', '').trim() ?? '';

/** The list holds the browser, Chromium and a made-up brand, in any order. */
const brandIn = (list = ''): string | undefined =>
  Array.from(list.matchAll(/"([^"]{1,30})";/g), ([, brand = '']) => BROWSERS.get(brand.toLowerCase())).find(
    (brand) => brand !== undefined && brand !== 'Chromium',
  );

function versionOf(system: string | undefined, hinted: string): string | undefined {
  if (!/^\d{1,4}(\.\d{1,6}){0,3}$/.test(hinted)) return undefined;
  if (system !== 'Windows') return system === 'Linux' ? undefined : hinted.replace(/(\.0)+$/, '');
  // Windows gives the version of an API: 1 to 10 on Windows 10, and 13 or more on Windows 11.
  const api = Number.parseInt(hinted, 10);
  if (api === 0) return undefined;
  return api >= 13 ? '11' : '10';
}

/** Adds what a frozen user agent hides. The family stays, since a browser does not send hints every time. */
export function withClientHints(agent: Agent, hints: ClientHints): Agent {
  if (agent.kind === 'script') return agent;
  const platform = SYSTEMS.get(unquote(hints['sec-ch-ua-platform']).toLowerCase());
  // Android passes for Linux when it asks for a desktop site. Any other disagreement is not believed.
  const believed = agent.system === undefined || (agent.system === 'Linux' && platform === 'Android');
  const system = believed ? platform : agent.system;
  if (platform !== undefined && platform !== system) return agent;
  const mayBeAnother = agent.browser === undefined || agent.browser === 'Chrome';
  return {
    ...agent,
    system,
    browser: (mayBeAnother ? brandIn(hints['sec-ch-ua']) : undefined) ?? agent.browser,
    osVersion: versionOf(system, unquote(hints['sec-ch-ua-platform-version'])) ?? agent.osVersion,
    model: cleanModel(unquote(hints['sec-ch-ua-model'])) ?? agent.model,
  };
}
