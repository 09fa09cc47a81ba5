import { type Html, html, type HtmlValue } from '#presentation';
import type { Page } from './pages.js';
import { LOCATIONS } from './pretend-location.js';

interface FormState {
  email?: string;
  from?: string;
  problem?: string | undefined;
  notice?: string | undefined;
}

function formPage(
  title: string,
  { email, problem, notice }: FormState,
  fields: HtmlValue,
  actions: Html,
): Page {
  const content = html`${problem && html`<p class="banner danger" role="alert">${problem}</p>`}
    ${notice && html`<p class="banner warning" role="status">${notice}</p>`}
    <form method="post">
      <div class="field">
        <label for="email">Email</label>
        <input id="email" name="email" type="email" autocomplete="username" value="${email}" required />
      </div>
      ${fields}
      <div class="actions">${actions}</div>
    </form>`;
  return { title, content };
}

// No `maxlength`, which would cut a pasted password short without a word.
const passwordField = (kind: 'current' | 'new'): Html =>
  html`<div class="field">
    <label for="password">${kind === 'new' ? 'New password' : 'Password'}</label>
    <input id="password" name="password" type="password" autocomplete="${kind}-password" required />
    ${kind === 'new' && html`<small>At least 15 characters, of any kind. A few unrelated words work well.</small>`}
    <label><input type="checkbox" data-reveals="password" /> Show it</label>
  </div>`;

const locationField = (chosen: string | undefined): Html =>
  html`<div class="field demo-only">
    <label for="from">Sign in from <span class="badge warning">Demo only</span></label>
    <select id="from" name="from">
      ${LOCATIONS.map(({ country, label }) => html`<option value="${country}" ${country === chosen && 'selected'}>${label}</option>`)}
    </select>
    <small>Everyone here is on this machine, so the app reports a simulated address.</small>
  </div>`;

export const signInPage = (state: FormState): Page =>
  formPage(
    'Sign in',
    state,
    [passwordField('current'), locationField(state.from)],
    html`<button class="primary">Sign in</button> <a href="/signup">Create an account</a>
      <a href="/reset">Forgot it?</a>`,
  );

export const signUpPage = (state: FormState): Page =>
  formPage(
    'Create an account',
    state,
    passwordField('new'),
    html`<button class="primary">Create account</button> <a href="/login">Sign in instead</a>`,
  );

export const resetRequestPage = (state: FormState): Page =>
  formPage('Reset your password', state, null, html`<button class="primary">Send me a link</button>`);

export const newPasswordPage = (state: FormState): Page =>
  formPage(
    'Choose a new password',
    state,
    passwordField('new'),
    html`<button class="primary">Change password</button>`,
  );
