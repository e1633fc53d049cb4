import type { Framework } from '../framework.js';
import { within } from './patterns.js';

export const JUNIT: Framework = {
  packages: ['org.junit.', 'org.testng.', 'junit.'],
  inert: within(`
    org.junit.(Assert|Assume|rules|jupiter.api.(Assertions|Assumptions|function)) org.testng.Assert
    junit.framework.(Assert|TestCase.assert*) org.junit.jupiter.params.provider.Arguments
  `),
  describes: {
    annotations: within(
      'org.junit org.testng.annotations.(Test|Before*|After*) org.testcontainers',
    ),
    supertypes: within('org.junit org.testng junit'),
    calls: within('org.junit org.testng junit'),
  },
  staticNames: ['suite'],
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
