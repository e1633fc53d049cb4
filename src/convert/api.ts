import type { ClassSource } from '../java/classfile/class-info.js';
import type { LayoutOptions } from '../kotlin/printer/print.js';
import type { Assumption, Tolerance } from '../rules/engine/assumptions.js';
import type { Diagnostic } from '../text/diagnostic.js';
import type { SourceFile } from '../text/source-file.js';
import type { Reason } from './program/exposure.js';

/** What a project says of its code outside the sources: in its build, resources and settings. */
export interface ProjectFacts {
  /** By source path, the annotations whose classes Kotlin's all-open plugin opens there. */
  readonly allOpen?: ReadonlyMap<string, readonly string[]>;
  /** By source path, the lines of its `lombok.config` files, the nearest last. */
  readonly lombokConfig?: ReadonlyMap<string, readonly string[]>;
  /** Classes that a manifest or a resource names: qualified, or by an ending that starts with a dot. */
  readonly namedClasses?: ReadonlySet<string>;
  /** Methods that a resource names, as `android:onClick` does. */
  readonly namedMethods?: ReadonlySet<string>;
  /** Other files that may name the classes of the sources. */
  readonly resources?: readonly Resource[];
  /** Annotations, classes and packages that reflect on nothing, or that may reflect on anything. */
  readonly exposure?: { readonly inert?: readonly string[]; readonly exposing?: readonly string[] };
  /** Source paths whose every declaration keeps what javac gave it, and tolerates null. */
  readonly fullyExposed?: ReadonlySet<string>;
}

export interface Resource {
  readonly path: string;
  readonly text: string;
  /** `code` is Groovy or Scala; `services` only lists classes to be instantiated. */
  readonly kind: 'code' | 'keepRules' | 'services' | 'other';
}

/** A declaration that keeps what javac gave it, since code out of sight may use it. */
export interface ExposedDeclaration {
  /** As on the JVM: `a.B$C`, `a.B.count` or `a.B.add(int,java.lang.String)`. */
  readonly declaration: string;
  /** The name of one of that method's parameters, if the reasons are about it. */
  readonly parameter?: string;
  readonly line: number;
  readonly reasons: readonly Reason[];
}

export interface ConversionRequest extends Tolerance {
  /** The Java files to convert. */
  readonly sources: readonly SourceFile[];
  /** Java and Kotlin files that are read and stay as they are. */
  readonly context?: readonly SourceFile[];
  /** Searched after the bundled JDK index. */
  readonly classpath?: ClassSource;
  readonly facts?: ProjectFacts;
  readonly keepApi?: boolean;
  /** False skips the rules. */
  readonly idioms?: boolean;
  /** The paths of the sources in which nothing is assumed, whatever `assume` and `unsafe` say. */
  readonly exactPaths?: readonly string[];
  /** The paths of the sources that no rule may edit. */
  readonly plainPaths?: readonly string[];
  /** The compiler that the Kotlin is for, from 2.0 on; by default the newest. */
  readonly kotlinVersion?: string;
  readonly enable?: readonly string[];
  readonly disable?: readonly string[];
  readonly layout?: LayoutOptions;
  /** By source path, in place of `layout`. */
  readonly layouts?: ReadonlyMap<string, LayoutOptions>;
  readonly onProgress?: (stage: string, done: number, total: number) => void;
}

export interface Suggestion extends Diagnostic {
  readonly rule: string;
  /** The assumptions that would apply it. Without any, only `unsafe` does. */
  readonly assumes?: readonly Assumption[];
}

export interface Warning extends Diagnostic {
  /** The imported package that is on no path, if that is what it says. */
  readonly missingPackage?: string;
}

export interface ConvertedFile {
  readonly status: 'converted';
  readonly source: SourceFile;
  /** With `\n` line ends. */
  readonly kotlin: string;
  /** Places where ktify had to assume something, at their Java positions. */
  readonly notes: readonly Diagnostic[];
  /** Rewrites that were not provably safe, at their Java positions. */
  readonly suggestions: readonly Suggestion[];
  /** How often each rule fired. */
  readonly idioms: ReadonlyMap<string, number>;
  readonly notNullAssertions: number;
  readonly exposed: readonly ExposedDeclaration[];
  /** The lines of the Java that were converted without their types. */
  readonly guesses: readonly number[];
}

/** `package-info.java`, `module-info.java` or a file with no class: it stays, and that is no failure. */
export interface KeptFile {
  readonly status: 'kept';
  readonly source: SourceFile;
}

export interface FailedFile {
  readonly status: 'failed';
  readonly source: SourceFile;
  readonly errors: readonly Diagnostic[];
}

export type FileResult = ConvertedFile | KeptFile | FailedFile;

export interface ConversionResult {
  /** One for each source, in the request's order. */
  readonly files: readonly FileResult[];
  /** About the whole run: missing packages, context files that do not parse. */
  readonly warnings: readonly Warning[];
  /** Public or protected members whose JVM signature `--keep-api` would have kept. */
  readonly changedSignatures: number;
  /** About how many `!!` inference would do without, if it assumed `fail-fast`. */
  readonly avoidableAssertions?: number;
}
