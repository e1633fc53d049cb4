import type { Framework } from './framework.js';
import { ANDROID } from './tables/android.js';
import { ASSERTJ } from './tables/assertj.js';
import { GSON } from './tables/gson.js';
import { INERT } from './tables/inert.js';
import { INJECTION } from './tables/injection.js';
import { JACKSON } from './tables/jackson.js';
import { JAXB } from './tables/jaxb.js';
import { JPA } from './tables/jpa.js';
import { JUNIT } from './tables/junit.js';
import { MOCKITO } from './tables/mockito.js';
import { MOSHI } from './tables/moshi.js';
import { RETROFIT } from './tables/retrofit.js';
import { RXJAVA } from './tables/rxjava.js';
import { SPRING } from './tables/spring.js';
import { VALIDATION } from './tables/validation.js';

const TABLES: readonly Framework[] = [
  ANDROID,
  ASSERTJ,
  GSON,
  INERT,
  INJECTION,
  JACKSON,
  JAXB,
  JPA,
  JUNIT,
  MOCKITO,
  MOSHI,
  RETROFIT,
  RXJAVA,
  SPRING,
  VALIDATION,
];

/** With no tables the Kotlin is plainer, and must still be right. Tests switch them off to see that. */
export const FRAMEWORKS = process.env['KTIFY_TABLES'] === 'off' ? [] : TABLES;
