import { Readable } from 'node:stream';
import type { FastifyReply } from 'fastify';
import { type CsvCell, sendCsv } from '#host';
import type { StoredLogin } from '#store';
import { ocsfLineOf } from './ocsf.js';

const COLUMNS: Record<string, (login: StoredLogin) => CsvCell> = {
  time: ({ time }) => time.toISOString(),
  type: ({ type }) => type,
  user: ({ user }) => user,
  outcome: ({ outcome }) => outcome,
  reason: ({ reason }) => reason,
  ip: ({ ip }) => ip,
  asn: ({ asn }) => asn,
  network: ({ networkOwner }) => networkOwner,
  network_kind: ({ networkKind }) => networkKind,
  country: ({ country }) => country,
  city: ({ city }) => city,
  device: ({ deviceLabel }) => deviceLabel,
  device_id: ({ deviceId }) => deviceId,
  cookie: ({ cookie }) => cookie,
  user_agent: ({ userAgent }) => userAgent,
  action: ({ action }) => action,
  risk: ({ risk }) => risk,
  reasons: ({ reasons }) => reasons?.join(' '),
  rules: ({ rules }) => rules?.join(', '),
  id: ({ id }) => id,
};

export function sendLoginsCsv(reply: FastifyReply, pages: AsyncIterable<StoredLogin[]>): FastifyReply {
  const cells = Object.values(COLUMNS);
  async function* rows(): AsyncGenerator<CsvCell[][]> {
    for await (const logins of pages) yield logins.map((login) => cells.map((cell) => cell(login)));
  }
  return sendCsv(reply, 'logins.csv', Object.keys(COLUMNS), rows());
}

export function sendLoginsOcsf(
  reply: FastifyReply,
  pages: AsyncIterable<StoredLogin[]>,
  app: string,
): FastifyReply {
  async function* text(): AsyncGenerator<string> {
    for await (const logins of pages) yield logins.map((login) => `${ocsfLineOf(app, login)}\n`).join('');
  }
  return reply
    .type('application/x-ndjson; charset=utf-8')
    .header('content-disposition', 'attachment; filename="logins.ocsf.ndjson"')
    .send(Readable.from(text(), { objectMode: false }));
}
