import { createChallenge } from 'altcha-lib';
import { deriveKey } from 'altcha-lib/algorithms/pbkdf2';
import { createHmac } from 'node:crypto';
import { createPorchlight, solveChallenge } from '#sdk';
import { runPorchlight, startPorchlight } from '../support/porchlight.js';
import { ACCEPTED, useStandIns } from './stand-in.js';

const SECRET = 'a secret that both replicas share, of some length';
const standIn = useStandIns();
let first, second;

const startApi = (env) =>
  startPorchlight({
    services: ['api'],
    env: { PORCHLIGHT_SECRET: SECRET, PORCHLIGHT_CHALLENGE_WORK: '4', ...env },
  });

beforeAll(async () => {
  first = await startApi({});
  second = await startApi({ DATABASE_URL: first.env.DATABASE_URL });
});
afterAll(async () => {
  await second?.stop();
  await first?.stop();
});

const issue = async (app = 'default') => (await first.api('POST', `/v1/challenges?app=${app}`)).body;
const verify = async (solution, server = first, app = 'default') =>
  (await server.api('POST', `/v1/challenges/verify?app=${app}`, { solution })).body;
const decode = (solution) => JSON.parse(atob(solution));
const encode = (payload) => btoa(JSON.stringify(payload));

describe('the proof of work', () => {
  test('a solution is good once, however many replicas get it at the same time', async () => {
    const solution = await solveChallenge(await issue());
    const answers = await Promise.all(
      [first, second, first, second].map((server) => verify(solution, server)),
    );
    expect(answers.filter(({ solved }) => solved)).toHaveLength(1);
    expect(answers.filter(({ reason }) => reason === 'used')).toHaveLength(3);
    const respelled = btoa(JSON.stringify(decode(solution), null, 1));
    expect(await verify(respelled, second)).toEqual({ solved: false, reason: 'used' });
  });

  test('a wrong, altered or foreign solution is refused, and does not use the right one up', async () => {
    const solution = await solveChallenge(await issue());
    const { challenge, solution: found } = decode(solution);
    const withParameters = (changes) => ({
      ...challenge,
      parameters: { ...challenge.parameters, ...changes },
    });
    for (const wrong of [
      '',
      'not base64',
      encode(null),
      encode({ challenge, solution: { ...found, derivedKey: challenge.parameters.keyPrefix.repeat(2) } }),
      encode({ challenge: withParameters({ nonce: '00' }), solution: found }),
      encode({ challenge: withParameters({ data: [[[]]] }), solution: found }),
    ]) {
      expect(await verify(wrong)).toEqual({ solved: false, reason: 'invalid' });
    }
    expect(await verify(solution, first, 'other')).toEqual({ solved: false, reason: 'invalid' });
    expect(await verify(solution)).toEqual({ solved: true });
  });

  test.each([
    [-1000, { solved: false, reason: 'expired' }],
    [60_000, { solved: true }],
  ])('a puzzle that expires in %i ms gives %j', async (ms, answer) => {
    const keyFor = (purpose) => createHmac('sha256', SECRET).update(purpose).digest('hex');
    const puzzle = await createChallenge({
      algorithm: 'PBKDF2/SHA-256',
      cost: 1,
      counter: 1,
      deriveKey,
      expiresAt: new Date(Date.now() + ms),
      hmacSignatureSecret: keyFor('challenge:default'),
      hmacKeySignatureSecret: keyFor('challenge-solution:default'),
    });
    expect(await verify(await solveChallenge({ provider: 'pow', puzzle }))).toEqual(answer);
  });

  test('it is harder in attack mode', async () => {
    async function mostTries(app) {
      const tries = [];
      for (let round = 0; round < 12; round++)
        tries.push(decode(await solveChallenge(await issue(app))).solution.counter);
      return Math.max(...tries);
    }
    await first.api('PUT', '/v1/attack-mode?app=attacked', { mode: 'on' });
    expect(await mostTries('calm')).toBeLessThan(8);
    // The counters are drawn from 0 to 63: all twelve are under 8 once in 7e10 runs.
    expect(await mostTries('attacked')).toBeGreaterThanOrEqual(8);
  });
});

describe('the SDK', () => {
  test.each([
    [503, true],
    [400, false],
    [413, false],
  ])('after a %i, takes a solution for solved: %s', async (status, solved) => {
    const { url } = await standIn(() => ({ ...ACCEPTED, status }));
    const porchlight = createPorchlight({ url, apiKey: 'key', onError: () => undefined });
    expect(await porchlight.verifySolution('solution')).toBe(solved);
    expect(await porchlight.verifySolution('x'.repeat(100_000))).toBe(false);
    expect(await porchlight.issueChallenge()).toBeUndefined();
  });
});

test('a CAPTCHA without its keys stops the start, by name', async () => {
  const env = { ...first.env, PORCHLIGHT_CHALLENGE: 'turnstile' };
  const { code, stdout, stderr } = await runPorchlight(['serve', 'api'], env);
  expect(code).not.toBe(0);
  expect(stdout + stderr).toContain('PORCHLIGHT_CHALLENGE_SITE_KEY');
});
