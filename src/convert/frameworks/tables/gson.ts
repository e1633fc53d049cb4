import type { Framework } from '../framework.js';

export const GSON: Framework = {
  packages: ['com.google.gson.'],
  binds: ['SerializedName', 'Expose', 'JsonAdapter'],
  calls: { reads: /^(fromJson|getAdapter|getParameterized)$/, writes: /^toJson(Tree)?$/ },
  componentTargets: ['field'],
  skipsConstructors: true,
  arrayElements: { alternate: /./ },
  typeTokens: ['TypeToken'],
};
