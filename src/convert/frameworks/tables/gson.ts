import type { Framework } from '../framework.js';
import { within } from './patterns.js';

export const GSON: Framework = {
  packages: ['com.google.gson.'],
  describes: {
    annotations: within('com.google.gson'),
    supertypes: within('com.google.gson'),
    calls: within('com.google.gson'),
  },
  binds: ['SerializedName', 'Expose', 'JsonAdapter'],
  calls: { reads: /^(fromJson|getAdapter|getParameterized)$/, writes: /^toJson(Tree)?$/ },
  componentTargets: ['field'],
  skipsConstructors: true,
  arrayElements: { alternate: /./ },
  typeTokens: ['TypeToken'],
};
