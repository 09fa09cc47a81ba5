import { porchlight } from './porchlight.js';

export default porchlight.proxy;
export const config = { matcher: '/((?!_next/static|_next/image).*)' };
