// Every class that the Java sources can name, in the order in which they hide each other.
import type * as J from '../../java/ast.js';
import type { ClassSource } from '../../java/classfile/class-info.js';
import { chainSources } from '../../java/classfile/classpath.js';
import { jdkClasses } from '../../java/classfile/jdk.js';
import type * as K from '../../kotlin/ast.js';
import { parseKotlin } from '../../kotlin/parser/parse.js';
import { SourceFile } from '../../text/source-file.js';
import { SKETCHED_CLASSES } from '../frameworks/sketches/classes.js';
import { withKotlinForms } from './compiled-classes.js';
import { KotlinSourceClasses } from './source-classes.js';

const MAX_FUNCTION_ARITY = 6;

export function classesFor(
  units: readonly J.CompilationUnit[],
  kotlinFiles: readonly K.File[],
  classpath: ClassSource | undefined,
): ClassSource {
  const libraries = chainSources(
    classpath && withKotlinForms(classpath),
    SKETCHED_CLASSES,
    standardClasses(),
  );
  const kotlin = new KotlinSourceClasses(kotlinFiles, units, chainSources(jdkClasses(), libraries));
  return chainSources(jdkClasses(), kotlin, libraries);
}

/** What Java needs of Kotlin's library to pass a lambda or take a pair, if that is on no path. */
function standardClasses(): ClassSource {
  let classes: ClassSource | undefined;
  const load = (): ClassSource => {
    const functions = Array.from({ length: MAX_FUNCTION_ARITY + 1 }, (_, arity) => {
      const inputs = Array.from({ length: arity }, (_, index) => `P${index}`);
      const parameters = inputs.map((name) => `${name.toLowerCase()}: ${name}`).join(', ');
      return `interface Function${arity}<${[...inputs, 'R'].join(', ')}> { fun invoke(${parameters}): R }`;
    });
    const texts = [
      'package kotlin\nobject Unit\ndata class Pair<A, B>(val first: A, val second: B)',
      `package kotlin.jvm.functions\n${functions.join('\n')}`,
    ];
    const files = texts.map((text) => parseKotlin(new SourceFile('Standard.kt', text)));
    return new KotlinSourceClasses(files, [], jdkClasses());
  };
  return {
    find: (name) => (name.startsWith('kotlin/') ? (classes ??= load()).find(name) : undefined),
    hasPackage: (name) => name === 'kotlin' || name === 'kotlin/jvm/functions',
  };
}
