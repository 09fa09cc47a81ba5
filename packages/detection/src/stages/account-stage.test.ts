import { address, at, failure, nobody, TestSite, times } from '../../../../test/support/detection.js';

const attempt = (n, more = {}) => failure(n * 10, nobody(`n${n}`), at(address(n), 9), more);

function attackedSite() {
  const site = new TestSite();
  site.run(times(500, (n) => attempt(n, { reason: 'unknown_user' })));
  return site;
}

test('once an attack is site-wide, its names get no profile, and its failures still count', () => {
  const site = attackedSite();
  expect([site.profiles.has('name:n0'), site.profiles.has('name:n499')]).toEqual([true, false]);
  expect(site.state.campaigns).toMatchObject([{ attempts: 500 }]);
});

test('a name that the app says is an account’s still gets one', () => {
  const site = attackedSite();
  site.run([attempt(500, { reason: 'bad_password' })]);
  expect(site.profiles.get('name:n500').streak).toMatchObject({ count: 1 });
});
