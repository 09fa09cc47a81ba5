import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import type { Browser, Page } from 'playwright-core';

const require = createRequire(import.meta.url);
const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const MISSING = 'No Chromium was found: install it, or name it in PORCHLIGHT_TEST_CHROMIUM.';

const executablePath =
  process.env.PORCHLIGHT_TEST_CHROMIUM ||
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find(existsSync);

/** A `describe` that needs Chromium. Without one it is skipped with a warning, and in CI it fails. */
export function describeInBrowser(name: string, body: () => void): void {
  if (executablePath) return describe(name, body);
  if (process.env.CI) return test(name, () => Promise.reject(new Error(MISSING)));
  process.stderr.write(`\nSKIPPED "${name}". ${MISSING}\n\n`);
  describe.skip(name, body);
}

export function launchBrowser(): Promise<Browser> {
  if (!executablePath) throw new Error(MISSING);
  return require('playwright-core').chromium.launch({
    executablePath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
    ],
  });
}

/** What axe finds serious or critical, one line each. The page's context must have JavaScript on. */
export async function seriousViolations(page: Page): Promise<string[]> {
  // Evaluated by the debugger, which a page's content security policy does not bind.
  await page.evaluate(readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8'));
  const { violations } = await page.evaluate<any>('axe.run({ preload: false, resultTypes: ["violations"] })');
  return [...violations]
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, help, nodes }) => `${id}: ${help} (${nodes.map(({ target }) => target).join(', ')})`);
}
