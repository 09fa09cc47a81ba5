// The far ends for the latency rows: a bare HTTP server, the ops webhook and an SMTP server. GET /arrivals reports.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';

const arrivals = { mails: {}, alerts: {} };
const smtp = new SMTPServer({
  disabledCommands: ['STARTTLS', 'AUTH'],
  disableReverseLookup: true,
  onData(stream, { envelope }, done) {
    stream.resume().on('end', () => {
      arrivals.mails[envelope.rcptTo[0].address] ??= Date.now();
      done();
    });
  },
}).on('error', () => undefined);
await once(smtp.listen(0, '127.0.0.1'), 'listening');

const http = createServer(async (request, response) => {
  const body = await text(request);
  if (request.url === '/arrivals')
    return response.end(JSON.stringify({ ...arrivals, smtpPort: smtp.server.address().port }));
  const { type, data } = JSON.parse(body);
  if (type === 'incident.opened') arrivals.alerts[data.app] ??= { atMs: Date.now(), openedAt: data.openedAt };
  response.end('{}');
});
await once(http.listen(0, '127.0.0.1'), 'listening');
console.log(JSON.stringify({ url: `http://127.0.0.1:${http.address().port}` }));
