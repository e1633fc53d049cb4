import type { Framework } from '../framework.js';

export const MOSHI: Framework = {
  packages: ['com.squareup.moshi.', 'retrofit2.converter.moshi.'],
  rejectsKotlin: {
    name: 'Moshi',
    cure: 'KotlinJsonAdapterFactory',
    advice: 'Add KotlinJsonAdapterFactory from moshi-kotlin to your Moshi, and convert again.',
  },
};
