export { Html, html, type HtmlValue } from './html.js';
export { type GuessLimit, secureScope } from './secure-scope.js';
export { baseStylesheet } from './stylesheet.js';
