import type { Framework } from './framework.js';

export const MOCKITO: Framework = {
  packages: ['org.mockito.', 'org.springframework.'],
  matchers: /^(any|eq|same|isA|isNull|isNotNull|notNull|nullable|argThat|refEq|capture)$/,
  injects: ['Mock', 'Spy', 'Captor', 'InjectMocks', 'MockBean', 'MockitoBean', 'SpyBean'],
};
