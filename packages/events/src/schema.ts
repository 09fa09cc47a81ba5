import { EVENT_TYPES, FAILURE_REASONS } from './event.js';

const text = (description: string) => ({ type: ['string', 'null'], description });
const id = (description: string) => ({ type: ['string', 'number', 'null'], description });
const word = (words: readonly string[], description: string) => ({
  ...text(`${description} Any letter case.`),
  examples: words,
});

/** The event in JSON Schema 2020-12, for the OpenAPI file. It describes; `normaliseEvent` decides. */
export const eventJsonSchema = {
  type: 'object',
  description:
    'One flat object, of at most 64 KiB and 16 levels. Names may also be in snake_case. `null` and `""` mean ' +
    'absent. Unknown fields are ignored and never stored. Long or unprintable text is cut or cleaned.',
  properties: {
    type: word(EVENT_TYPES, `What happened: ${EVENT_TYPES.join(', ')}. By default, login.`),
    outcome: word(['success', 'failure'], '`success` or `failure`. A login needs it.'),
    ip: {
      type: ['string', 'array', 'null'],
      items: { type: 'string' },
      description:
        "The client's address. A login, a reset request and an activity need it. A list of forwarded " +
        'addresses is read from the right, past private addresses and trusted proxies.',
    },
    userId: id("The app's own id of the account; never rounded. A success needs this or `username`."),
    username: id('The name that was typed. Case, outer spaces and Unicode form do not matter.'),
    id: id('The same id twice in one app, within 7 days of arrival, is one event.'),
    time: id('RFC 3339, or Unix seconds or milliseconds. By default, when the event arrived.'),
    app: id('Keeps several apps apart in one installation. By default, `default`.'),
    reason: word(
      FAILURE_REASONS,
      `Why a login failed: ${FAILURE_REASONS.join(', ')}. Any other word is other.`,
    ),
    email: text('Where to write to the user: one bare address. Never taken from a failure.'),
    name: text('What to call the user. Never taken from a failure.'),
    locale: text("The user's language, such as `de-DE`. Never taken from a failure."),
    timeZone: text("The user's IANA time zone, such as `Europe/Berlin`. Never taken from a failure."),
    userAgent: text('The User-Agent header, as sent.'),
    clientHints: {
      type: ['object', 'null'],
      additionalProperties: { type: 'string' },
      description: 'The `sec-ch-ua-*` headers, by name.',
    },
    deviceId: id('A long-lived random cookie or install id: the best evidence of a known device.'),
    sessionId: id("A handle for the app's login session, not its secret. `verified` and `activity` need it."),
    actor: id('The member of staff who signs in as the user. Such a login is allowed, and teaches nothing.'),
  },
  examples: [
    { outcome: 'success', ip: '203.0.113.7', userId: '42', email: 'ana@example.com', sessionId: 's-81' },
    { outcome: 'failure', ip: '203.0.113.7', username: 'ana', reason: 'bad_password' },
    { type: 'verified', sessionId: 's-81' },
  ],
} as const;

export type EventField = keyof typeof eventJsonSchema.properties;
export const EVENT_FIELDS = Object.keys(eventJsonSchema.properties) as EventField[];
