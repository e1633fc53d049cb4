import type { Framework } from '../framework.js';

/** Bean Validation hands a validator the nulls too. */
export const VALIDATION: Framework = {
  packages: ['javax.validation.', 'jakarta.validation.'],
  componentTargets: ['field'],
  arrayElements: { groups: /./, payload: /./, validatedBy: /./ },
  overrides: { isValid: ['*'], initialize: [] },
};
