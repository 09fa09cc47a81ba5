import { z } from 'zod';
import { isPasswordResetRequired } from '#detection';
import { cleanId } from '#events';
import type { Installation } from '#host';
import { listRevocations, readSessionAndProfile } from '#store';
import { appQuery, listOf, pageQuery, type Routes, time } from '../shapes.js';

const revocation = z.object({
  id: z.string().describe('Also a cursor: pass the last one handled as `after` to carry on.'),
  app: z.string(),
  userId: z.string().describe("The user's id, or the folded name of an account without one."),
  deviceId: z.string().nullable().describe("Null if all the user's devices were signed out."),
  sessionIds: z.array(z.string()),
  revokedAt: time,
  revokedBy: z.enum(['user', 'app', 'operator', 'porchlight']),
  passwordResetRequired: z.boolean(),
  changes: z
    .array(
      z.object({
        type: z.enum(['password_changed', 'email_changed', 'mfa_changed', 'credential_added']),
        eventId: z.string(),
        time,
        sessionId: z.string().nullable(),
        ip: z.string().nullable(),
      }),
    )
    .optional()
    .describe('What the intruder may have changed on the account, oldest first, for the app to undo.'),
});

export function addSessionRoutes(routes: Routes, { db }: Installation): void {
  routes.get(
    '/v1/sessions/:sessionId',
    {
      schema: {
        operationId: 'getSession',
        summary: 'Ask whether a session may go on. Never cache `unknown`.',
        params: z.object({ sessionId: z.string() }),
        querystring: appQuery,
        response: {
          200: z.object({
            status: z.enum(['active', 'unverified', 'revoked', 'unknown']),
            passwordResetRequired: z
              .boolean()
              .describe('True for every session of an account, from a "No" until its password is changed.'),
          }),
        },
      },
    },
    async ({ app, params }) => {
      const session = await readSessionAndProfile(db, app, cleanId(params.sessionId));
      return {
        status: session?.status ?? ('unknown' as const),
        passwordResetRequired: isPasswordResetRequired(session?.profile),
      };
    },
  );

  routes.get(
    '/v1/revocations',
    {
      schema: {
        operationId: 'listRevocations',
        summary: 'Follow revocations, oldest first.',
        querystring: pageQuery,
        response: { 200: listOf(revocation) },
      },
    },
    ({ app, query }) => listRevocations(db, app, query),
  );
}
