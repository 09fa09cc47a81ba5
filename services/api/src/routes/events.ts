import { randomUUID } from 'node:crypto';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { fitIntoRecords, topicsOf } from '#bus';
import { type LoginEvent, type Reading, toWire } from '#events';
import type { Enricher } from '#fingerprint';
import { inputOptionsOf, isOktaHook, MAX_PAYLOAD_BYTES, MAX_PAYLOAD_EVENTS, readPayload } from '#formats';
import { Problem, type ServiceContext } from '#host';
import { describeError, warnOnce } from '#runtime';
import { ALL_APPS, type OpsNotice, raiseOpsNotice } from '#store';
import { assessAttempt } from '../assess.js';
import { foreignAppError } from '../auth.js';
import type { Refusals } from '../refusals.js';
import { appQuery, type Routes, verdict } from '../shapes.js';

const MAX_EVENT_BYTES = 64 * 1024;

const READER_FAULT_LAPSES_MS = 24 * 3_600_000;
const READER_FAULT: OpsNotice = {
  topic: 'reader_fault',
  severity: 'warning',
  title: 'Porchlight failed to read a request',
  summary:
    'A fault in Porchlight kept it from reading posted events. It answered 500 and stored none of that request.',
  steps: [
    'Find "a reader threw" in the log of the api, and upgrade Porchlight.',
    'Then have the sender post those events again.',
  ],
};

const receipt = z.object({
  accepted: z.number().int(),
  rejected: z.array(z.object({ index: z.number().int(), error: z.string() })),
  skipped: z
    .number()
    .int()
    .optional()
    .describe("Records of a provider's log that are not about logins, if any."),
});

export function addEventRoutes(
  routes: Routes,
  context: ServiceContext,
  enricher: Enricher,
  refusals: Refusals,
): void {
  const { bus, log, settings } = context;
  const topic = topicsOf(settings).events;
  const options = { ...inputOptionsOf(settings), live: true, warn: warnOnce(log) };

  routes.addHook('onError', (request, _reply, error, done) => {
    const { statusCode, message } = error;
    const { rejected = [] } = (error instanceof Problem ? error.members : {}) as { rejected?: unknown[] };
    // A request that is refused before its key is checked has no app, and may be anyone's.
    if ((statusCode === 400 || statusCode === 413) && request.method === 'POST' && request.app)
      refusals.note(request.app, Math.max(1, rejected.length), message);
    done();
  });
  routes.removeAllContentTypeParsers();
  routes.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));

  function read(request: FastifyRequest, outcomeOptional: boolean): Reading[] {
    const readings = readPayload((request.body as Buffer | undefined) ?? Buffer.alloc(0), {
      ...options,
      arrivedAtMs: Date.now(),
      app: request.app,
      contentType: request.headers['content-type'],
      // The server holds only the packed bytes to this limit.
      maxBytes: request.routeOptions.bodyLimit,
      outcomeOptional,
    });
    const [first] = readings;
    if (first?.kind === 'rejected' && first.tooLarge) throw new Problem(413, first.error);
    return readings;
  }

  /** A bug in a reader says nothing against the events. The answer is 500, so that their sender keeps them. */
  async function readOrTellOps(request: FastifyRequest): Promise<Reading[]> {
    try {
      return read(request, false);
    } catch (error) {
      if (!(error instanceof Problem))
        await context.db.transaction((tx) =>
          raiseOpsNotice(tx, ALL_APPS, READER_FAULT, READER_FAULT_LAPSES_MS),
        );
      throw error;
    }
  }

  /** Records without a key stay on one partition, which keeps the request's order. */
  async function enqueue(events: LoginEvent[]): Promise<void> {
    if (events.length === 0) return;
    // The producer may send a record twice, and only an id tells that from two identical events.
    const request = randomUUID();
    // Padded, because the security log orders the events of one instant by their ids.
    const idAt = (index: number): string => `${request}#${String(index).padStart(4, '0')}`;
    const wires = events.map((event, index) => toWire({ ...event, id: event.id ?? idAt(index) }));
    try {
      await bus.publish(
        topic,
        fitIntoRecords(wires, (some) => some).map((value) => ({ value })),
      );
    } catch (error) {
      log.warn({ cause: describeError(error) }, 'could not queue events');
      throw new Problem(503, 'The events could not be stored. Send them again, with the same ids.');
    }
  }

  routes.post(
    '/v1/events',
    {
      bodyLimit: MAX_PAYLOAD_BYTES,
      config: { publishes: true },
      schema: {
        operationId: 'publishEvents',
        summary: "Publish one event, an array, NDJSON or a provider's batch.",
        description: 'Up to 10 MiB and 10,000 events. Answers 400 if none is valid.',
        querystring: appQuery,
        response: {
          200: receipt.describe('As 202, for an Okta event hook, which takes no other status.'),
          202: receipt.describe('The accepted events are durable.'),
        },
      },
    },
    async (request, reply) => {
      const readings = await readOrTellOps(request);
      if (readings.length > MAX_PAYLOAD_EVENTS) {
        throw new Problem(413, 'A request may hold at most 10,000 events. None of these was stored.');
      }
      const events: LoginEvent[] = [];
      const rejected: z.infer<typeof receipt>['rejected'] = [];
      readings.forEach((reading, index) => {
        if (reading.kind === 'skipped') return;
        const error =
          reading.kind === 'rejected' ? reading.error : foreignAppError(request.caller, reading.event.app);
        if (error !== undefined) rejected.push({ index, error });
        else if (reading.kind === 'event') events.push(reading.event);
      });
      // A provider suspends its stream on errors, so a batch with nothing about logins is not one.
      const skipped = readings.length - events.length - rejected.length;
      if (events.length === 0 && (rejected.length > 0 || skipped === 0)) {
        throw new Problem(400, rejected[0]?.error ?? 'body: it holds no event', { accepted: 0, rejected });
      }
      await enqueue(events);
      if (rejected[0]) refusals.note(request.app, rejected.length, rejected[0].error);
      const status = isOktaHook(request.body as Buffer) ? 200 : 202;
      return reply.code(status).send({ accepted: events.length, rejected, ...(skipped > 0 && { skipped }) });
    },
  );

  routes.get(
    '/v1/events',
    {
      config: { publishes: true },
      schema: {
        operationId: 'verifyOktaHook',
        summary: "Answer Okta's one-time verification of an event hook.",
        headers: z.object({ 'x-okta-verification-challenge': z.string() }),
        response: { 200: z.object({ verification: z.string() }) },
      },
    },
    ({ headers }) => ({ verification: headers['x-okta-verification-challenge'] }),
  );

  routes.post(
    '/v1/assess',
    {
      bodyLimit: MAX_EVENT_BYTES,
      schema: {
        operationId: 'assessAttempt',
        summary: 'Judge an attempt, learning nothing from it.',
        description: 'Leave `outcome` out if the password is not yet checked.',
        querystring: appQuery.extend({
          record: z
            .stringbool({ error: 'it must be true or false' })
            .optional()
            .describe('With `true`, an answer other than `allow` is kept for the search and the console.'),
        }),
        response: {
          200: verdict.extend({
            passwordResetRequired: z
              .boolean()
              .optional()
              .describe('True for a success with a password that must be changed. Otherwise left out.'),
          }),
        },
      },
    },
    async (request) => {
      const [reading, ...others] = read(request, true);
      if (!reading || others.length > 0) throw new Problem(400, 'body: it must hold exactly one event');
      if (reading.kind === 'rejected') throw new Problem(400, reading.error);
      if (reading.kind === 'skipped' || reading.event.type !== 'login') {
        throw new Problem(400, 'type: only a login can be assessed');
      }
      const foreign = foreignAppError(request.caller, reading.event.app);
      if (foreign !== undefined) throw new Problem(403, foreign);
      if (reading.event.outcome === 'success') await routes.noteEnforcement(reading.event.app, ['block']);
      return assessAttempt(context, enricher, reading.event, request.query);
    },
  );
}
