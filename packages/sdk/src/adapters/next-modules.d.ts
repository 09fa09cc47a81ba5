// The little of Next.js that the adapter calls. Next.js itself is installed only by the test that builds a real app.

declare module 'next/headers' {
  export interface CookieOptions {
    maxAge: number;
    path: string;
    httpOnly: boolean;
    sameSite: 'lax';
    secure: boolean;
  }
  export function headers(): Promise<Headers>;
  export function cookies(): Promise<{ set(name: string, value: string, options: CookieOptions): unknown }>;
}

declare module 'next/server' {
  export function after(work: Promise<unknown>): void;
  export const NextResponse: { next(): Response };
}
