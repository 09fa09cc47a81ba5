import type { FormFields } from '../../guard/challenge-page.js';
import type { Exchange, LoginMark, Shared } from '../../guard/exchange.js';
import { Guard } from '../../guard/guard.js';
import type { Refusal } from '../../guard/refusal.js';

export interface VisitOptions {
  /** The field of the credentials that names the account: `email` by default. */
  usernameField?: string | undefined;
  /** Where a password is reset. While that is required, the old one is refused and its sessions are ended. */
  resetPath?: string | undefined;
}

/** One request to Auth.js, whose callbacks get no request of their own. */
export class Visit {
  /** Set if a sign-in was refused, for the handler to answer in place of Auth.js. */
  refused: { refusal: Refusal; form: FormFields } | undefined;
  typedName: string | undefined;
  isSignup = false;

  constructor(
    private readonly shared: Shared,
    private readonly exchange: Exchange,
    readonly options: VisitOptions,
  ) {}

  guard(mark?: LoginMark): Guard {
    // Auth.js ends a session itself, once a callback says that there is none.
    return new Guard(this.shared, this.exchange, { mark, end: () => undefined });
  }
}
