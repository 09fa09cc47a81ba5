import { negotiate } from './versions.js';

const fetchVersion = (minVersion: number, maxVersion: number) =>
  negotiate({ 1: { minVersion, maxVersion } }, 'Fetch');

test('takes the newest version that both sides speak', () => {
  expect([fetchVersion(4, 6), fetchVersion(4, 18)]).toEqual([6, 11]);
});

test('names the request and both ranges if there is none', () => {
  expect(() => fetchVersion(0, 3)).toThrow('versions 4 to 11 of the Fetch request, and the broker 0 to 3');
  expect(() => fetchVersion(12, 18)).toThrow('the broker 12 to 18');
  expect(() => negotiate({}, 'Produce')).toThrow('the broker none');
});
