// Needs Chromium. It installs Next.js, workerd, Bun and Deno from npm, about 800 MB.
import { endToEnd, step } from '../support/steps.js';

export default async function sdk() {
  const install = ['install', '--no-package-lock', '--no-audit', '--no-fund', '--loglevel=error'];
  await step('Next.js, workerd, Bun and Deno', 'test/integrations/javascript', 'npm', ...install);
  await endToEnd('The SDK in other runtimes, and in a browser', 'integrations/javascript/');
}
