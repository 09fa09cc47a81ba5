import type { FastifyInstance } from 'fastify';
import { serializerCompiler, validatorCompiler } from 'fastify-type-provider-zod';
import { createEnricher } from '#fingerprint';
import { Problem, type StartService, watchAddressData } from '#host';
import { openKeyRing, requireKey } from './auth.js';
import { learnEnforcement } from './enforcement.js';
import { addOpenApi } from './openapi.js';
import { countRefusals } from './refusals.js';
import { addAttackRoutes } from './routes/attacks.js';
import { addChallengeRoutes, createChallengeProvider } from './routes/challenges.js';
import { addEventRoutes } from './routes/events.js';
import { addHealthRoutes } from './routes/health.js';
import { addLoginRoutes } from './routes/logins.js';
import { addMailRoutes } from './routes/mail.js';
import { addRuleRoutes } from './routes/rules.js';
import { addSessionRoutes } from './routes/sessions.js';
import { addUserRoutes } from './routes/users.js';
import type { Routes } from './shapes.js';

/** Reads any body as JSON whatever its type says, and takes an empty one: clients differ in both. */
function readBodiesAsJson(scope: FastifyInstance): void {
  scope.removeAllContentTypeParsers();
  scope.addContentTypeParser<string>('*', { parseAs: 'string' }, (_request, body, done) => {
    try {
      done(null, body.trim() === '' ? undefined : JSON.parse(body));
    } catch {
      done(new Problem(400, 'body: it is not JSON'));
    }
  });
}

export const start: StartService = async (context) => {
  const challenges = createChallengeProvider(context);
  const enricher = await createEnricher(context.settings);
  const keys = await openKeyRing(context);
  const refusals = countRefusals(context);

  await context.http.register(async (api) => {
    api.setValidatorCompiler(validatorCompiler);
    api.setSerializerCompiler(serializerCompiler);
    api.setSchemaErrorFormatter((errors, part) => {
      const causes = errors.map(
        ({ instancePath, message }) => `${instancePath.slice(1) || part}: ${message ?? ''}`,
      );
      return new Problem(400, causes.join('; '));
    });
    await addOpenApi(api);

    await api.register(async (v1: Routes) => {
      requireKey(v1, keys, context.secrets.adminToken);
      learnEnforcement(v1, context);
      readBodiesAsJson(v1);
      await v1.register((raw: Routes, _options, done) => {
        addEventRoutes(raw, context, enricher, refusals);
        done();
      });
      addSessionRoutes(v1, context);
      addUserRoutes(v1, context);
      addAttackRoutes(v1, context);
      addChallengeRoutes(v1, context, challenges);
      addLoginRoutes(v1, context);
      addRuleRoutes(v1, context);
      addHealthRoutes(v1, context);
      addMailRoutes(v1, context);
    });
  });
  const watcher = watchAddressData(enricher, context.log);
  return {
    async stop() {
      await Promise.all([keys.stop(), refusals.stop(), watcher.stop()]);
    },
  };
};
