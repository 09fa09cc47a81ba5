import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import type { Browser, Page } from 'playwright-core';
import { describeInBrowser, launchBrowser, seriousViolations } from '../support/browser.js';
import { ago, atHome, CHROME, FIREFOX, history, HOSTILE_IP, intruder, stuffing } from '../support/logins.js';
import { type Porchlight, startPorchlight } from '../support/porchlight.js';
import { until } from '../support/until.js';

const OFFICE = '90.25.150.10';
const CAMPUS = '133.11.4';
const AWKWARD_USER = '<img src=x>';

describeInBrowser('what an operator must be able to do', () => {
  let porchlight: Porchlight;
  let browser: Browser;
  let page: Page;
  const errors: string[] = [];

  beforeAll(async () => {
    [porchlight, browser] = await Promise.all([startPorchlight(), launchBrowser()]);
    page = await (await browser.newContext()).newPage();
    page.on('pageerror', (error) => errors.push(error.message));
    await porchlight.publish([
      ...['ada', 'bob', 'cy', AWKWARD_USER].flatMap(history),
      ...history('student').map((login) => ({ ...login, ip: `${CAMPUS}.7`, deviceId: 'laptop' })),
      intruder('bob', { ip: OFFICE, time: ago(8) }),
      { outcome: 'failure', username: 'cy-name', ip: `${CAMPUS}.99`, time: ago(7) },
      ...stuffing(60),
    ]);
    await porchlight.settled();
    await porchlight.publish(intruder(AWKWARD_USER, { ip: HOSTILE_IP, deviceId: 'bot' }));
    await porchlight.settled();
    await page.goto(`${porchlight.url}/console`);
    await page.getByLabel('Admin token').fill(porchlight.adminToken);
    await page.getByLabel('Your name').fill('night shift');
    await press('Sign in');
  });

  afterAll(async () => {
    await browser?.close();
    await porchlight?.stop();
    expect(errors).toEqual([]);
  });

  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const follow = (name: string) => page.getByRole('link', { name, exact: true }).first().click();
  const sees = (text: string | RegExp) => page.getByText(text).first().waitFor();
  const card = (title: string) =>
    page.locator('section', { has: page.getByRole('heading', { name: title, exact: true }) });
  const assess = async (attempt: object, query = '') =>
    (await porchlight.api('POST', `/v1/assess${query}`, attempt)).body.action;

  /** No serious fault for axe, and nothing wider than a phone. */
  async function expectUsable() {
    await page.setViewportSize({ width: 360, height: 740 });
    const overflow = await page.evaluate('document.documentElement.scrollWidth - innerWidth');
    expect([overflow, await seriousViolations(page)]).toEqual([0, []]);
    await page.setViewportSize({ width: 1280, height: 720 });
  }

  test('exempt an office', async () => {
    const atWork = intruder('ada', { ip: OFFICE });
    expect(await assess(atWork)).toBe('verify');
    await follow('Rules');
    await card('Exempt an office').getByRole('textbox').fill('90.25.150.0/33');
    await card('Exempt an office').getByRole('button').click();
    await sees('is not an address or a prefix');
    await page.getByRole('textbox').fill('90.25.150.0/24');
    await press('Preview again');
    await sees('1 login would have had another verdict');
    expect(await assess(atWork)).toBe('verify');

    await press('Exempt it');
    await sees('Saved. The change is in force.');
    expect(await assess(atWork)).toBe('allow');
    expect(await card('History').innerText()).toContain('night shift');
    await expectUsable();
  });

  test('block a network for a day, after seeing whom it would hit', async () => {
    const student = atHome('student', { ip: `${CAMPUS}.7`, deviceId: 'laptop' });
    const stranger = { username: 'cy-name', ip: `${CAMPUS}.200` };
    await follow('Rules');
    await page.getByLabel('Address, prefix or AS number').fill(`${CAMPUS}.0/24`);
    await card('Block a network').getByRole('button').click();
    await sees('6 logins would have had another verdict, on 2 accounts.');
    await sees('4 of them came from an owner’s known device.');
    expect(await card('Whom it would have affected').getByRole('link').allInnerTexts()).toEqual([
      'student',
      'cy',
    ]);
    await expectUsable();

    await page.getByLabel('Let owners in on their known devices').check();
    await press('Preview again');
    await sees('None was an owner on a known device.');
    await press('Block it');
    await sees('Saved. The change is in force.');
    expect([await assess(stranger), await assess(student)]).toEqual(['block', 'allow']);
    const rule = (await porchlight.api('GET', '/v1/rules')).body.rules[1];
    expect(Math.round((Date.parse(rule.until) - Date.now()) / 3_600_000)).toBe(24);
  });

  test('find all that an address did', async () => {
    await follow('Logins');
    await page.getByLabel('Address or prefix').fill(HOSTILE_IP);
    await press('Search');
    await page.waitForURL(/ip=178/);
    await follow(HOSTILE_IP);
    await sees('On the block list');
    await sees('1 success, 60 failures');
    await sees('61 names tried, 1 with the right password');
    await expectUsable();
    const [download] = await Promise.all([page.waitForEvent('download'), follow('Export CSV')]);
    expect(parse(readFileSync(await download.path()), { bom: true, columns: true })).toHaveLength(61);

    await follow('Firefox on Linux');
    await sees(FIREFOX);
    await follow(AWKWARD_USER);
    await sees('Password exposed');
    await expectUsable();
  });

  test('learn from an incident that the app ignores revocations, and get to its network', async () => {
    const caveat = page.getByText('This app is not known to act on revocations');
    await follow('Incidents');
    await follow('Credential stuffing');
    await caveat.waitFor();
    await porchlight.sessionStatus('any');
    await page.reload();
    expect(await caveat.count()).toBe(0);
    await card('Busiest origins').getByRole('link', { name: /AS\d+/ }).click();
    await sees('61 names tried');
  });

  test('find and free a blocked customer from their email address', async () => {
    const visiting = {
      username: 'ada-name',
      ip: `${CAMPUS}.50`,
      userAgent: CHROME.replace('Windows NT 10.0; Win64; x64', 'X11; Linux x86_64'),
      deviceId: 'new-laptop',
    };
    expect(await assess(visiting, '?record=true')).toBe('block');
    await follow('Accounts');
    await page.getByRole('searchbox').fill('Ada@Example.com');
    await press('Look up');
    await sees(`Your rule block ${CAMPUS}.0/24`);
    await expectUsable();

    await press('Lift the block');
    await press('Yes, lift the block');
    await sees('Ask the customer to try again.');
    const others = [
      { ...visiting, deviceId: 'another' },
      { ...visiting, username: 'bob-name' },
    ];
    expect(await Promise.all([visiting, ...others].map((attempt) => assess(attempt)))).toEqual([
      'allow',
      'block',
      'block',
    ]);
    await porchlight.publish({ ...visiting, outcome: 'success', userId: 'ada', sessionId: 'freed' });
    await porchlight.settled();
    expect(await porchlight.sessionStatus('freed')).toBe('active');
    await page.reload();
    await sees('Porchlight has stopped no attempt');
  });

  test('clear "password exposed", and trust a stored device and a refused one', async () => {
    const mine = intruder(AWKWARD_USER, { ip: HOSTILE_IP, deviceId: 'bot' });
    const next = atHome(AWKWARD_USER, { userAgent: FIREFOX, ip: '62.156.200.1', deviceId: 'tablet' });
    const reasonsOf = async (attempt: object) =>
      (await porchlight.api('POST', '/v1/assess', attempt)).body.reasons;
    expect([await assess(mine), await reasonsOf(next)]).toEqual([
      'block',
      expect.arrayContaining(['password_exposed']),
    ]);
    await page.getByRole('searchbox').fill(AWKWARD_USER);
    await press('Look up');
    await press('Clear the mark');
    await press('Yes, clear the mark');
    await sees('The password no longer counts as exposed.');
    expect(await reasonsOf(next)).not.toContain('password_exposed');

    await card('Devices').getByRole('button', { name: 'Trust the device' }).click();
    await press('Yes, trust the device');
    await sees('The device is trusted.');
    expect(await assess(mine)).toBe('allow');

    const refused = {
      username: `${AWKWARD_USER}-name`,
      ip: HOSTILE_IP,
      userAgent: 'curl/8.5.0',
      deviceId: 'cli',
    };
    expect(await assess(refused, '?record=true')).not.toBe('allow');
    await page.reload();
    await press('Trust the device');
    await press('Yes, trust the device');
    await until(async () => (await assess(refused)) === 'allow');
  });
});
