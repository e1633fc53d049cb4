const CONSTRUCTOR = ['access', 'staticName', 'onConstructor', 'onConstructor_'];
const ACCESSOR = ['value', 'onMethod', 'onMethod_'];
const ON_PARAMETER = ['onParam', 'onParam_'];
const BUILDER = ['toBuilder', 'builderMethodName', 'buildMethodName', 'setterPrefix'];
const CHOICE = ['callSuper', 'exclude', 'of', 'onlyExplicitlyIncluded', 'doNotUseGetters'];

/** The annotations that ktify expands, and the arguments of each that it understands. */
export const SUPPORTED: Readonly<Record<string, readonly string[]>> = {
  Getter: [...ACCESSOR, 'lazy'],
  Setter: [...ACCESSOR, ...ON_PARAMETER],
  With: [...ACCESSOR, ...ON_PARAMETER],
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
  Builder: [...BUILDER, 'builderClassName'],
  SuperBuilder: BUILDER,
  FieldNameConstants: ['level', 'asEnum', 'innerTypeName', 'onlyExplicitlyIncluded'],
  'FieldNameConstants.Exclude': [],
  'FieldNameConstants.Include': [],
  Synchronized: ['value'],
  Cleanup: ['value'],
  Delegate: ['types', 'excludes'],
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
  /^(Locked|StandardException|Tolerate|ExtensionMethod|CustomLog|XSlf4j|JBossLog|Flogger|PackagePrivate|Helper|WithBy|Wither)$/;
