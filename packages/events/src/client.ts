import type { LoginEvent } from './event.js';
import { isObject, type JsonObject } from './json.js';
import { cleanText } from './text.js';

const MAX_USER_AGENT_LENGTH = 1024;
const MAX_HINT_LENGTH = 256;
const MAX_HINTS = 16;
const HINT_NAME = /^sec-ch-ua(?:-[a-z\d-]{1,32})?$/;

function clientHintsOf(headers: JsonObject): Record<string, string> | undefined {
  const hints: Record<string, string> = {};
  let count = 0;
  for (const [header, value] of Object.entries(headers)) {
    const name = header.toLowerCase().replaceAll('_', '-');
    const text = typeof value === 'string' && HINT_NAME.test(name) && cleanText(value, MAX_HINT_LENGTH);
    if (!text) continue;
    hints[name] = text;
    if (++count === MAX_HINTS) break;
  }
  return count > 0 ? hints : undefined;
}

/** Copies what the client said about itself. */
export function copyClient(input: JsonObject, event: LoginEvent): void {
  const header = input.userAgent || input.user_agent;
  const userAgent = typeof header === 'string' && cleanText(header, MAX_USER_AGENT_LENGTH);
  if (userAgent) event.userAgent = userAgent;

  const headers = input.clientHints || input.client_hints;
  const clientHints = isObject(headers) && clientHintsOf(headers);
  if (clientHints) event.clientHints = clientHints;
}
