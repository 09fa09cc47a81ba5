import { z } from 'zod';
import { addressRange, existingFile, httpUrl, listOf, oneOf, secret, urlOf, wholeNumber } from './kinds.js';

const days = wholeNumber(1, 3650);

export const serverSettings = {
  DATABASE_URL: urlOf('postgres', 'postgresql')
    .optional()
    .describe('The Postgres to use, 15 or later. Without it, an embedded one runs in the data folder.'),
  DATABASE_DIRECT_URL: urlOf('postgres', 'postgresql')
    .optional()
    .describe(
      'The same database without its pooler, for notifications. Without it, Porchlight polls if it must.',
    ),
  DATABASE_CA_FILE: existingFile
    .optional()
    .describe("A PEM file of the authorities that may sign Postgres's certificate. It turns TLS on."),
  DATABASE_POOL_SIZE: wholeNumber(2, 200)
    .optional()
    .describe(
      "The most connections in a process's pool. By default 8 for `api` and 4 for another service, up to 10.",
    ),
  DATABASE_TIMEOUT_SECONDS: wholeNumber(1, 600)
    .default(10)
    .describe('How long a connection may be silent before it is checked, and replaced if it is dead.'),
  PORCHLIGHT_DATA_DIR: z.string().default('.porchlight').describe('The folder of the embedded Postgres.'),
  HOST: z.string().default('127.0.0.1').describe('The address to listen on.'),
  PORT: wholeNumber(0, 65535).default(8080).describe('The port to listen on; 0 takes a free one.'),
  PORCHLIGHT_PUBLIC_URL: httpUrl
    .optional()
    .describe(
      'Where users reach Porchlight: links in mail start with it. By default, made of host and port.',
    ),
  PORCHLIGHT_API_KEY: secret
    .optional()
    .describe('The key for `/v1`, with all rights. By default, made at the first start and kept.'),
  PORCHLIGHT_ADMIN_TOKEN: secret
    .optional()
    .describe('Opens the console. By default, made at the first start and kept.'),
  PORCHLIGHT_SECRET: secret
    .optional()
    .describe(
      'Keys the hashes of usernames, and signs links and cookies. By default, made at the first start and kept.',
    ),
  PORCHLIGHT_PREVIOUS_SECRET: secret
    .optional()
    .describe('The secret before this one, while you rotate it. See docs/security.md.'),
  PORCHLIGHT_TRUSTED_PROXIES: listOf(addressRange)
    .default([])
    .describe('Proxies to skip in a list of forwarded addresses, in events and in requests to Porchlight.'),
  PORCHLIGHT_LOG_LEVEL: oneOf('debug', 'info', 'warn', 'error', 'silent')
    .default('info')
    .describe('`debug`, `info`, `warn`, `error` or `silent`.'),
  PORCHLIGHT_LOGIN_RETENTION_DAYS: days
    .default(90)
    .describe('How long logins, deliveries and incidents are kept, from their arrival.'),
  PORCHLIGHT_DEVICE_RETENTION_DAYS: days
    .default(400)
    .describe('How long a device, a session or an account is remembered after its last login.'),
  PORCHLIGHT_REVOCATION_RETENTION_DAYS: days.default(400).describe('How long revocations are kept.'),
};
