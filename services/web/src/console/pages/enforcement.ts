import type { Installation } from '#host';
import { enforcementOf } from '#mail';
import { type Html, html } from '#presentation';

/** Porchlight only advises, so an operator must not take a revocation for a sign-out where the app ignores it. */
export async function signOutCaveat(installation: Installation, app: string): Promise<Html | false> {
  return (
    !(await enforcementOf(installation, app)).includes('sign-out') &&
    html`<p class="banner warning">
      This app is not known to act on revocations, so revoking here may sign nobody out. End the sessions and
      reset the passwords in the app as well.
    </p>`
  );
}
