// Needs Python 3.10 or later.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { endToEnd, step } from '../support/steps.js';
import { VENV } from '../support/tools.js';

const python = (name, ...args) => step(name, 'packages/django', join(VENV, 'bin/python'), '-m', ...args);

export default async function django() {
  if (!existsSync(join(VENV, 'bin/pip')))
    await step('Python environment', '.', 'python3', '-m', 'venv', VENV);
  const quiet = ['-q', '--disable-pip-version-check'];
  await python('Python tools', 'pip', 'install', ...quiet, '-r', 'requirements-dev.txt');
  await python('ruff check', 'ruff', 'check');
  await python('ruff format', 'ruff', 'format', '--check');
  await python('mypy', 'mypy');
  await python('pytest', 'pytest', '-q');
  await endToEnd('A real Django project', '--runInBand', 'integrations/django');
}
