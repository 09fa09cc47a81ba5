// All that the SDK knows of where it runs. Everything else needs only `fetch` and Web Crypto.

/** Keeps the platform running after the response, until the promise has settled. */
export type WaitUntil = (work: Promise<unknown>) => void;

interface Globals {
  process?: {
    env?: Record<string, string | undefined>;
    on?(event: 'beforeExit', listener: () => void): unknown;
    off?(event: 'beforeExit', listener: () => void): unknown;
  };
  navigator?: { userAgent?: string };
  EdgeRuntime?: unknown;
}

const globals = globalThis as Globals;

export function environmentVariable(name: string): string | undefined {
  try {
    return globals.process?.env?.[name];
  } catch {
    // Deno throws without --allow-env.
    return undefined;
  }
}

export const isWorkerd = (): boolean => globals.navigator?.userAgent === 'Cloudflare-Workers';

/** Timers and connections belong to the request that began them, and end with it. */
export const isolatesRequests = (): boolean => isWorkerd() || globals.EdgeRuntime !== undefined;

export const freezesAfterResponse = (): boolean =>
  isolatesRequests() || ['AWS_LAMBDA_FUNCTION_NAME', 'VERCEL'].some(environmentVariable);

export function listenBeforeExit(listener: () => void, listening: boolean): void {
  if (isolatesRequests()) return;
  globals.process?.off?.('beforeExit', listener);
  if (listening) globals.process?.on?.('beforeExit', listener);
}
