import type { Framework } from '../framework.js';
import { within } from './patterns.js';

const MOCKS = ['Mock', 'Spy', 'MockBean', 'SpyBean', 'MockitoBean', 'MockitoSpyBean'];
const GENERIC = '<T:Ljava/lang/Object;>';
const STUBBER = 'org/mockito/stubbing/Stubber';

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
  sketches: {
    'org/mockito/Mockito': {
      isStatic: true,
      methods: [
        `mock ${GENERIC}(Ljava/lang/Class<TT;>;)TT;`,
        `verify ${GENERIC}(TT;)TT;`,
        `verify ${GENERIC}(TT;Lorg/mockito/verification/VerificationMode;)TT;`,
        `doNothing ()L${STUBBER};`,
        `doReturn (Ljava/lang/Object;)L${STUBBER};`,
        `doThrow (Ljava/lang/Throwable;)L${STUBBER};`,
      ],
    },
    [STUBBER]: { methods: [`when ${GENERIC}(TT;)TT;`] },
  },
  matchers:
    /^(any|anyObject|eq|same|isA|isNull|isNotNull|notNull|nullable|argThat|assertArg|refEq|capture)$/,
};
