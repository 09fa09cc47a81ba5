import swagger from '@fastify/swagger';
import type { FastifyInstance } from 'fastify';
import { jsonSchemaTransform } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { eventJsonSchema } from '#events';
import { rulesDocument } from '#rules';
import { VERSION } from '#runtime';

const event = { $ref: '#/components/schemas/Event' };
const rules = { $ref: '#/components/schemas/Rules' };

// These routes read their own bodies, which keeps 64-bit ids whole and a bad event apart from its neighbours.
const RAW_BODIES: Record<string, object> = {
  publishEvents: {
    'application/json': { schema: { anyOf: [event, { type: 'array', items: event }] } },
    'application/x-ndjson': { schema: { type: 'string', description: 'One event a line.' } },
  },
  setRules: { 'application/json': { schema: rules } },
  backtestRules: { 'application/json': { schema: rules } },
  assessAttempt: { 'application/json': { schema: event } },
};

const problem = {
  description: 'An RFC 9457 problem document. A 503 comes with `Retry-After`.',
  content: {
    'application/problem+json': {
      schema: {
        type: 'object',
        required: ['title', 'status', 'detail'],
        properties: {
          type: { type: 'string' },
          title: { type: 'string' },
          status: { type: 'integer' },
          detail: { type: 'string', description: 'Names the field and the cause.' },
        },
      },
    },
  },
};

const probe = (summary: string): object => ({
  get: { summary, security: [], responses: { 200: { description: summary } } },
});

/** Describes the routes that are added to `scope` after this, from their schemas. */
export async function addOpenApi(scope: FastifyInstance): Promise<void> {
  await scope.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'Porchlight', version: VERSION, license: { name: 'MIT' } },
      components: {
        securitySchemes: { apiKey: { type: 'http', scheme: 'bearer' } },
        schemas: {
          Event: eventJsonSchema as object,
          Rules: z.toJSONSchema(rulesDocument, { io: 'input' }) as object,
        },
      },
      security: [{ apiKey: [] }],
      paths: {
        '/healthz': probe('The process is alive.'),
        '/readyz': probe(
          'Its services work, or those that `?services=` lists. Otherwise 503, with the cause.',
        ),
        '/metrics': probe('Prometheus metrics.'),
        '/openapi.json': probe('This document.'),
      },
    },
    transform(route) {
      const { schema, url } = jsonSchemaTransform(route);
      const content = RAW_BODIES[schema.operationId ?? ''];
      const response = { ...(schema.response as object), default: problem };
      return { url, schema: { ...schema, response, ...(content && { body: { content } }) } };
    },
  });
  scope.get('/openapi.json', { schema: { hide: true } }, () => scope.swagger());
}
