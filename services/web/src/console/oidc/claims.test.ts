import { readSettings } from '#runtime';
import { nameOf, roleOf } from './claims.js';

test.each([
  [{ roles: ['viewer', 'admin'] }, {}, 'admin'],
  [{ roles: 'support' }, {}, 'support'],
  [{ roles: ['Admin', 'administrator', ['admin']] }, {}, undefined],
  [{ roles: { admin: false } }, {}, undefined],
  [{ groups: ['admin'] }, {}, undefined],
  [{ access: { 'my.console': { roles: ['viewer'] } } }, { ROLES_CLAIM: 'access.my.console.roles' }, 'viewer'],
  [{ 'https://shop.example/roles': ['admin'] }, { ROLES_CLAIM: 'https://shop.example/roles' }, 'admin'],
  [{ roles: ['Help desk', 'admin'] }, { SUPPORT: 'Tier 2, Help desk', ADMIN: 'Security' }, 'support'],
])('%j with %j gives the role %s', (claims, given, role) => {
  const env = Object.entries(given).map(([name, value]) => [`PORCHLIGHT_OIDC_${name}`, value]);
  expect(roleOf({ sub: '1', ...claims }, readSettings(Object.fromEntries(env)))).toBe(role);
});

test.each([
  [{ email: 'ana@example.com', email_verified: true, preferred_username: 'ana' }, 'ana@example.com'],
  [{ email: 'boss@example.com', email_verified: false, preferred_username: 'ana' }, 'ana'],
  [{ email: 'boss@example.com', name: 'The Boss' }, 'id-1'],
])('%j is named %s', (claims, name) => {
  expect(nameOf({ sub: 'id-1', ...claims })).toBe(name);
});

test('a provider without TLS is refused, unless it is on this machine', () => {
  expect(() => readSettings({ PORCHLIGHT_OIDC_ISSUER: 'http://id.example' })).toThrow('https://');
  expect(() => readSettings({ PORCHLIGHT_OIDC_ISSUER: 'http://127.0.0.1:8180/realms/a' })).not.toThrow();
});
