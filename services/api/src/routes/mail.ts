import { z } from 'zod';
import type { Installation } from '#host';
import { dropMail, MAIL_MODES, readMailMode, setMailMode } from '#mail';
import { actorOf } from '../auth.js';
import { appQuery, type Routes } from '../shapes.js';

const mode = z.enum(MAIL_MODES);
const mailMode = z.object({
  mode,
  heldBy: z
    .enum(['operator', 'brake'])
    .nullable()
    .describe('An operator holds all mail to users, and the brake only what is low-risk.'),
  held: z.number().describe('How many mails wait to be released or dropped.'),
});

export function addMailRoutes(routes: Routes, { db }: Installation): void {
  const config = { operator: true };
  const schema = { querystring: appQuery, response: { 200: mailMode } };
  routes.get(
    '/v1/mail',
    {
      config,
      schema: { ...schema, operationId: 'getMailMode', summary: 'Ask whether mail to users is held.' },
    },
    ({ app }) => readMailMode(db, app),
  );
  routes.put(
    '/v1/mail',
    {
      config,
      schema: {
        ...schema,
        operationId: 'setMailMode',
        summary: 'Hold mail to users, or send it along with what was held.',
        body: z.object({ mode }),
      },
    },
    async ({ app, body, caller }) => {
      await setMailMode(db, app, body.mode, actorOf(caller));
      return readMailMode(db, app);
    },
  );
  routes.delete(
    '/v1/mail/held',
    {
      config,
      schema: {
        operationId: 'dropHeldMail',
        summary: 'Drop the mail that is held. The mode stays as it is.',
        querystring: appQuery,
        response: { 200: mailMode.extend({ dropped: z.number() }) },
      },
    },
    async ({ app, caller }) => {
      const dropped = await dropMail(db, app, actorOf(caller));
      return { ...(await readMailMode(db, app)), dropped };
    },
  );
}
