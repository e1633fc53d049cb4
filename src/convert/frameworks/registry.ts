import { ANDROID } from './android.js';
import type { Framework } from './framework.js';
import { INJECTION } from './injection.js';
import { JPA } from './jpa.js';
import { JUNIT } from './junit.js';
import { MOCKITO } from './mockito.js';
import { SERIALIZERS } from './serializers.js';
import { SPRING } from './spring.js';

export const FRAMEWORKS: readonly Framework[] = [
  ANDROID,
  JUNIT,
  MOCKITO,
  INJECTION,
  SPRING,
  JPA,
  SERIALIZERS,
];
