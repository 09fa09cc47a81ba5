import { until } from '../../support/until.js';

/** Where the example apps print the mail that they would send. */
const resetLink = (app, email) =>
  until(() => new RegExp(`Reset link for ${email}: (\\S+)`).exec(app.printed())?.[1]);

/**
 * How a user does each thing in an app. These are the routes of the example apps; a stack with others overrides
 * them. Each gives the HTTP answer. Every app also has `GET /me`, which is 200 with the user's address for anyone
 * signed in, and `GET /payment`, which is sensitive.
 */
export const FORM_ACTIONS = {
  signUp: (browser, email, password) => browser.post('/signup', { email, password }),
  signIn: (browser, email, password, solution?) =>
    browser.post('/login', { email, password, ...(solution && { porchlight_solution: solution }) }),
  signOut: (browser) => browser.post('/logout'),
  changePassword: (browser, current, password) => browser.post('/password', { current, password }),
  async resetPassword(browser, email, password, app) {
    await browser.post('/reset', { email });
    return browser.post(await resetLink(app, email), { password });
  },
};

export type Actions = typeof FORM_ACTIONS;

export const BETTER_AUTH_ACTIONS: Actions = {
  signUp: (browser, email, password) =>
    browser.postJson('/api/auth/sign-up/email', { name: 'Ada', email, password }),
  signIn: (browser, email, password, solution?) =>
    browser.postJson(
      '/api/auth/sign-in/email',
      { email, password },
      solution && { 'porchlight-solution': solution },
    ),
  signOut: (browser) => browser.postJson('/api/auth/sign-out'),
  changePassword: (browser, currentPassword, newPassword) =>
    browser.postJson('/api/auth/change-password', { currentPassword, newPassword }),
  async resetPassword(browser, email, newPassword, app) {
    await browser.postJson('/api/auth/request-password-reset', { email });
    const token = new URL(await resetLink(app, email)).pathname.split('/').at(-1);
    return browser.postJson('/api/auth/reset-password', { token, newPassword });
  },
};

export function authJsActions(basePath: string): Actions {
  async function post(browser, path, form = {}) {
    const { csrfToken } = JSON.parse((await browser.get(`${basePath}/csrf`)).text);
    return browser.post(basePath + path, { ...form, csrfToken });
  }
  const signIn = (browser, email, password, solution = '') =>
    post(browser, '/callback/credentials', { email, password, porchlight_solution: solution });
  return {
    ...FORM_ACTIONS,
    signIn,
    signOut: (browser) => post(browser, '/signout'),
    async signUp(browser, email, password) {
      await FORM_ACTIONS.signUp(browser, email, password);
      return signIn(browser, email, password);
    },
  };
}
