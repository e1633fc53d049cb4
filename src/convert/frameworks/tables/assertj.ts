import type { Framework } from '../framework.js';
import { within } from './patterns.js';

export const ASSERTJ: Framework = {
  packages: ['org.assertj.'],
  inert: within('org.assertj'),
  calls: { names: /^(hasFieldOrProperty(WithValue)?|extracting|(ignoring|comparingOnly)Fields)$/ },
};
