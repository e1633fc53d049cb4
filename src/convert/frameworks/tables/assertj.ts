import type { Framework } from '../framework.js';

export const ASSERTJ: Framework = {
  packages: ['org.assertj.'],
  calls: { names: /^(hasFieldOrProperty(WithValue)?|extracting|(ignoring|comparingOnly)Fields)$/ },
};
