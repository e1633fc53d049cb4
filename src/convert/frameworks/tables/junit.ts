import type { Framework } from '../framework.js';

export const JUNIT: Framework = {
  packages: ['org.junit.', 'org.testng.', 'junit.'],
  tests: ['Test', 'ParameterizedTest'],
  injects: ['TempDir', 'AutoClose'],
  setsUp: ['Before', 'BeforeEach', 'BeforeClass', 'BeforeAll', 'BeforeMethod'],
  setUpMethods: ['setUp'],
  passesNull: ['NullSource', 'NullAndEmptySource', 'ArgumentsSource', 'CsvFileSource'],
  namesFactory: ['MethodSource', 'FieldSource', 'EnabledIf', 'DisabledIf'],
  arrayElements: {
    ...Object.fromEntries(
      ['strings', 'ints', 'longs', 'doubles', 'booleans', 'classes'].map((name) => [
        name,
        /^ValueSource$/,
      ]),
    ),
    names: /^EnumSource$/,
    value: /^CsvSource$/,
  },
  takeAnything: /^assert(Not)?(Equals|Same)$/,
  listsRows: ['CsvSource'],
  omissions: [{ annotations: ['RunWith'], argument: 'value', value: /^Parameterized$/ }],
};
