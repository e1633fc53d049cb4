import type { Framework } from './framework.js';

export const JUNIT: Framework = {
  packages: ['org.junit.', 'org.testng.'],
  injects: ['TempDir', 'Parameter'],
  setsUp: ['Before', 'BeforeEach', 'BeforeClass', 'BeforeAll', 'BeforeMethod'],
  setUpMethods: ['setUp'],
  passesNull: [
    'NullSource',
    'NullAndEmptySource',
    'MethodSource',
    'CsvSource',
    'ArgumentsSource',
    'FieldSource',
  ],
};

export const MOCKITO: Framework = {
  packages: ['org.mockito.', 'org.springframework.'],
  matchers: /^(any|eq|same|isA|isNull|isNotNull|notNull|nullable|argThat|refEq|capture)$/,
  injects: ['Mock', 'Spy', 'Captor', 'InjectMocks', 'MockBean', 'MockitoBean', 'SpyBean'],
};
