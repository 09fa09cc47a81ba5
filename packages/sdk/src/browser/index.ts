import { type Challenge, solveChallenge } from './solve.js';

export { type Challenge, solveChallenge };

async function challengeIn(response: Response): Promise<Challenge | undefined> {
  if (response.status !== 403) return undefined;
  const body: unknown = await response
    .clone()
    .json()
    .catch(() => undefined);
  return (Object(body) as { challenge?: Challenge }).challenge;
}

/** As `fetch`. If the answer is a challenge, it solves that and sends the request once more. */
export async function fetchWithChallenge(
  input: string | URL | Request,
  init?: RequestInit,
): Promise<Response> {
  const request = new Request(input, init);
  const again = request.clone();
  const response = await fetch(request);
  const challenge = await challengeIn(response);
  if (!challenge?.provider) return response;
  again.headers.set('porchlight-solution', await solveChallenge(challenge));
  return fetch(again);
}
