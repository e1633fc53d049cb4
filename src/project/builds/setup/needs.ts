// What a module needs in order to compile Kotlin, whatever its build tool.
import { type JavacSettings, needsKapt, type Processing } from '../javac-settings.js';
import { isOlder } from '../kotlin-version.js';
import type { Module, SourceSet } from '../project.js';
import type { Descriptor } from './descriptor.js';

/** A module that is about to get Kotlin. */
export interface Demand {
  readonly module: Module;
  readonly javac: JavacSettings;
  /** Those that get Kotlin. */
  readonly sourceSets: ReadonlySet<SourceSet>;
  /** Some of its main sources stay Java, if only a `package-info.java`. */
  readonly keepsJava: boolean;
  /** Java that uses Lombok stays beside the Kotlin. */
  readonly keepsLombok: boolean;
  /** The Kotlin was written for a build with Spring's all-open plugin. */
  readonly wantsAllOpen: boolean;
}

export interface Needs extends Demand {
  /** As Kotlin spells it: `1.8`, `17`. */
  readonly jvmTarget?: string;
  readonly javaParameters: boolean;
  readonly compilerArgs: readonly string[];
  readonly compilerPlugins: readonly ('spring' | 'lombok')[];
  readonly usesReflect: boolean;
  /** Processors see Kotlin only through kapt. */
  readonly kapt?: Processing;
  readonly descriptor?: Descriptor;
}

/** An edit of one file, or if the file cannot be edited safely, only what to add to it. */
export interface BuildEdit {
  readonly path: string;
  /** With `\n` line ends. */
  readonly text?: string;
  readonly snippet: string;
  /** Why there is no `text`. */
  readonly obstacle?: string;
  /** What the user should know of it. */
  readonly warning?: string;
}

/** Gives a build file's text, with `\n` line ends. */
export type ReadText = (path: string) => string;

const SPRING = /\bspring-(core|beans|context|boot)|\borg\.springframework\b/;
const VALIDATION = /validat(ion|or)/;
const OLDEST_TARGET = 8;

export const uses = ({ libraries }: JavacSettings, pattern: RegExp): boolean =>
  libraries.some((name) => pattern.test(name));

export const usesSpring = (javac: JavacSettings): boolean => uses(javac, SPRING);

export function needsOf(demand: Demand, kotlinVersion: string): Needs {
  const { javac, keepsLombok, wantsAllOpen } = demand;
  const target = javac.target && Math.max(javac.target, OLDEST_TARGET);
  return {
    ...demand,
    jvmTarget: target === OLDEST_TARGET ? '1.8' : target?.toString(),
    // Spring reads Kotlin classes through kotlin-reflect, and parameters by their names.
    usesReflect: usesSpring(javac),
    javaParameters: javac.keepsParameterNames === true || usesSpring(javac),
    compilerArgs: [
      ...(uses(javac, VALIDATION) ? ['-Xemit-jvm-type-annotations'] : []),
      // Before 2.2, a method with a body in an interface is abstract to Java and to proxies.
      ...(isOlder(kotlinVersion, '2.2') ? ['-Xjvm-default=all-compatibility'] : []),
    ],
    compilerPlugins: [
      ...(wantsAllOpen ? ['spring' as const] : []),
      ...(keepsLombok ? ['lombok' as const] : []),
    ],
    kapt: kaptOf(demand),
  };
}

function kaptOf({ javac: { processing }, keepsLombok }: Demand): Processing | undefined {
  const { paths, hasUnlisted, names } = processing;
  if (!hasUnlisted && !paths.some(({ artifact }) => needsKapt(artifact))) return undefined;
  // The other processors must see what Lombok adds to the Java that stays.
  const isWanted = (name: string): boolean =>
    needsKapt(name) || (keepsLombok && name.startsWith('lombok'));
  return {
    ...processing,
    paths: paths.filter(({ artifact }) => isWanted(artifact)),
    names: names?.filter(isWanted),
  };
}
