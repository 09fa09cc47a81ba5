import { LRUCache } from 'lru-cache';
import type { Device } from '../fingerprint.js';
import { hintsKey, withClientHints, type ClientHints } from './client-hints.js';
import { NO_AGENT, parseUserAgent, type Agent } from './user-agent.js';

const MAX_USER_AGENT_LENGTH = 500;
const MAX_CACHED = 20_000;
const MAX_CACHED_CHARACTERS = 4_000_000;

function systemLabel({ system, kind, osVersion }: Agent): string | undefined {
  if (system === 'iOS') return kind === 'tablet' ? 'iPad' : 'iPhone';
  const isNamedRelease = system === 'Windows' && ['7', '8', '8.1', '10', '11'].includes(osVersion ?? '');
  return isNamedRelease ? `Windows ${osVersion ?? ''}` : system;
}

function deviceOf(agent: Agent): Device {
  const { browser, family, kind, browserVersion, osVersion, model } = agent;
  const system = systemLabel(agent);
  const label = system ? `${browser ?? 'Browser'} on ${system}` : (browser ?? 'Unknown device');
  return Object.freeze({ label, family, kind, browserVersion, osVersion, model });
}

/** Events with the same headers share one frozen `Device`. */
export function createDeviceDescriber(): (userAgent?: string, hints?: ClientHints) => Device {
  const cache = new LRUCache<string, Device>({
    max: MAX_CACHED,
    maxSize: MAX_CACHED_CHARACTERS,
    sizeCalculation: (_, key) => key.length + 1,
  });
  return (header = '', hints) => {
    const userAgent = header.slice(0, MAX_USER_AGENT_LENGTH);
    const key = hints ? `${userAgent}\n${hintsKey(hints)}` : userAgent;
    let device = cache.get(key);
    if (device) return device;
    // A slice keeps the whole text that it was cut from alive, so the cache holds copies.
    const copy = structuredClone(key);
    const agent = userAgent ? parseUserAgent(copy.slice(0, userAgent.length)) : NO_AGENT;
    device = deviceOf(hints ? withClientHints(agent, hints) : agent);
    cache.set(copy, device);
    return device;
  };
}
