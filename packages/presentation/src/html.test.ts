import { html } from './html.js';

test('escapes values in text and in attributes', () => {
  const hostile = `"'><script>&`;
  const escaped = '&quot;&#39;&gt;&lt;script&gt;&amp;';
  expect(String(html`<p title="${hostile}">${hostile}</p>`)).toBe(`<p title="${escaped}">${escaped}</p>`);
});

test('nests markup and lists, and escapes each value once', () => {
  const items = ['a&b', html`<i>${'<'}</i>`];
  expect(String(html`<p>${items}</p>`)).toBe('<p>a&amp;b<i>&lt;</i></p>');
});

test('shows zero, but not false, null or undefined', () => {
  expect(String(html`${0}${false}${null}${undefined}`)).toBe('0');
});
