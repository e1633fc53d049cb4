const CONSTRUCTOR = ['access', 'staticName', 'onConstructor', 'onConstructor_'];
const CHOICE = ['callSuper', 'exclude', 'of', 'onlyExplicitlyIncluded', 'doNotUseGetters'];

/** The annotations that ktify expands, and the arguments of each that it understands. */
export const SUPPORTED: Readonly<Record<string, readonly string[]>> = {
  Getter: ['value'],
  Setter: ['value'],
  With: ['value'],
  Accessors: ['chain', 'fluent', 'prefix'],
  Data: ['staticConstructor'],
  Value: ['staticConstructor'],
  FieldDefaults: ['level', 'makeFinal'],
  NonFinal: [],
  UtilityClass: [],
  NonNull: [],
  SneakyThrows: ['value'],
  Generated: [],
  NoArgsConstructor: [...CONSTRUCTOR, 'force'],
  RequiredArgsConstructor: CONSTRUCTOR,
  AllArgsConstructor: CONSTRUCTOR,
  ToString: [...CHOICE, 'includeFieldNames'],
  'ToString.Exclude': [],
  'ToString.Include': [],
  EqualsAndHashCode: CHOICE,
  'EqualsAndHashCode.Exclude': [],
  'EqualsAndHashCode.Include': [],
  Builder: ['toBuilder', 'builderMethodName', 'buildMethodName', 'builderClassName'],
  'Builder.Default': [],
  Singular: ['value'],
  Jacksonized: [],
  Slf4j: ['topic'],
  Log4j2: ['topic'],
  Log4j: ['topic'],
  CommonsLog: ['topic'],
  Log: ['topic'],
};

/** What a wildcard import of a Lombok package brings besides. */
export const UNSUPPORTED =
  /^(Cleanup|Synchronized|Locked|Delegate|SuperBuilder|StandardException|FieldNameConstants|Tolerate|ExtensionMethod|CustomLog|XSlf4j|JBossLog|Flogger|PackagePrivate|Helper|WithBy|Wither)$/;
