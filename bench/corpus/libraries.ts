export interface Library {
  readonly name: string;
  /** `group:artifact:version` */
  readonly coordinates: string;
  /** Whether its `test-sources` artifact is compiled and run. */
  readonly hasTests?: boolean;
  /** Files that the library's own build leaves out too. */
  readonly omitted?: RegExp;
  /** Tests that run on neither side, with the reason. A key is a regex on `Class#method`. */
  readonly excluded?: Readonly<Record<string, string>>;
  /** Tests that may fail on the Kotlin alone, with the reason. Keys as in `excluded`. */
  readonly excused?: Readonly<Record<string, string>>;
  readonly jvmOptions?: readonly string[];
}

const opens = (...packages: string[]): string[] =>
  packages.map((name) => `--add-opens=java.base/${name}=ALL-UNNAMED`);

export const LIBRARIES: readonly Library[] = [
  { name: 'cli', coordinates: 'commons-cli:commons-cli:1.11.0', hasTests: true },
  {
    name: 'csv',
    coordinates: 'org.apache.commons:commons-csv:1.14.1',
    hasTests: true,
    omitted: /Benchmark\.java$/,
    excluded: { PerformanceTest: 'Benchmarks.' },
    excused: {
      'CSVFormatTest#testFormatThrowsNullPointerException': 'Asserts on a stack trace.',
    },
  },
  {
    name: 'codec',
    coordinates: 'commons-codec:commons-codec:1.20.0',
    hasTests: true,
    excluded: { PerformanceTest: 'Benchmarks.', XXHash32OverflowTest: 'Hashes gigabytes.' },
  },
  {
    name: 'lang',
    coordinates: 'org.apache.commons:commons-lang3:3.20.0',
    hasTests: true,
    excluded: {
      'FastDateParserTest#test(Tz)?Parses$': 'Every locale with many time zones takes minutes.',
      'FastDateParser_TimeZoneStrategyTest#testTimeZoneStrategy_':
        'Every locale with every time zone takes minutes.',
      'ExtendedMessageFormatTest#test(BuiltInDateTime|OverriddenBuiltin)Format$':
        'Every locale takes minutes.',
      Java15BugFastDateParserTest: 'Every locale with every time zone takes minutes.',
      'DurationFormatUtilsTest#testFourYears$': 'A brute-force search of up to a minute.',
      'LockingVisitorsTest#test(ReentrantLock|ReentrantLockFairness|\\w+LockExclusive)$':
        'They sleep for over a minute in all, and assert on the time taken.',
      ClassUtilsOssFuzzTest: 'Searches the class path for thousands of long names.',
      ToStringStyleConcurrencyTest: 'A stress test of up to a minute.',
    },
    excused: {
      'ValidateTest\\$.*#shouldThrowNullPointerExceptionWith':
        'They assert on the message of a NullPointerException.',
      'CharRangeTest#testContainsNullArg': 'Asserts on the message of a NullPointerException.',
      'CharRangeTest#testClass$': 'Asserts by reflection that a class has package access.',
      'EqualsBuilderTest#testIsRegistered': 'Calls a private method by reflection.',
      'MethodUtilsTest#testDistance': 'Calls a private method by reflection.',
      'StringUtilsTest#testStringUtilsCharSequenceContract':
        'Compares the modifiers of methods by reflection.',
    },
    jvmOptions: opens(
      'java.lang',
      'java.lang.reflect',
      'java.util',
      'java.time',
      'java.time.chrono',
    ),
  },
  { name: 'gson', coordinates: 'com.google.code.gson:gson:2.13.2' },
  { name: 'jsoup', coordinates: 'org.jsoup:jsoup:1.21.2' },
  { name: 'hikari', coordinates: 'com.zaxxer:HikariCP:7.0.2' },
  { name: 'okhttp', coordinates: 'com.squareup.okhttp3:okhttp:3.14.9' },
];

/** A library of the list by name, or any other by its coordinates. `:tests` adds its test sources. */
export function findLibrary(name: string): Library {
  const listed = LIBRARIES.find((library) => library.name === name);
  if (listed) return listed;
  const coordinates = name.replace(/:tests$/, '');
  const [, artifact, version] = /^[\w.-]+:([\w.-]+):([\w.+-]+)$/.exec(coordinates) ?? [];
  if (artifact && coordinates === name) return { name: `${artifact}-${version}`, coordinates };
  if (artifact) return { name: `${artifact}-${version}-tests`, coordinates, hasTests: true };
  const names = LIBRARIES.map((library) => library.name).join(', ');
  throw new Error(`${name} is neither group:artifact:version nor one of ${names}.`);
}
