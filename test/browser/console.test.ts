import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, request as forward, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { parse } from 'csv-parse/sync';
import type { Browser, Page } from 'playwright-core';
import { describeInBrowser, launchBrowser, seriousViolations } from '../support/browser.js';
import { history, HOSTILE_IP, intruder, stuffing } from '../support/logins.js';
import { type Porchlight, startPorchlight } from '../support/porchlight.js';
import { type Receiver, startReceiver } from '../support/receiver.js';
import { until } from '../support/until.js';

const PREFIX = '/security';
const AWKWARD_USER = '=1+1"><img src=x>';

describeInBrowser('the console, behind a proxy that adds a path prefix', () => {
  let proxy: Server;
  let porchlight: Porchlight;
  let receiver: Receiver;
  let browser: Browser;
  let page: Page;
  let publicUrl: string;
  const complaints: string[] = [];

  beforeAll(async () => {
    proxy = createServer((request, response) => {
      const { url = '', method, headers } = request;
      if (!url.startsWith(`${PREFIX}/`)) return void response.writeHead(404).end();
      const onward = forward(porchlight.url + url.slice(PREFIX.length), { method, headers }, (answer) =>
        answer.pipe(response.writeHead(answer.statusCode!, answer.headers)),
      );
      request.pipe(onward.on('error', () => response.destroy()));
    });
    await once(proxy.listen(0, '127.0.0.1'), 'listening');
    publicUrl = `http://127.0.0.1:${(proxy.address() as AddressInfo).port}${PREFIX}`;
    receiver = await startReceiver();
    const env = {
      PORCHLIGHT_PUBLIC_URL: publicUrl,
      PORCHLIGHT_ALERT_WEBHOOK_URL: `${receiver.url}/ops`,
      PORCHLIGHT_REVOCATION_WEBHOOK_URL: `${receiver.url}/app`,
    };
    porchlight = await startPorchlight({ env });
    browser = await launchBrowser();
    page = await (await browser.newContext()).newPage();
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on(
      'console',
      (message) => /Content Security Policy/.test(message.text()) && complaints.push(message.text()),
    );
    page.on('request', (request) => request.url().startsWith(publicUrl) || complaints.push(request.url()));

    await porchlight.publish([...history('ada'), ...history(AWKWARD_USER)]);
    // Ada is entered before there is an incident, so her intruder has a session that only an operator can end.
    const tries = stuffing(80);
    const { userAgent, time } = tries[1];
    await porchlight.publish([
      tries[0],
      intruder('ada', { ip: HOSTILE_IP, userAgent, time }),
      ...tries.slice(1),
    ]);
    await porchlight.settled();
    await porchlight.publish(intruder(AWKWARD_USER, { ip: HOSTILE_IP, userAgent }));
    await porchlight.settled();
  });

  afterAll(async () => {
    await browser?.close();
    proxy.close().closeAllConnections();
    await Promise.all([porchlight?.stop(), receiver.close()]);
  });

  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const follow = (name: string) => page.getByRole('link', { name, exact: true }).first().click();
  const sees = (text: string | RegExp) => page.getByText(text).first().waitFor();
  const alert = () => until(() => receiver.at('/ops').find(({ type }) => type === 'incident.opened'));

  test('leads from an alert, through sign-in, to "Revoke all"', async () => {
    await page.goto((await alert()).data.url);
    expect(await seriousViolations(page)).toEqual([]);
    await page.getByLabel('Admin token').fill(porchlight.adminToken);
    await page.getByLabel('Your name').fill('night shift');
    await press('Sign in');

    await sees('Compromised accounts (2)');
    await sees(AWKWARD_USER);
    await press('Acknowledge');
    await sees('by night shift');
    await press('Revoke all');
    await press('Cancel');
    expect(await porchlight.sessionStatus('ada-intruder')).toBe('unverified');
    await press('Revoke all');
    expect(await seriousViolations(page)).toEqual([]);
    await press('Yes, revoke all');
    await sees('2 accounts revoked.');

    expect(await porchlight.sessionStatus('ada-intruder')).toBe('revoked');
    expect(await porchlight.sessionStatus('ada-home-0')).toBe('active');
    const { data } = await until(() => receiver.at('/app').find((event) => event.data.userId === 'ada'));
    expect(data).toMatchObject({ revokedBy: 'operator', passwordResetRequired: true });
  });

  test('exports the compromised accounts without a formula', async () => {
    const [download] = await Promise.all([page.waitForEvent('download'), follow('Export CSV')]);
    expect(parse(readFileSync(await download.path()), { bom: true, columns: true })).toMatchObject([
      { user: `'${AWKWARD_USER}`, ip: HOSTILE_IP, status: 'revoked' },
      { user: 'ada', ip: HOSTILE_IP, status: 'revoked' },
    ]);
  });

  test('finds an account by name and gives the reasons behind a verdict', async () => {
    await follow('Accounts');
    await page.getByRole('searchbox').fill(' ADA-name');
    await press('Look up');
    await sees('ada@example.com');
    await sees('Unless that was a mistake, it is the intruder’s.');
    const row = page.getByRole('row').filter({ hasText: 'Signed in' }).filter({ hasText: HOSTILE_IP });
    expect(await row.innerText()).toMatch(/(Verify|Block)\s+risk \d+[^]*New device/);
    expect(await seriousViolations(page)).toEqual([]);
  });

  test('signs that account out everywhere', async () => {
    await press('Sign out everywhere');
    await press('Yes, sign out everywhere');
    await sees('Signed out. The app is being told.');
    expect(await porchlight.sessionStatus('ada-home-0')).toBe('revoked');
  });

  test("shows kept mail, whose link leads to the user's page", async () => {
    await follow('Deliveries');
    expect(await seriousViolations(page)).toEqual([]);
    await page.getByRole('row').filter({ hasText: 'Confirm it was you' }).getByRole('link').first().click();
    const [opened] = await Promise.all([
      page.context().waitForEvent('page'),
      page.frameLocator('iframe').getByRole('link').first().click(),
    ]);
    await opened.getByRole('heading', { level: 1 }).waitFor();
    expect(opened.url()).toContain(`${publicUrl}/account/`);
    await opened.close();
  });

  test('switches attack mode, and keeps the chart up to date or says that it cannot', async () => {
    await page.clock.install();
    await follow('Overview');
    await press('On');
    await sees('Attack mode is set.');
    expect((await porchlight.api('GET', '/v1/attack-mode')).body).toEqual({ mode: 'on', active: true });

    await page.locator('#chart canvas').waitFor();
    await sees('80 failures');
    await porchlight.publish(stuffing(5));
    await porchlight.settled();
    await page.clock.fastForward(5000);
    await sees('85 failures');

    await page.context().setOffline(true);
    await page.clock.fastForward(5000);
    await sees('Porchlight does not answer.');
    await page.context().setOffline(false);
  });

  test('has no serious fault for axe, and fits a phone, in the dark', async () => {
    await page.emulateMedia({ colorScheme: 'dark' });
    await page.setViewportSize({ width: 360, height: 740 });
    for (const name of [
      'Overview',
      'Incidents',
      'Credential stuffing',
      'Block list',
      'Rejected',
      'Audit log',
    ]) {
      await follow(name);
      await page.waitForLoadState();
      const overflow = await page.evaluate('document.documentElement.scrollWidth - innerWidth');
      expect([name, overflow, await seriousViolations(page)]).toEqual([name, 0, []]);
    }
    for (const action of ['Incident revoked', 'Incident exported', 'Kept mail read', 'Attack mode set'])
      await sees(action);
  });

  test('closes an incident that is marked false, and signs out', async () => {
    await page.goto((await alert()).data.url);
    await press('Mark false');
    await press('Yes, mark false');
    await sees('Marked as a false alarm.');
    await until(() => receiver.at('/ops').some(({ type }) => type === 'incident.closed'));
    await press('Sign out');
    await page.getByLabel('Admin token').waitFor();
    expect(complaints).toEqual([]);
  });
});
