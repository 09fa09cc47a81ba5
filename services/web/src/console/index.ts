import type { FastifyError } from 'fastify';
import type { ServiceContext } from '#host';
import { secureScope } from '#presentation';
import { addAssets } from './assets.js';
import { showError } from './errors.js';
import { addAccountPages } from './pages/account.js';
import { addAccountHelpActions } from './pages/account-help.js';
import { addAttackModeAction } from './pages/attack-mode.js';
import { addAuditPage } from './pages/audit.js';
import { addBlockListPage } from './pages/block-list.js';
import { addDeliveryPages } from './pages/deliveries.js';
import { addIncidentPage } from './pages/incident.js';
import { addIncidentActions } from './pages/incident-actions.js';
import { addIncidentsPage } from './pages/incidents.js';
import { addKeptMailPage } from './pages/kept-mail.js';
import { addLoginPages } from './pages/logins.js';
import { addOverviewPage } from './pages/overview.js';
import { addPivotPages } from './pages/pivot.js';
import { addRejectedPage } from './pages/rejected.js';
import { addRevokePreviewPage } from './pages/revoke-preview.js';
import { addUndoDenialAction } from './pages/undo-denial.js';
import { addRuleChangePages } from './pages/rules/change.js';
import { addRulesPage } from './pages/rules/rules.js';
import { createRouter } from './router.js';
import { addSignIn } from './sign-in.js';

const GUESSES_A_MINUTE = 10;

const PAGES = [
  addOverviewPage,
  addAttackModeAction,
  addIncidentsPage,
  addIncidentPage,
  addIncidentActions,
  addRevokePreviewPage,
  addUndoDenialAction,
  addAccountPages,
  addAccountHelpActions,
  addLoginPages,
  addPivotPages,
  addRulesPage,
  addRuleChangePages,
  addBlockListPage,
  addDeliveryPages,
  addKeptMailPage,
  addRejectedPage,
  addAuditPage,
];

export async function registerConsole(context: ServiceContext): Promise<void> {
  await context.http.register(
    async (scope) => {
      const guesses = await secureScope(scope, {
        publicUrl: () => context.publicUrl(),
        guessesPerMinute: GUESSES_A_MINUTE,
        csp: { 'script-src': ["'self'"], 'connect-src': ["'self'"] },
      });
      await scope.register(import('@fastify/cookie'));
      scope.setErrorHandler<FastifyError>((error, request, reply) =>
        showError(error, request, reply, context.log),
      );
      addAssets(scope);
      const router = createRouter(scope, context, await addSignIn(scope, context, guesses));
      for (const addPage of PAGES) addPage(router, context);
    },
    { prefix: '/console' },
  );
}
