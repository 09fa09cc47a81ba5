import { randomInt } from 'node:crypto';
import { createChallenge, verifySolution } from 'altcha-lib';
import { deriveKey } from 'altcha-lib/algorithms/pbkdf2';
import { z } from 'zod';
import type { Installation } from '#host';
import { readAttackMode, spendChallenge } from '#store';
import type { ChallengeProvider } from './provider.js';

/** Making a puzzle costs Porchlight one such try, and checking a solution none. */
const ROUNDS_A_TRY = 1000;
const ATTACK_FACTOR = 8;
/** Long enough for a slow phone. Any longer, and easy solutions could be stocked up before an attack. */
const LIFETIME_MS = 5 * 60_000;
/** A replica whose clock is behind still accepts a puzzle that has expired elsewhere. */
const CLOCK_MARGIN_MS = 60 * 60_000;

// Strict and flat: ALTCHA serialises the parameters to check their signature.
const solutionShape = z.object({
  challenge: z.object({
    parameters: z.strictObject({
      algorithm: z.string(),
      cost: z.number(),
      expiresAt: z.number(),
      keyLength: z.number(),
      keyPrefix: z.string(),
      keySignature: z.string(),
      nonce: z.string(),
      salt: z.string(),
    }),
    signature: z.string(),
  }),
  solution: z.object({ counter: z.number(), derivedKey: z.string() }),
});

function parse(solution: string): z.infer<typeof solutionShape> | undefined {
  try {
    return solutionShape.parse(JSON.parse(Buffer.from(solution, 'base64').toString()));
  } catch {
    return undefined;
  }
}

/** A puzzle is signed, not stored, so only a solved one costs a row. */
export function createProofOfWork({ db, secrets, settings }: Installation): ChallengeProvider {
  // Each app has keys of its own, so a calm app's easy puzzles are no use against one under attack.
  const keysOf = (app: string) => ({
    deriveKey,
    hmacSignatureSecret: secrets.keyFor(`challenge:${app}`).toString('hex'),
    hmacKeySignatureSecret: secrets.keyFor(`challenge-solution:${app}`).toString('hex'),
  });

  return {
    async issue(app) {
      const { active } = await readAttackMode(db, app);
      const meanTries = settings.PORCHLIGHT_CHALLENGE_WORK * (active ? ATTACK_FACTOR : 1);
      const puzzle = await createChallenge({
        ...keysOf(app),
        algorithm: 'PBKDF2/SHA-256',
        cost: ROUNDS_A_TRY,
        counter: randomInt(2 * meanTries),
        expiresAt: new Date(Date.now() + LIFETIME_MS),
      });
      return { provider: 'pow', puzzle };
    },

    async refusalOf(app, solution) {
      const parsed = parse(solution);
      if (!parsed) return 'invalid';
      const { expired, verified } = await verifySolution({ ...keysOf(app), ...parsed });
      if (!verified) return expired ? 'expired' : 'invalid';
      const { nonce, expiresAt } = parsed.challenge.parameters;
      const isFirstUse = await spendChallenge(db, nonce, new Date(expiresAt * 1000 + CLOCK_MARGIN_MS));
      return isFirstUse ? undefined : 'used';
    },
  };
}
