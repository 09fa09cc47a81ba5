import { readFileSync, rmSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describeInBrowser, launchBrowser, seriousViolations } from '../support/browser.js';
import { until } from '../support/until.js';
import { startStandIn } from '../sdk/stand-in.js';
import { newDataFolder, runDemo } from './run-demo.js';

const folder = newDataFolder();
let demo, production, env;

beforeAll(async () => {
  production = await startStandIn(() => ({ body: {} }));
  const { host } = new URL(production.url);
  env = {
    PORCHLIGHT_DATA_DIR: folder,
    PORCHLIGHT_API_KEY: 'the-operators-own-key',
    DATABASE_URL: `postgres://${host}/production`,
    KAFKA_BROKERS: host,
    SMTP_URL: `smtp://${host}`,
    PORCHLIGHT_ALERT_WEBHOOK_URL: production.url,
  };
  demo = await runDemo(env);
});
afterAll(async () => {
  await demo?.stop();
  production.close();
  rmSync(folder, { recursive: true, force: true });
});

async function expectMailAndIncident(): Promise<string> {
  const mail = await fetch(await demo.printed(/Mail to ada@example.com.*\n +(\S+)/));
  expect(await mail.text()).toContain('Brazil');
  const id = await demo.printed(/Incident opened.*\n.*\/incidents\/(\S+)/);
  const feed = await fetch(`${demo.url}/v1/incidents`, {
    headers: { authorization: `Bearer ${demo.apiKey}` },
  });
  expect((await feed.json()).items).toContainEqual(
    expect.objectContaining({ id, type: 'credential_stuffing' }),
  );
  return id;
}

test("simulated traffic causes a mail and an incident, and none of it reaches production's settings", async () => {
  await expectMailAndIncident();
  await until(async () => (await (await fetch(demo.inbox)).text()).includes('ops@lantern.example'));
  expect((await fetch(demo.url)).status).toBe(200);
  expect(production.requests).toEqual([]);
  expect(readdirSync(folder)).toEqual(['demo']);
  expect(demo.apiKey).toBe(env.PORCHLIGHT_API_KEY);
  expect(demo.output()).not.toContain('{"');
});

describeInBrowser('the sample app', () => {
  const [email, password] = ['grace@example.com', 'otters juggle damp gravel'];
  let browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser?.close());

  async function submit(page, fields: Record<string, string>): Promise<string> {
    for (const [name, value] of Object.entries(fields)) await page.fill(`[name=${name}]`, value);
    await Promise.all([page.waitForEvent('load'), page.click('button.primary')]);
    return page.innerText('main');
  }

  async function textAt(page, path: string): Promise<string> {
    await page.goto(demo.shop + path);
    return page.innerText('main');
  }

  async function followMail(inbox, subject: RegExp) {
    await inbox.goto(demo.inbox);
    await inbox.locator('.mails a', { hasText: email }).filter({ hasText: subject }).first().click();
    await inbox.waitForURL(/\/mail\//);
    const link = inbox.frameLocator('iframe').locator('a[href^="http://127"]').first();
    // By the keyboard: a click is lost if it comes before the sandboxed frame has been drawn.
    const [page] = await Promise.all([inbox.context().waitForEvent('page'), link.press('Enter')]);
    return page;
  }

  test('an intruder is challenged, limited and signed out, and the owner resets the password', async () => {
    const [owner, intruder] = [await (await browser.newContext()).newPage(), await browser.newPage()];
    await owner.goto(`${demo.shop}/signup`);
    expect(await submit(owner, { email, password: 'Lantern Books 2026' })).toContain('little more than');
    expect(await submit(owner, { password })).toContain(email);
    await until(async () => (await textAt(owner, '/payment')).includes('4242'));
    expect(await textAt(owner, '/')).toContain('full rights');
    await owner.click('text=Your devices');
    await owner.waitForURL(`${demo.url}/**`);

    await intruder.goto(`${demo.shop}/login`);
    await intruder.selectOption('[name=from]', 'VN');
    for (const guess of ['one', 'two', 'three']) {
      expect(await submit(intruder, { email, password: guess })).toContain('do not match');
    }
    // Without a password, asking adds no failure, so a slow machine does not turn this into an attack.
    const ask = () => intruder.request.post(`${demo.shop}/login`, { form: { email, from: 'VN' } });
    await until(async () => (await (await ask()).text()).includes('challenge_required'));
    await intruder.fill('[name=password]', password);
    await Promise.all([
      intruder.waitForResponse((answer) => answer.status() === 403),
      intruder.click('button.primary'),
    ]);
    await intruder.locator('main', { hasText: email }).waitFor();
    await until(async () => (await textAt(intruder, '/')).includes('Your rights are limited'));
    for (const path of ['/payment', '/devices'])
      expect(await textAt(intruder, path)).toContain('Confirm it is you');

    const inbox = await owner.context().newPage();
    const question = await followMail(inbox, /confirm/i);
    expect(await seriousViolations(inbox)).toEqual([]);
    await question.getByRole('button', { name: /No, it wasn.t me/ }).click();
    await question.getByRole('button', { name: 'Secure my account' }).click();
    await question.click(`a[href="${demo.shop}/reset"]`);
    expect(await textAt(intruder, '/')).toContain('You were signed out');
    expect(await textAt(owner, '/')).toContain('Someone else knows your password');

    await question.waitForURL('**/reset');
    expect(await submit(question, { email })).toContain('Check your mail');
    const reset = await followMail(inbox, /Reset your/);
    expect(await submit(reset, { password: 'herons paint quiet ladders' })).toContain('has been changed');
    await followMail(inbox, /password.*changed/i);
  }, 120_000);
});

test('it recovers from kill -9, and Ctrl-C leaves nothing running', async () => {
  const earlier = await expectMailAndIncident();
  await demo.stop('SIGKILL');
  demo = await runDemo(env);
  expect(await expectMailAndIncident()).not.toBe(earlier);

  const pidFile = readdirSync(folder, { recursive: true }).find((name) => name.endsWith('postmaster.pid'));
  const postgresPid = parseInt(readFileSync(join(folder, pidFile), 'utf8'));
  await demo.stop('SIGINT');
  expect(demo.output()).toContain('The demo has stopped');
  await until(() => expect(() => process.kill(postgresPid, 0)).toThrow('ESRCH') ?? true);
}, 120_000);
