import { createPorchlight } from '@porchlight/sdk/authjs';
import NextAuth from 'next-auth';
import Credentials from 'next-auth/providers/credentials';
import { headers } from 'next/headers';
import { after } from 'next/server';
import { authenticate } from '../your-app.js';

const config = {
  secret: process.env.SESSION_SECRET,
  trustHost: true,
  providers: [
    Credentials({
      credentials: { email: {}, password: { type: 'password' } },
      authorize: ({ email, password }) => authenticate(email, password),
    }),
  ],
};

export const porchlight = createPorchlight({ resetPath: '/reset', waitUntil: after });
export const { auth, handlers } = NextAuth(async (req) =>
  porchlight.config(config, req ?? (await headers())),
);
