export { type Brand, type BrandOf, loadBrands } from './brands.js';
export { textColorOn } from './color.js';
export { Html, html, type HtmlValue } from './html.js';
export { greetingName, inert, oneLine } from './inert.js';
export { describeReason, isMessageKey, type MessageKey, reasonKey } from './languages.js';
export { type GuessLimit, secureScope } from './secure-scope.js';
export { baseStylesheet } from './stylesheet.js';
export { fillTemplate, findTemplate, type MailKind, type TemplateField } from './templates.js';
export { type Enforcement, ENFORCEMENTS, type Translator, translatorFor } from './translator.js';
