import { createPorchlight } from '@porchlight/sdk/next';
import { getSession, signOut } from './session.js';

const mark = async () => (await getSession())?.mark;
export const porchlight = createPorchlight({ mark, signOut, resetPath: '/reset' });
