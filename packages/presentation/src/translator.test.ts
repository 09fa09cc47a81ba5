import { readSettings } from '#runtime';
import { loadBrands } from './brands.js';
import { textColorOn } from './color.js';
import { BUILT_IN_LANGUAGES, describeReason, ENGLISH } from './languages.js';
import { translatorFor } from './translator.js';

const brandOf = loadBrands(readSettings({}));
const translator = (reader = {}, app = 'default') => translatorFor(brandOf(app), reader);
const SUMMER_NOON = Date.parse('2026-07-01T12:00:00Z');

test.each([...BUILT_IN_LANGUAGES])('%s has every message', (_language, messages) => {
  const needed = Object.keys(ENGLISH).filter((key) => !key.endsWith('.one'));
  expect(Object.keys(messages)).toEqual(expect.arrayContaining(needed));
});

test('a reason without a sentence of its own gets a general one', () => {
  expect(describeReason('new_device')).toBe("We haven't seen this device on your account before.");
  expect(describeReason('from_the_future')).toBe('It differs from the way you usually sign in.');
});

test.each([
  ['de', 'de'],
  ['DE-at', 'de'],
  ['de_DE.UTF-8', 'de'],
  ['de-CH,de;q=0.9', 'de'],
  ['de-aa-bb-cc', 'de'],
  ['fr', 'en'],
  ['../de', 'en'],
  [undefined, 'en'],
])('the locale %j is answered in %s', (locale, language) => {
  expect(translator({ locale }).language).toBe(language);
});

test('names the app only if it has a name', () => {
  expect(translator().say('new_login.subject')).toBe('New sign-in to your account');
  expect(translator({}, 'shop').say('new_login.subject')).toBe('New sign-in to your shop account');
  expect(translator({ locale: 'de' }, 'shop').say('new_login.subject')).toBe(
    'Neue Anmeldung bei Ihrem shop-Konto',
  );
});

test('picks plural forms, and never reads a value as a pattern', () => {
  expect(translator().say('devices.sessions', { count: 1 })).toBe('Signed in');
  expect(translator({ locale: 'de' }).say('devices.sessions', { count: 1200 })).toBe('1.200 Sitzungen');
  expect(translator().say('mail.greeting', { name: '[{app}] $&' })).toBe('Hi [{app}] $&,');
});

test("gives the time in the reader's zone and names the zone", () => {
  expect(translator({ locale: 'de', timeZone: 'Europe/Berlin' }).moment(SUMMER_NOON)).toMatch(
    /^1\. Juli 2026.* 14:00 MESZ \(Europe\/Berlin\)$/,
  );
  expect(translator({ timeZone: 'America/New_York' }).moment(SUMMER_NOON)).toMatch(
    /8:00\sAM EDT \(America\/New_York\)$/,
  );
  expect(translator({ timeZone: 'Mars/Olympus' }).moment(SUMMER_NOON)).toMatch(/12:00\sPM UTC$/);
});

test('translates devices and countries', () => {
  const german = translator({ locale: 'de' });
  expect(german.device('Chrome on Windows')).toBe('Chrome auf Windows');
  expect(german.place({ country: 'BR', city: 'Recife' })).toBe('Recife, Brasilien');
});

test('button text stays readable on any brand colour', () => {
  expect(['#ffd400', '#00c853', '#2b59d9', '#000000'].map(textColorOn)).toEqual([
    '#000000',
    '#000000',
    '#ffffff',
    '#ffffff',
  ]);
});
