import type { Framework } from '../framework.js';

export const RETROFIT: Framework = {
  packages: ['retrofit2.'],
  fetches: ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'],
  fills: ['Body'],
};
