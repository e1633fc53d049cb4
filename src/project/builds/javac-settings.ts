// How a build runs javac on a module. It is read from the build files, or seen in a run of the build.
import type { Coordinates } from './repositories.js';

export interface JavacSettings {
  /** The JVM that the classes are for, such as 8 or 17. */
  readonly target?: number;
  /** With `--release`, which also fixes the JDK's API. */
  readonly isRelease?: boolean;
  readonly keepsParameterNames?: boolean;
  /** Text that names the libraries, to tell which frameworks are used. */
  readonly libraries: readonly string[];
  readonly processing: Processing;
}

export interface Processing {
  /** The artifacts with processors. Only Maven needs them spelled out. */
  readonly paths: readonly Coordinates[];
  /** For Gradle: there is a processor other than Lombok. */
  readonly hasUnlisted?: boolean;
  /** The classes that the build names, if it does. */
  readonly names?: readonly string[];
  /** `key=value`, without the `-A`. */
  readonly options: readonly string[];
}

export const NO_PROCESSING: Processing = { paths: [], options: [] };

/** 8 for `1.8` or `8`. */
export function javaVersionOf(text: string | undefined): number | undefined {
  const digits = /^(?:1[._])?(\d+)$/.exec(text ?? '')?.[1];
  return digits === undefined ? undefined : Number(digits);
}

export function processorOptionsIn(args: readonly string[]): string[] {
  return args.filter((arg) => /^-A\w/.test(arg)).map((arg) => arg.slice(2));
}

/** Lombok's work is in the Kotlin already, and Error Prone is a plugin of javac. */
export function needsKapt(name: string): boolean {
  return !/\b(lombok|error_?prone|nullaway)/.test(name);
}
