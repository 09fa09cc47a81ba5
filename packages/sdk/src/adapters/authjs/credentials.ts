import { CredentialsSignin } from '@auth/core/errors';
import type { CredentialsConfig, Provider } from '@auth/core/providers';
import { textOf } from '../../event.js';
import { SOLUTION_FIELD } from '../../guard/challenge-page.js';
import type { Refusal } from '../../guard/refusal.js';
import type { Visit } from './visit.js';

type Authorize = CredentialsConfig['authorize'];

const guardAuthorize =
  (authorize: Authorize, visit: Visit): Authorize =>
  async (credentials, request) => {
    const { usernameField = 'email', resetPath } = visit.options;
    const username = (visit.typedName = textOf(credentials[usernameField]));
    const guard = visit.guard();
    function refuse(refusal: Refusal | undefined): void {
      if (!refusal) return;
      const location = refusal.code === 'password_reset_required' ? resetPath : undefined;
      visit.refused = { refusal: { ...refusal, location }, form: credentials };
      throw Object.assign(new CredentialsSignin(), { code: refusal.code });
    }

    refuse(await guard.screen({ username }, credentials[SOLUTION_FIELD]));
    let user;
    try {
      user = await authorize(credentials, request);
    } catch (error) {
      if (error instanceof CredentialsSignin) guard.failure({ username });
      throw error;
    }
    if (!user) guard.failure({ username });
    else
      refuse(
        await guard.admit({ userId: user.id, username, email: user.email }, () => resetPath !== undefined),
      );
    return user;
  };

/** Auth.js lays a provider's `options` over the provider, so that is where the app's own `authorize` is. */
export function guardProvider(given: Provider, visit: Visit): Provider {
  const provider = typeof given === 'function' ? given() : given;
  if (provider.type !== 'credentials') return given;
  const options = provider.options as Partial<CredentialsConfig> | undefined;
  const authorize = guardAuthorize(options?.authorize ?? provider.authorize, visit);
  return { ...provider, options: { ...options, authorize } };
}
