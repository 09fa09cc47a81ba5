import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { OperatorError, readSettings } from '#runtime';
import { loadBrands } from './brands.js';
import { translatorFor } from './translator.js';

const root = mkdtempSync(join(tmpdir(), 'porchlight-brands-'));
afterAll(() => rmSync(root, { recursive: true }));

function load(apps: unknown, files: Record<string, string> = {}, env = {}) {
  const folder = mkdtempSync(join(root, 'case-'));
  const all = { 'apps.json': typeof apps === 'string' ? apps : `\uFEFF${JSON.stringify(apps)}`, ...files };
  for (const [name, content] of Object.entries(all)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return loadBrands(readSettings({ PORCHLIGHT_APPS_FILE: join(folder, 'apps.json'), ...env }));
}

test("a listed app has its own brand, and never the others' links", () => {
  const brandOf = load(
    { shop: { name: 'Shop', color: 'FFD400', logo: 'logo.gif' } },
    { 'logo.gif': 'GIF89a' },
    { PORCHLIGHT_APP_NAME: 'Acme', PORCHLIGHT_PASSWORD_RESET_URL: 'https://acme.example/reset' },
  );
  expect(brandOf('shop')).toMatchObject({
    name: 'Shop',
    color: '#ffd400',
    logo: 'data:image/gif;base64,R0lGODlh',
  });
  expect(brandOf('shop').passwordResetUrl).toBeUndefined();
  expect(brandOf('constructor')).toMatchObject({
    name: 'Acme',
    passwordResetUrl: 'https://acme.example/reset',
  });
});

test('one file adds a language, and English fills its gaps', () => {
  const brand = load(
    { shop: { templates: 'own', locale: 'fr' } },
    { 'own/fr.json': '{"review.yes": "Oui"}', 'own/de.json': '{"review.yes": "Jawohl"}' },
  )('shop');
  const answers = (locale) => [
    translatorFor(brand, { locale }).say('review.yes'),
    translatorFor(brand, { locale }).say('review.no'),
  ];
  expect(answers('fr-CA')).toEqual(['Oui', "No, it wasn't me"]);
  expect(answers('ja')).toEqual(answers('fr'));
  expect(answers('de')).toEqual(['Jawohl', 'Nein, das war ich nicht']);
});

const own = { shop: { templates: 'own' } };
test.each([
  ['{\n"shop": ', {}, /JSON/],
  [[], {}, /must hold a JSON object/],
  [{ shop: 'Shop' }, {}, /app "shop": must be an object/],
  [{ shop: { colour: '#ffffff' } }, {}, /app "shop": there is no "colour": choose from name, color/],
  [{ shop: { color: 'red' } }, {}, /app "shop": color must be six hex digits/],
  [{ shop: { supportUrl: 'javascript:alert(1)' } }, {}, /supportUrl must be a URL/],
  [{ shop: { from: 'a@example.com, b@example.com' } }, {}, /from must be one address/],
  [{ shop: { locale: 'fr' } }, {}, /locale: there is no language file for it, only for de, en/],
  [{ shop: { logo: 'none.png' } }, {}, /logo: .*no such file/],
  [{ shop: { logo: 'logo.svg' } }, { 'logo.svg': '<svg/>' }, /logo: must be a PNG, JPEG or GIF/],
  [own, { 'own/en.json': '{"review.maybe": "x"}' }, /templates: en.json: there is no message "review.maybe"/],
  [own, { 'own/en.json': '{"review.yes": "{nam}"}' }, /"review.yes" has no \{nam\}/],
  [own, { 'own/welcome.html': '{{link}}' }, /welcome.html: must be named "all" or one of new_login/],
  [own, { 'own/all.html': '{{lnik}}' }, /all.html: there is no \{\{lnik\}\}/],
  [own, { 'own/all.txt': 'Hello' }, /all.txt: must hold \{\{content\}\} or \{\{link\}\}/],
])('%j with %j stops the start in one line', (apps, files, message) => {
  expect(() => load(apps, files)).toThrow(OperatorError);
  expect(() => load(apps, files)).toThrow(/^PORCHLIGHT_APPS_FILE: [^\n]+$/);
  expect(() => load(apps, files)).toThrow(message);
});
