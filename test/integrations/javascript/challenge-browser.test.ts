import { once } from 'node:events';
import { join } from 'node:path';
import express from 'express';
import { createPorchlight } from '#sdk';
import { describeInBrowser, launchBrowser, seriousViolations } from '../../support/browser.js';
import { startPorchlight } from '../../support/porchlight.js';
import { startCaptchaStandIn } from './captcha-stand-in.js';
import { ROOT } from '../../sdk/new-project.js';
import { ABROAD } from '../../sdk/visitor.js';

const PASSWORD = `"><script>alert(1)</script> & 'ü'`;
// A field named `submit` hides the form's own method of that name.
const formTo = (action) => `<!doctype html><meta charset="utf-8"><form method="post" action="${action}">
  <input name="username" value="ada"><input name="password"><button name="submit" value="1">Sign in</button></form>`;

/** An app under attack, so that every stranger is challenged. Its login shows what reached it. */
async function startSite(env: object) {
  const server = await startPorchlight({
    services: ['api'],
    env: { PORCHLIGHT_CHALLENGE_WORK: '4', ...env },
  });
  await server.api('PUT', '/v1/attack-mode', { mode: 'on' });
  const porchlight = createPorchlight({ ...server, timeoutMs: 20_000, onError: () => undefined });
  const app = express().set('trust proxy', true);
  app.use('/sdk', express.static(join(ROOT, 'dist/packages/sdk/src/browser')));
  app.use(express.urlencoded(), express.json(), porchlight.middleware());
  app.get('/', ({ query }, response) => response.send(formTo(query.action ?? '/login')));
  app.post('/login', porchlight.screen(), ({ body }, response) => response.type('text').send(body.password));
  const http = app.listen(0, '127.0.0.1');
  await once(http, 'listening');
  const stop = () => (http.close().closeAllConnections(), server.stop());
  return { url: `http://127.0.0.1:${http.address().port}`, server, porchlight, stop };
}

describeInBrowser('the challenge, in a browser', () => {
  let browser, site;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser?.close());

  async function open(url = site.url) {
    const page = await browser.newPage({
      extraHTTPHeaders: { 'x-forwarded-for': ABROAD['x-forwarded-for'] },
    });
    await page.goto(url);
    return page;
  }

  async function submit(page) {
    await page.fill('[name=password]', PASSWORD);
    const [answer] = await Promise.all([page.waitForResponse('**/login'), page.click('button')]);
    expect(answer.status()).toBe(403);
  }

  const arrives = (page) => page.getByText(PASSWORD, { exact: true }).waitFor();

  describe('the proof of work', () => {
    beforeAll(async () => void (site = await startSite({})));
    afterAll(() => site?.stop());

    test('a form goes through by itself, as it was typed', async () => {
      const page = await open();
      await submit(page);
      await arrives(page);
    });

    test('fetchWithChallenge solves it, where fetch is refused', async () => {
      const answers = await (
        await open()
      ).evaluate(`(async () => {
        const { fetchWithChallenge } = await import('/sdk/index.js');
        const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{"password":"p"}' };
        const [plain, solved] = [await fetch('/login', init), await fetchWithChallenge('/login', init)];
        return [(await plain.json()).code, await solved.text()];
      })()`);
      expect([...answers]).toEqual(['challenge_required', 'p']);
    });

    test("another site's form is not posted again from this one", async () => {
      const page = await open(`${site.url.replace('127.0.0.1', 'localhost')}/?action=${site.url}/login`);
      await submit(page);
      await page.getByText('Solve the challenge').waitFor();
      expect(await page.locator('form').count()).toBe(0);
    });
  });

  describe.each(['turnstile', 'hcaptcha', 'recaptcha'])('%s, played by a stand-in', (name) => {
    let provider;
    beforeAll(async () => {
      provider = await startCaptchaStandIn(name);
      site = await startSite(provider.env);
    });
    afterAll(() => (provider.close(), site?.stop()));

    test('its widget lets a form through, once', async () => {
      const page = await open();
      await submit(page);
      await page.getByText('the-site-key').click();
      await arrives(page);
      const [{ response, ...sent }] = provider.state.asked;
      const sitekey = name === 'hcaptcha' ? 'the-site-key' : undefined;
      expect(sent).toEqual({ secret: 'the-secret', remoteip: ABROAD['x-forwarded-for'], sitekey });
      expect(await site.porchlight.verifySolution(response)).toBe(false);
    });

    if (name !== 'turnstile') return;

    test('the page says so if the widget cannot be loaded', async () => {
      const page = await open();
      await page.route('**/api.js*', (route) => route.abort());
      await submit(page);
      await page.getByRole('alert').getByText('could not be completed').waitFor();
      expect(await seriousViolations(page)).toEqual([]);
    });

    test("the provider's outage or a wrong secret lets logins go on, and its firewall does not", async () => {
      const passes = async (state) =>
        Object.assign(provider.state, state) && site.porchlight.verifySolution('x');
      expect(await passes({ status: 403 })).toBe(false);
      expect(await passes({ status: 502 })).toBe(true);
      expect(await passes({ status: 200, secret: 'another' })).toBe(true);
      const { rows } = await site.server.db.query('select topic from porchlight.ops_notices');
      expect(rows).toEqual([{ topic: 'challenge.secret' }]);
    });
  });
});
