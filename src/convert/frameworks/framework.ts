/**
 * What a framework does to code through reflection or generated code, which no analysis of the
 * sources can see. Annotations go by simple name, and count unless an import shows another package.
 */
export interface Framework {
  /** The prefixes of its annotations' packages. */
  readonly packages: readonly string[];
  /** It sets a field with one of these before any other code runs. */
  readonly injects?: readonly string[];
  /** It calls a method with one of these before the others. */
  readonly setsUp?: readonly string[];
  /** Overrides of these run before the others. */
  readonly setUpMethods?: readonly string[];
  /** It subclasses a class that has one of these, on itself or on a method. */
  readonly proxies?: readonly string[];
  /** It reads and writes the fields of a class that has one of these, and may leave any of them null. */
  readonly binds?: readonly string[];
  /** It passes null for a parameter with one of these, or for those of a method with one. */
  readonly passesNull?: readonly string[];
  /** Calls that return null as a placeholder for an argument. */
  readonly matchers?: RegExp;
  /** Static or annotated fields that it finds as JVM fields, by name. */
  readonly fieldNames?: readonly string[];
  /** By method name, which parameters of an override may be null. The others never are. */
  readonly overrides?: Readonly<Record<string, readonly string[]>>;
}
