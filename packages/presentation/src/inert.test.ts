import { greetingName, inert } from './inert.js';

test.each([
  ['https://evil.example/reset', 'https[:]//evil[.]example/reset'],
  ['Go to EVIL.COM now', 'Go to EVIL[.]COM now'],
  ['www.evil.example', 'www[.]evil[.]example'],
  ['evil。com', 'evil[.]com'],
  ['evil.\u200bcom', 'evil[.]com'],
  ['пример.рф', 'пример[.]рф'],
  ['192.0.2.1', '192[.]0[.]2[.]1'],
  ['evil.com/?@example.com', 'evil[.]com/?@example[.]com'],
  ['tel:5550100', 'tel[:]5550100'],
  ['\\\\host\\share', '[\\]\\host\\share'],
])('breaks the link in %j', (text, expected) => {
  expect(inert(text)).toBe(expected);
  expect(greetingName(text)).toBeUndefined();
});

test.each([
  'john.doe',
  'J.R.R. Tolkien',
  "Siobhán O'Brien",
  'anna.de@example.com',
  'auth0|5f7c',
  '山田 太郎',
  'نیک\u200cنام',
])('leaves %j alone', (text) => {
  expect(inert(text)).toBe(text);
  expect(greetingName(text)).toBe(text);
});

test('keeps text on one line, the right way round and short', () => {
  expect(inert('a\r\nBcc: b\u2028c\u202edcba')).toBe('a Bcc: b cdcba');
  expect(inert('😀'.repeat(500))).toBe(`${'😀'.repeat(100)}…`);
});
