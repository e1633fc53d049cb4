import { ANDROID } from './android.js';
import type { Framework } from './framework.js';
import { INJECTION, SPRING } from './injection.js';
import { JPA, SERIALIZERS } from './persistence.js';
import { JUNIT, MOCKITO } from './testing.js';

export const FRAMEWORKS: readonly Framework[] = [
  ANDROID,
  JUNIT,
  MOCKITO,
  INJECTION,
  SPRING,
  JPA,
  SERIALIZERS,
];
