import { BETTER_AUTH_ACTIONS } from './conformance/actions.js';
import { describeConformance } from './conformance/story.js';
import { createProject } from './new-project.js';

// The other stacks go through the same story in test/integrations/javascript.

const project = createProject();

beforeAll(async () => {
  await project.addSdk();
  project.link('express', 'express-session', 'passport', 'passport-local', 'hono', '@hono', 'better-auth');
}, 120_000);
afterAll(() => project.remove());

describeConformance({
  'Better Auth': { start: project.example('better-auth.js'), actions: BETTER_AUTH_ACTIONS },
  Express: { start: project.example('express.js') },
});
