import { createTransport } from 'nodemailer';
import { openSite } from '../site.js';
import { createInboxApp } from './app.js';
import { startMailbox } from './mailbox.js';

const running = [];
afterAll(() => Promise.all(running.map((part) => part.stop())));

test("a mail's markup stays text in the inbox, and its body runs in a sandbox", async () => {
  const [mailbox, site] = [await startMailbox(), await openSite('127.0.0.1', 0)];
  running.push(mailbox, site);
  site.serve(createInboxApp(mailbox, { shop: '/', inbox: '/', console: '/' }));
  const markup = '<script>alert(1)</script>';
  const mail = { from: 'a@example.com', to: 'b@example.com', subject: markup, text: markup, html: markup };
  await createTransport(mailbox.smtpUrl).sendMail(mail);

  for (const path of ['/', '/list']) {
    const page = await (await fetch(site.url + path)).text();
    expect(page).toContain('&lt;script&gt;alert(1)');
    expect(page).not.toContain(markup);
  }
  const { headers } = await fetch(`${site.url}/mail/${mailbox.mails[0].id}/body`);
  expect(headers.get('content-security-policy')).toMatch(/^sandbox (?!.*allow-(scripts|same-origin|forms))/);
});

test('a site whose port is taken moves to a free one', async () => {
  const first = await openSite('127.0.0.1', 0);
  const second = await openSite('127.0.0.1', first.port);
  running.push(first, second);
  expect(second.port).not.toBe(first.port);
  expect((await fetch(second.url)).status).toBe(503);
});
