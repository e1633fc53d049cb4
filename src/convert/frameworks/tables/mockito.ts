import type { Framework } from '../framework.js';
import { within } from './patterns.js';

const MOCKS = ['Mock', 'Spy', 'MockBean', 'SpyBean', 'MockitoBean', 'MockitoSpyBean'];

export const MOCKITO: Framework = {
  packages: ['org.mockito.', 'org.springframework.test.', 'org.springframework.boot.test.'],
  describes: {
    annotations: within('org.mockito'),
    supertypes: within('org.mockito'),
    calls: within('org.mockito'),
  },
  trustedResults: /^(mock|spy|getArgument|getMock)$/,
  injects: [...MOCKS, 'Captor', 'InjectMocks'],
  mocks: MOCKS,
  calls: { mocks: /^(mock|spy)$/, mocksStatics: /^mockStatic$/ },
  sketches: `
    package org.mockito
    class Mockito
      static <T> mock(Class<T>): T
      static <T> verify(T): T; static <T> verify(T, org.mockito.verification.VerificationMode): T
      static doNothing(): Stubber; static doReturn(Object): Stubber; static doThrow(Throwable): Stubber
    package org.mockito.stubbing
    interface Stubber
      <T> when(T): T
  `,
  matchers:
    /^(any|anyObject|eq|same|isA|isNull|isNotNull|notNull|nullable|argThat|assertArg|refEq|capture)$/,
};
