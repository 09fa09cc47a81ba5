import { handlers, porchlight } from '../../../../auth.js';

export const GET = porchlight.handler(handlers.GET);
export const POST = porchlight.handler(handlers.POST);
