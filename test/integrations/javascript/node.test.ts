import { authJsActions } from '../../sdk/conformance/actions.js';
import { describeConformance } from '../../sdk/conformance/story.js';
import { createProject } from '../../sdk/new-project.js';

const project = createProject();

beforeAll(async () => {
  await project.addSdk();
  project.link('fastify', '@fastify', 'hono', '@hono', '@auth');
});
afterAll(() => project.remove());

describeConformance({
  'Auth.js': { start: project.example('authjs.js'), actions: authJsActions('/auth') },
  'Hono on Node': { start: project.example('hono-on-node.js') },
  Fastify: { start: project.example('fastify.js') },
});
