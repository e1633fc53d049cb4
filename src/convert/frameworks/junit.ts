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
