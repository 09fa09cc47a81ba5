import { authJsActions } from '../../sdk/conformance/actions.js';
import { describeConformance } from '../../sdk/conformance/story.js';
import { createRuntimes } from './runtimes.js';

const { project, bun, deno, next, workerd } = createRuntimes();

beforeAll(() => project.addSdk());
afterAll(() => project.remove());

describeConformance({
  'Hono on workerd': { start: (env) => workerd('hono.js', env) },
  'Hono on Bun': { start: (env) => bun('hono.js', env) },
  'Hono on Deno': { start: (env) => deno('hono.js', env) },
  'Next.js': { start: (env) => next('next', env) },
  'Auth.js on Next.js': { start: (env) => next('next-auth', env), actions: authJsActions('/api/auth') },
});
