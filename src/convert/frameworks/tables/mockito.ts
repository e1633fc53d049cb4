import type { Framework } from '../framework.js';

const MOCKS = ['Mock', 'Spy', 'MockBean', 'SpyBean', 'MockitoBean', 'MockitoSpyBean'];

export const MOCKITO: Framework = {
  packages: ['org.mockito.', 'org.springframework.test.', 'org.springframework.boot.test.'],
  injects: [...MOCKS, 'Captor', 'InjectMocks'],
  mocks: MOCKS,
  calls: { mocks: /^(mock|spy)$/ },
  matchers:
    /^(any|anyObject|eq|same|isA|isNull|isNotNull|notNull|nullable|argThat|assertArg|refEq|capture)$/,
};
