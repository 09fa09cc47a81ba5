import { z } from 'zod';
import { existingFile, flag, httpUrl, listOf, oneOf, wholeNumber } from './kinds.js';

const name = z.string().regex(/^(?!\.+$)[\w.-]{1,200}$/, {
  error: 'must be up to 200 letters, digits, dots, dashes and underscores',
});

const broker = z
  .string()
  .refine((text) => /^[\w.-]+:[1-9]\d*$/.test(text) && Number(text.split(':')[1]) <= 65535, {
    error: 'must be a list of host:port',
  });

export const kafkaSettings = {
  KAFKA_BROKERS: listOf(broker)
    .refine((brokers) => brokers.length > 0, { error: 'must be a list of host:port' })
    .optional()
    .describe('The Kafka brokers, as `host:port`. Without them, one node queues in Postgres.'),
  KAFKA_TLS: flag.default(false).describe('Connect with TLS. Each of the three files below turns it on too.'),
  KAFKA_TLS_CA_FILE: existingFile
    .optional()
    .describe("A PEM file of the authorities to trust, in place of Node's own."),
  KAFKA_TLS_CERT_FILE: existingFile.optional().describe('A PEM file with the client certificate.'),
  KAFKA_TLS_KEY_FILE: existingFile.optional().describe("A PEM file with that certificate's key."),
  KAFKA_SASL_MECHANISM: z
    .string()
    .toLowerCase()
    .pipe(oneOf('plain', 'scram-sha-256', 'scram-sha-512', 'oauthbearer', 'aws-msk-iam'))
    .optional()
    .describe('`plain`, `scram-sha-256`, `scram-sha-512`, `oauthbearer` or `aws-msk-iam`.'),
  KAFKA_SASL_USERNAME: z.string().optional().describe('The SASL user.'),
  KAFKA_SASL_PASSWORD: z.string().optional().describe("That user's password."),
  KAFKA_OAUTH_TOKEN_URL: httpUrl.optional().describe("For `oauthbearer`: the provider's token endpoint."),
  KAFKA_OAUTH_CLIENT_ID: z.string().optional().describe('The client that Porchlight signs in as.'),
  KAFKA_OAUTH_CLIENT_SECRET: z.string().optional().describe("That client's secret."),
  KAFKA_OAUTH_SCOPE: z.string().optional().describe('The scope to ask for, if the provider needs one.'),
  KAFKA_OAUTH_EXTENSIONS: listOf(
    z.string().regex(/^[a-z]+=[!-~]+$/i, { error: 'must be a list of name=value' }),
  )
    .optional()
    .describe('SASL extensions to send with the token, as `name=value`.'),
  KAFKA_AWS_REGION: z
    .string()
    .regex(/^[a-z\d-]+$/, { error: 'must be a region, such as eu-west-1' })
    .optional()
    .describe("For `aws-msk-iam`: the cluster's region. By default, the one in the brokers' names."),
  KAFKA_SCHEMA_REGISTRY_URL: httpUrl
    .optional()
    .describe('The Schema Registry for events in Avro or Protobuf. It may hold a user and password.'),
  KAFKA_PREFIX: name
    .default('porchlight')
    .describe("Starts the names of Porchlight's own topics and groups. Each installation needs its own."),
  KAFKA_EVENTS_TOPIC: name.default('login-events').describe('The topic that apps write to.'),
  KAFKA_REJECTED_TOPIC: name
    .optional()
    .describe('Where bad input is reported. By default, the events topic plus `.rejected`.'),
  KAFKA_REVOCATIONS_TOPIC: name
    .optional()
    .describe('Where revocations are announced. By default, the prefix plus `.revocations`.'),
  KAFKA_INCIDENTS_TOPIC: name
    .optional()
    .describe('Where incidents are announced. By default, the prefix plus `.incidents`.'),
  KAFKA_VERDICTS_TOPIC: name.optional().describe('Where every verdict is published. By default, nowhere.'),
  KAFKA_VERDICTS_FORMAT: oneOf('json', 'ocsf')
    .default('json')
    .describe('The format of that topic: `json` or `ocsf`.'),
  KAFKA_PARTITIONS: wholeNumber(1, 1000)
    .default(6)
    .describe(
      'Partitions of the input, internal and verdict topics, if Porchlight creates them: the most replicas a stage can use.',
    ),
  KAFKA_REPLICATION_FACTOR: wholeNumber(1, 9)
    .optional()
    .describe('For topics that Porchlight creates. By default 3, or the number of brokers if that is less.'),
  KAFKA_SESSION_TIMEOUT_SECONDS: wholeNumber(2, 300)
    .default(10)
    .describe('How long a silent replica keeps its partitions. Brokers usually demand at least 6.'),
};
