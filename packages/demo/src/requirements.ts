import { createRequire } from 'node:module';
import { OperatorError } from '#runtime';

/** Only the demo needs these, so a server's install leaves them out. */
const PACKAGES = [
  '@zxcvbn-ts/language-common',
  '@zxcvbn-ts/language-en',
  'express',
  'express-session',
  'mailparser',
  'passport',
  'passport-local',
  'smtp-server',
];

const require = createRequire(import.meta.url);

function isMissing(name: string): boolean {
  try {
    require.resolve(name);
    return false;
  } catch {
    return true;
  }
}

/** Throws an error that says exactly what to install. */
export function checkRequirements(): void {
  const { devDependencies } = require('porchlight/package.json') as {
    devDependencies: Record<string, string>;
  };
  const missing = PACKAGES.filter(isMissing).map((name) => `"${name}@${devDependencies[name] ?? 'latest'}"`);
  if (missing.length === 0) return;
  throw new OperatorError(
    'the demo needs packages that a server does not. Install them beside Porchlight (with --global, if it was):' +
      `\n\n  npm install ${missing.join(' ')}\n`,
  );
}
