import { describeConformance } from '../sdk/conformance/story.js';
import { until } from '../support/until.js';
import { createDjangoProject, resetLinkIn } from './support/django-project.js';

let project: Awaited<ReturnType<typeof createDjangoProject>>;

beforeAll(async () => {
  project = await createDjangoProject([], {
    PORCHLIGHT_URL: 'http://127.0.0.1:1',
    PORCHLIGHT_API_KEY: 'unused',
  });
}, 300_000);
afterAll(() => project?.remove());

/** Posts to one of Django's own views, with the CSRF token that its pages carry. */
async function submit(browser, path: string, form: object = {}) {
  await browser.get('/accounts/login/');
  return browser.post(path, { ...form, csrfmiddlewaretoken: browser.cookies.get('csrftoken') });
}

const twice = (password: string) => ({ new_password1: password, new_password2: password });

describeConformance({
  Django: {
    async start(env) {
      const server = await project.serve(
        `gunicorn shop.wsgi --bind 127.0.0.1:${env.PORT} --no-control-socket`,
        env,
      );
      return { printed: server.output, stop: server.stop };
    },
    actions: {
      signUp: (browser, username, password) =>
        submit(browser, '/signup', { username, password1: password, password2: password }),
      signIn: (browser, username, password, solution = '') =>
        submit(browser, '/accounts/login/', { username, password, porchlight_solution: solution }),
      signOut: (browser) => submit(browser, '/accounts/logout/'),
      changePassword: (browser, current, password) =>
        submit(browser, '/accounts/password_change/', { old_password: current, ...twice(password) }),
      async resetPassword(browser, email, password, app) {
        await submit(browser, '/accounts/password_reset/', { email });
        const { pathname } = new URL(await until(() => resetLinkIn(app.printed(), email)));
        await browser.get(pathname);
        return submit(browser, pathname.replace(/[^/]+\/$/, 'set-password/'), twice(password));
      },
    },
  },
});
