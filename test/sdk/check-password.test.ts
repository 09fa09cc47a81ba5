import { createHash } from 'node:crypto';
import { checkPassword } from '#sdk';
import { useStandIns } from './stand-in.js';

const names = ['Porchlight Books', 'ada.lovelace@example.com'];
const hashOf = (text, algorithm = 'sha1') => createHash(algorithm).update(text).digest('hex').toUpperCase();
const noise = (length) =>
  Array.from({ length: 20 }, (_, index) => hashOf(`${index}`, 'sha256'))
    .join('')
    .slice(0, length);

test.each([
  'lantern otter gravel',
  'lanternottergravel',
  '830571946205718',
  '  two spaces, then words  ',
  'my password is a damp otter',
  'ada feeds nine herons at dusk',
  '🏡🦦🌧🎻🥝🚲🧭🪁🐝🍄🛶🎈🧦🦉🌵',
  '猫が窓辺で静かに雨の音を聞いている',
  'ёж несёт три груши домой',
  '-@4@nB(.ad)aA_>A',
  '#!,;(?*]_-&%@/}{.',
])('accepts %p', async (password) => {
  expect(await checkPassword(password, { names })).toEqual({ ok: true, pwned: 'off' });
});

test.each([
  ['', 'too_short'],
  [undefined, 'too_short'],
  ['lantern otters', 'too_short'],
  ['🏡🦦🌧🎻🥝🚲🧭🪁', 'too_short'],
  ['crème brûlée à'.normalize('NFD'), 'too_short'],
  ['password1234567', 'common'],
  ['Password123456789!', 'common'],
  ['Congratulations', 'dictionary_word'],
  ['ｃｏｎｇｒａｔｕｌａｔｉｏｎｓ', 'dictionary_word'],
  ['c0ngr4tul4t10ns', 'dictionary_word'],
  ['Responsibility2026!', 'dictionary_word'],
  ['zzzzzzzzzzzzzzzzzzzzzzz', 'repeat'],
  [' '.repeat(20), 'repeat'],
  ['🏡'.repeat(15), 'repeat'],
  ['otter otter otter', 'repeat'],
  ['dragondragondragon1!', 'repeat'],
  ['abcabcabcabcabcd', 'repeat'],
  ['password123password', 'repeat'],
  ['wsxedcrfvtgbyhnujm', 'sequence'],
  ['abcdefghijklmnopq', 'sequence'],
  ['zyxwvutsrqponmlk', 'sequence'],
  ['3456789012345678', 'sequence'],
  ['wertyuiopasdfghjkl', 'sequence'],
  ['2wsx3edc4rfv5tgb6yhn', 'sequence'],
  ['defghijk45678901', 'sequence'],
  ['222333444555666777', 'sequence'],
  ['porchlightbooks', 'name'],
  ['P0rchl1ght-2026!!', 'name'],
  ['Ada Lovelace 1815', 'name'],
  ['ada.lovelace@example.com', 'name'],
  ['ecalevolecalevol', 'name'],
  ['lovelace123456789', 'name'],
  ['porchlightpassword', 'name'],
])('refuses %p as %s, with a reason', async (password, code) => {
  expect(await checkPassword(password, { names })).toEqual({
    ok: false,
    code,
    reason: expect.stringMatching(/^[A-Z].+\.$/),
  });
});

test('a long password is judged whole, or refused: never cut', async () => {
  for (const length of [256, 1024]) expect(await checkPassword(noise(length))).toMatchObject({ ok: true });
  for (const password of [noise(1025), 'x'.repeat(1e6)]) {
    expect(await checkPassword(password)).toMatchObject({ code: 'too_long' });
  }
  expect(await checkPassword(`${'a'.repeat(300)} lantern otter`)).toMatchObject({ ok: true });
});

test('a second factor lowers the length, and nothing else', async () => {
  const check = (password) => checkPassword(password, { mfa: true });
  expect(await check('wug5tarn')).toMatchObject({ ok: true });
  expect(await check('wug5tar')).toMatchObject({ code: 'too_short', reason: expect.stringContaining('8') });
  expect(await check('P@ssw0rd')).toMatchObject({ code: 'common' });
});

test('what a password manager makes is accepted', async () => {
  for (let seed = 0; seed < 1000; seed++) {
    const password = createHash('sha256').update(`${seed}`).digest('base64').slice(0, 15);
    expect([password, (await checkPassword(password, { names })).ok]).toEqual([password, true]);
  }
});

describe('Pwned Passwords', () => {
  const standIn = useStandIns();
  const password = 'crème lantern otter';
  const [prefix, suffix] = [hashOf(password).slice(0, 5), hashOf(password).slice(5)];
  const other = `${'0'.repeat(35)}:7`;

  test('is sent five characters of the hash of the normalised password, and asked for padding', async () => {
    const mirror = await standIn(() => ({ body: `${other}\r\n${suffix}:3` }));
    const result = await checkPassword(password.normalize('NFD'), { pwned: `${mirror.url}/range/` });
    expect(result).toMatchObject({ ok: false, code: 'breached' });
    expect(mirror.requests).toMatchObject([
      { url: `/range/${prefix}`, body: '', headers: { 'add-padding': 'true' } },
    ]);
  });

  test.each([
    ['padding that happens to match', { body: `${suffix}:0\r\n${other}` }, 'passed'],
    ['a fault', { status: 503, body: other }, 'unreachable'],
    ["a proxy's page", { body: '<html>Sign in to the Wi-Fi</html>' }, 'unreachable'],
    ['silence', 'silence', 'unreachable'],
  ])('%s refuses nothing', async (_, answer, pwned) => {
    const mirror = await standIn(() => answer);
    expect(await checkPassword(password, { pwned: mirror.url })).toEqual({ ok: true, pwned });
  });
});
