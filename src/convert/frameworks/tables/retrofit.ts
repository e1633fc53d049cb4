import type { Framework } from '../framework.js';
import { within } from './patterns.js';

export const RETROFIT: Framework = {
  packages: ['retrofit2.'],
  describes: {
    annotations: within('retrofit2'),
    supertypes: within('retrofit2'),
    calls: within('retrofit2'),
  },
  trustedResults: /^create$/,
  fetches: ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS', 'HTTP'],
  fills: ['Body'],
  matchesExactly: [
    'Body',
    'Field',
    'FieldMap',
    'HeaderMap',
    'Part',
    'PartMap',
    'Query',
    'QueryMap',
  ],
};
