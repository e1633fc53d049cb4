// The project's Java sources and jars, as stubs for the binder. A class is read when it is first named.
import { basename } from 'node:path';
import { javaStubOf } from '../convert/interop/java-stubs.js';
import { declareOnDemand } from '../java/attribution/attribute.js';
import type { ClassSource } from '../java/classfile/class-info.js';
import { openClasspath, chainSources } from '../java/classfile/classpath.js';
import { jdkClasses } from '../java/classfile/jdk.js';
import { parseJava } from '../java/syntax/parse.js';
import type * as J from '../java/ast.js';
import { javaLibrary } from '../kotlin/binder/library.js';
import { type TopLevelLookup, append } from '../kotlin/binder/model.js';
import { SourceError } from '../text/diagnostic.js';
import { SourceFile } from '../text/source-file.js';
import { Outline } from './outline.js';

export type JavaParser = typeof parseJava;

export interface JavaInputs {
  readonly sources: readonly SourceFile[];
  /** Absent when there are no sources, since it is slow to load. */
  readonly parse?: JavaParser;
  /** Asked once, and only if a class is needed from it. */
  classpath(): readonly string[];
  warn(message: string): void;
}

export function javaClasses({ sources, parse, classpath, warn }: JavaInputs): TopLevelLookup {
  const byName = new Map<string, SourceFile[]>();
  const packages = new Set<string>();
  for (const source of sources) {
    const [name = ''] = new Outline(source.text).packages;
    const folder = name.replaceAll('.', '/');
    packages.add(folder);
    append(byName, `${folder}${folder && '/'}${basename(source.path, '.java')}`, source);
  }
  const unitOf = (internalName: string): J.CompilationUnit | undefined => {
    // Of twins in two flavors, either may be meant. Lombok adds members that the text does not show.
    const [source, twin] = byName.get(internalName) ?? [];
    if (!source || twin || /^import\s+lombok\./m.test(source.text)) return undefined;
    try {
      return parse?.(source);
    } catch (error) {
      if (error instanceof SourceError) return undefined;
      throw error;
    }
  };

  let opened: ClassSource | undefined;
  const jars = (): ClassSource => (opened ??= openClasspath(classpath(), warn));
  const libraries: ClassSource = {
    find(name) {
      const info = packages.has(name.replace(/\/?[^/]*$/, '')) ? undefined : jars().find(name);
      // Seen as Java, a Kotlin class would get platform types and synthetic properties that it lacks.
      return info?.metadata ? undefined : info;
    },
    hasPackage: (name) => packages.has(name) || jars().hasPackage(name),
  };
  const program = declareOnDemand(unitOf, chainSources(jdkClasses(), libraries));
  return javaLibrary((name) =>
    name.startsWith('kotlin.') ? undefined : javaStubOf(program, name, true),
  );
}
