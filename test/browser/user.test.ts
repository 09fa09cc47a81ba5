import type { Browser, Page } from 'playwright-core';
import { describeInBrowser, launchBrowser, seriousViolations } from '../support/browser.js';
import { history, intruder, strangerFailure } from '../support/logins.js';
import { type Porchlight, startPorchlight } from '../support/porchlight.js';
import { startSmtp, type TestSmtp } from '../support/smtp.js';

const RESET_URL = 'https://acme.example/reset';
const PHONE = { width: 320, height: 640 };

describeInBrowser("the user's mail and pages", () => {
  let browser: Browser, smtp: TestSmtp, porchlight: Porchlight;

  beforeAll(async () => {
    smtp = await startSmtp();
    const env = {
      SMTP_URL: smtp.url,
      PORCHLIGHT_APP_NAME: 'Acme',
      PORCHLIGHT_APP_ENFORCES: 'sign-out,limits',
      PORCHLIGHT_APP_COLOR: 'ffd400',
      PORCHLIGHT_PASSWORD_RESET_URL: RESET_URL,
    };
    [browser, porchlight] = await Promise.all([launchBrowser(), startPorchlight({ env })]);
  });
  afterAll(() => Promise.all([browser?.close(), porchlight?.stop(), smtp.close()]));

  async function intrude(user: string, details = {}) {
    const logins = [...history(user), intruder(user)].map((login) => ({ ...login, ...details }));
    await porchlight.publish([...logins, strangerFailure(user, { userId: user })]);
    return smtp.waitFor(
      ({ to, subject }) => to[0] === `${user}@example.com` && /^(Confirm|Bestätigen)/.test(subject),
    );
  }

  const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
  const seeHeading = (page: Page, name: string) => page.getByRole('heading', { name }).waitFor();

  test('from the mail to a revocation, by keyboard and without JavaScript', async () => {
    const mail = await intrude('ann');
    const page = await browser.newPage({ javaScriptEnabled: false });
    const referrers: string[] = [];
    page.on('request', (request) => referrers.push(request.headers().referer ?? ''));
    await page.setContent(mail.html);
    await page.getByRole('link', { name: 'Review this sign-in' }).click();
    await seeHeading(page, 'Was this you?');
    expect(await page.getByRole('button').allInnerTexts()).toEqual(['Yes, it was me', "No, it wasn't me"]);
    expect(await porchlight.sessionStatus('ann-intruder')).toBe('unverified');

    for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    await seeHeading(page, "So you didn't sign in?");
    expect(await porchlight.sessionStatus('ann-intruder')).toBe('unverified');
    for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
    await seeHeading(page, 'We signed that device out');
    expect(await page.getByRole('link', { name: 'Change your password' }).getAttribute('href')).toBe(
      RESET_URL,
    );
    expect(await porchlight.sessionStatus('ann-intruder')).toBe('revoked');
    expect(await porchlight.sessionStatus('ann-home-0')).toBe('active');
    const { rows } = await porchlight.db.query(
      `select * from porchlight.device_revocations where user_id = 'ann'`,
    );
    expect(rows).toMatchObject([
      { session_ids: ['ann-intruder'], revoked_by: 'user', password_reset_required: true },
    ]);

    await page.getByRole('link', { name: 'See your devices' }).click();
    await page.getByText('You reported a sign-in').waitFor();
    expect(referrers.join('')).toBe('');
  });

  test("the app's link signs out one device, and then all", async () => {
    await intrude('bob');
    const page = await browser.newPage({ javaScriptEnabled: false });
    await page.goto((await porchlight.api('POST', '/v1/users/bob/portal-link')).body.url);
    await page.getByRole('listitem').filter({ hasText: 'Firefox on Linux' }).getByRole('button').click();
    await page.getByText('That device has been signed out.').waitFor();
    expect(await porchlight.sessionStatus('bob-intruder')).toBe('revoked');
    expect(await porchlight.sessionStatus('bob-home-0')).toBe('active');

    await press(page, 'Sign out all devices');
    await page.getByText('All your devices have been signed out.').waitFor();
    expect(await porchlight.sessionStatus('bob-home-0')).toBe('revoked');
    expect(await page.getByRole('button').count()).toBe(0);
  });

  test.each([
    ['light', 'en'],
    ['dark', 'de'],
  ] as const)(
    'with a hostile name, all is accessible and fits a phone (%s, %s)',
    async (colorScheme, locale) => {
      const hostile = `"><img src=x id=injected><script>alert(1)</script> https://evil.example/${'w'.repeat(80)}`;
      const mail = await intrude(colorScheme, {
        locale,
        name: hostile,
        username: `${colorScheme}${hostile}`,
      });
      const page = await browser.newPage({ colorScheme, viewport: PHONE });
      const answer = (value: string) =>
        Promise.all([page.waitForEvent('load'), page.locator(`[value=${value}]`).click()]);
      const views = [
        () => page.setContent(mail.html),
        () => page.goto(mail.links[1]),
        () => page.goto(mail.links[0]),
        () => answer('yes'),
        () => page.goto(mail.links[0]).then(() => answer('ask')),
        () => answer('no'),
        () => page.goto(`${mail.links[0]}0`),
      ];
      for (const show of views) {
        await show();
        expect(await seriousViolations(page)).toEqual([]);
        expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(PHONE.width);
        expect(await page.locator('#injected, script, [href*=evil]').count()).toBe(0);
      }
    },
  );
});
