/**
 * What a framework needs of the code that it reaches. With no table it is taken to need everything,
 * so a table relaxes. The annotations of a role go by simple name, and count unless an import shows
 * another package.
 */
export interface Framework extends Partial<Record<Role, readonly string[]>> {
  /** The prefixes of its packages. */
  readonly packages: readonly string[];
  /** By qualified name, the annotations, supertypes and methods that reflect on nothing. */
  readonly inert?: RegExp;
  readonly describes?: Described;
  /** It throws for a Kotlin class that it reads by reflection, unless the program imports `cure`. */
  readonly rejectsKotlin?: {
    readonly name: string;
    readonly cure: string;
    readonly advice: string;
  };
  /** When it leaves null a field or a parameter that it would otherwise supply. */
  readonly omissions?: readonly Omission[];
  /** By their names, the methods that reach a class through an argument. */
  readonly calls?: Partial<Record<CallRole, RegExp>>;
  /** Calls that return null as a placeholder for an argument. */
  readonly matchers?: RegExp;
  /** An anonymous subclass of one of these names a type to be read. */
  readonly typeTokens?: readonly string[];
  /** It implements the interfaces that extend one of these, and a query may find nothing. */
  readonly repositories?: RegExp;
  /** The classes of a handler's parameters that are null when the request has no value. */
  readonly plainValues?: RegExp;
  /** Methods that return null only for a mistake, such as an id that the layout lacks, or never. */
  readonly trustedResults?: RegExp;
  /** Methods `<T> T find(…)` that cast their result, with the bound of `T`. */
  readonly finders?: Readonly<Record<string, string>>;
  /** It makes an object with no call of a constructor, unless one takes no parameters. */
  readonly skipsConstructors?: boolean;
  /** It serializes an object through its public getters. */
  readonly readsGetters?: boolean;
  /** Overrides of these run before the others. */
  readonly setUpMethods?: readonly string[];
  /** Static fields and methods that it finds by these names alone. */
  readonly staticNames?: readonly string[];
  /**
   * By method name, the classes of an override's parameters that may be null. No others are.
   * `*` stands for the first parameter, whatever its class.
   */
  readonly overrides?: Readonly<Record<string, readonly string[]>>;
  /** It makes a class through the constructor that starts with these; all but the first may be null. */
  readonly inflates?: readonly string[];
  /** Where its annotations go on a record's component, if no classpath gives their `@Target`. */
  readonly componentTargets?: readonly string[];
  /** By element, the annotations in which it is an array. Kotlin needs brackets for a single value. */
  readonly arrayElements?: Readonly<Record<string, RegExp>>;
  /** As `Class.method`, the static methods that end in varargs and are often given an array. */
  readonly varargs?: readonly string[];
  /** Methods whose parameters are `Object`, from which Kotlin infers no type argument. */
  readonly takeAnything?: RegExp;
  /** Outlines of its classes, in the notation of `sketches/notation.ts`. */
  readonly sketches?: string;
  /** What a classpath would tell. */
  readonly api?: Api;
}

/** By qualified name, what needs only its roles, a member's name, and a class that can be made. */
export interface Described {
  /** Besides those that have a role. */
  readonly annotations?: RegExp;
  readonly supertypes?: RegExp;
  readonly calls?: RegExp;
}

/** What an annotation makes the framework do. */
export const ROLES = [
  /** Sets the field, or calls the method, before any other code runs. */
  'injects',
  /** Matches the generic types of the member's signature exactly. */
  'matchesExactly',
  /** Calls the method before the others. */
  'setsUp',
  /** Subclasses a class that has it on itself, on a method or on a supertype. */
  'proxies',
  /** Makes the class a bean, which is subclassed if some advice applies to it. */
  'manages',
  /** Runs the method as a test, on an instance that is never a proxy. */
  'tests',
  /** Applies the class's advice to beans. */
  'advises',
  /** Subclasses the type of the field. */
  'mocks',
  /** Reads and writes the fields of the class, and may leave any of them null. */
  'binds',
  /** Puts collections of its own into the fields of the class. */
  'persists',
  /** Calls the method with arguments from a request. */
  'handles',
  /** Serializes what the method, or each method of the class, returns. */
  'responds',
  /** Implements the method, and fills in the fields of what it returns. */
  'fetches',
  /** Gives the parameter a value, unless one of `omissions` applies. */
  'supplies',
  /** Fills in the fields of the parameter's class. */
  'fills',
  /** May pass null for the parameter, or for those of the method. */
  'passesNull',
  /** Takes the test's arguments from the static member that the annotation names. */
  'namesFactory',
  /** Takes the test's arguments from rows of text, where an empty cell is null. */
  'listsRows',
  /** Calls the constructor with the values that it has, and null for the rest. */
  'creates',
  /** Nothing: the annotation has no `@Target`, so Kotlin would put it on the property. */
  'untargeted',
] as const;

export type Role = (typeof ROLES)[number];

export type CallRole = 'mocks' | 'mocksStatics' | 'names' | 'reads' | 'writes';

export interface Omission {
  readonly annotations: readonly string[];
  readonly argument: string;
  readonly value: RegExp;
  /** An argument that gives the value a default. */
  readonly unless?: string;
}

export interface Api {
  /** Interfaces with one method, by simple name. */
  readonly listeners: RegExp;
  /** Methods that are declared to return null, so that Kotlin makes their callers deal with it. */
  readonly nullableResults: RegExp;
  /** As `name/arity`, the methods whose numeric parameters all have one type, to which Java widens. */
  readonly numbers: Readonly<Record<'float' | 'long', RegExp>>;
  /** Methods whose last parameter is a listener, and that no overload could take a lambda for. */
  readonly takeListeners: RegExp;
  /** Other types that code subclasses anonymously. */
  readonly interfaces: RegExp;
  readonly classes: RegExp;
  /** Properties that can be read through their getter. */
  readonly readable: readonly string[];
  /** Properties whose setter has no overload, and takes the getter's primitive type. */
  readonly writable: readonly string[];
  /** Properties that take a string, with the classes in which they do. */
  readonly textual: Readonly<Record<string, readonly string[]>>;
}
