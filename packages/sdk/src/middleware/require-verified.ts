import { PorchlightError } from '../errors.js';
import type { SessionStatus } from '../sessions.js';
import type { Handler, WebRequest, WebResponse } from './framework.js';
import { RequestContext } from './request-porchlight.js';

type Refused = Exclude<SessionStatus, 'active'>;

/** Sends the answer to a session that may not pass. */
export type Refuse<Request, Response> = (request: Request, response: Response, status: Refused) => unknown;

interface Sender {
  status(code: number): { send(body: string): unknown };
}

const EXPLANATIONS: Record<Refused, string> = {
  unverified: 'Confirm this sign-in first, with the link in the mail that was sent to you.',
  revoked: 'This session was signed out.',
  unknown: 'This session could not be checked. Try again, or sign in again.',
};

function refuseWithProblem(_request: WebRequest, response: WebResponse, status: Refused): void {
  const problem = { title: 'Forbidden', status: 403, detail: EXPLANATIONS[status], session: status };
  response.header('content-type', 'application/problem+json');
  (response as WebResponse & Sender).status(403).send(JSON.stringify(problem));
}

export function createGuard<Request extends WebRequest, Response extends WebResponse>(
  refuse: Refuse<Request, Response> = refuseWithProblem,
): Handler<Request, Response> {
  async function admits(request: Request, response: Response): Promise<boolean> {
    const { porchlight } = request as { porchlight?: unknown };
    if (!(porchlight instanceof RequestContext)) {
      throw new PorchlightError('misconfigured', 'requireVerified needs porchlight.middleware() before it');
    }
    const status = await porchlight.check({ fresh: true });
    if (status !== 'active') await refuse(request, response, status);
    return status === 'active';
  }

  return (request, response, next) => {
    admits(request, response).then(
      (admitted) => {
        if (admitted) next();
      },
      // `next` would take an empty rejection for permission.
      (error: unknown) => next(error instanceof Error ? error : new Error(String(error))),
    );
  };
}
