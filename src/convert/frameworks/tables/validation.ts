import type { Framework } from '../framework.js';
import { within } from './patterns.js';

/** Bean Validation hands a validator the nulls too. */
export const VALIDATION: Framework = {
  packages: ['javax.validation.', 'jakarta.validation.'],
  describes: {
    annotations: within('(javax|jakarta).validation org.hibernate.validator'),
    supertypes: within('(javax|jakarta).validation'),
    calls: within('(javax|jakarta).validation'),
  },
  componentTargets: ['field'],
  arrayElements: { groups: /./, payload: /./, validatedBy: /./ },
  overrides: { isValid: ['*'], initialize: [] },
};
