import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { step } from './steps.js';
import { CACHE } from './tools.js';

// It holds copies of the exports of schema.ocsf.io, and turns them into JSON Schema.
const PACKAGE = 'ocsf-json-schema==1.2.0';
const VENV = join(CACHE, 'ocsf-venv');

export const OCSF_PYTHON = join(VENV, 'bin/python');

export async function installOcsfSchema() {
  if (!existsSync(join(VENV, 'bin/pip'))) await step('Python for OCSF', '.', 'python3', '-m', 'venv', VENV);
  await step(
    'The OCSF schema',
    '.',
    OCSF_PYTHON,
    '-m',
    'pip',
    'install',
    '-q',
    '--disable-pip-version-check',
    PACKAGE,
  );
}
