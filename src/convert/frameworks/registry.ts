import type { Framework } from './framework.js';
import { ANDROID } from './tables/android.js';
import { ASSERTJ } from './tables/assertj.js';
import { GSON } from './tables/gson.js';
import { INJECTION } from './tables/injection.js';
import { JACKSON } from './tables/jackson.js';
import { JAXB } from './tables/jaxb.js';
import { JPA } from './tables/jpa.js';
import { JUNIT } from './tables/junit.js';
import { MOCKITO } from './tables/mockito.js';
import { RETROFIT } from './tables/retrofit.js';
import { SPRING } from './tables/spring.js';
import { VALIDATION } from './tables/validation.js';

export const FRAMEWORKS: readonly Framework[] = [
  ANDROID,
  ASSERTJ,
  GSON,
  INJECTION,
  JACKSON,
  JAXB,
  JPA,
  JUNIT,
  MOCKITO,
  RETROFIT,
  SPRING,
  VALIDATION,
];
