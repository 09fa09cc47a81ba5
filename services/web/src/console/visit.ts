import type { FastifyReply } from 'fastify';
import type { AppSummary, NewAuditEntry } from '#store';
import type { Query } from './request.js';
import type { Operator } from './sign-in.js';

/** One request by an operator who is signed in. */
export interface Visit {
  reply: FastifyReply;
  operator: Operator;
  apps: AppSummary[];
  /** The app in view. A page about something that belongs to another app changes it. */
  app: string;
  root: string;
  /** From the path, the form or the query. */
  field: (name: string) => string | undefined;
  /** To a path below the console, for the app in view. */
  link: (path: string, query?: Query) => string;
  audit: (action: string, about?: Pick<NewAuditEntry, 'app' | 'account' | 'subject'>) => Promise<void>;
}
