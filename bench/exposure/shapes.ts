// Compares javac's class files with kotlinc's, in the respects that the exposure analysis names.
import { delimiter } from 'node:path';
import type { ExposedDeclaration } from '../../src/convert/api.js';
import type { Respect } from '../../src/convert/program/exposure.js';
import { helperClasses } from '../jvm/helpers.js';
import { requireJdk } from '../jvm/jdk.js';
import { runProcess } from '../jvm/process.js';
import { JVM_OPTIONS } from '../jvm/run.js';

interface Shape {
  readonly modifiers: readonly string[];
  readonly erasure: string;
  readonly signature: string;
  readonly thrown: string;
  /** Those of a parameter start with its position. */
  readonly annotations: readonly string[];
  readonly serialVersion: string;
}

export type Shapes = ReadonlyMap<string, Shape>;

export async function shapesIn(folder: string, classpath: readonly string[]): Promise<Shapes> {
  const { stdout, stderr, status } = await runProcess(requireJdk().java, [
    ...JVM_OPTIONS,
    ...['-cp', await helperClasses('DumpShapes'), 'DumpShapes'],
    ...[folder, [folder, ...classpath].join(delimiter)],
  ]);
  if (status !== 0) throw new Error(`Cannot read the classes in ${folder}:\n${stderr}`);
  const rows = stdout.split(/\r?\n/).filter((line) => line.startsWith('shape\t'));
  return new Map(
    rows.map((row) => {
      const [
        ,
        name = '',
        modifiers = '',
        erasure = '',
        signature = '',
        thrown = '',
        annotations = '',
        serialVersion = '',
      ] = row.split('\t');
      const words = (text: string): string[] => text.split(' ').filter(Boolean);
      return [
        name,
        {
          modifiers: words(modifiers),
          erasure,
          signature,
          thrown,
          annotations: words(annotations),
          serialVersion,
        },
      ];
    }),
  );
}

/** Each is a line that names a declaration and what it lost. */
export function differences(
  exposed: readonly ExposedDeclaration[],
  java: Shapes,
  kotlin: Shapes,
): string[] {
  const found: string[] = [];
  for (const { declaration, parameter, reasons } of exposed) {
    const before = java.get(declaration);
    if (!before || parameter) continue;
    const respects = reasons.flatMap((each) => each.respects);
    const lost = respects.filter(
      (respect) => !isKept(respect, declaration, before, kotlin, respects),
    );
    if (lost.length > 0) found.push(`${declaration}: ${lost.join(', ')}`);
  }
  return [...found, ...lostAnnotations(java, kotlin)];
}

/**
 * A declaration that is not exposed may be renamed, or move to the companion object. Its annotations
 * must then still be on a declaration of the same kind in that class.
 */
function lostAnnotations(java: Shapes, kotlin: Shapes): string[] {
  const placeOf = (declaration: string): string =>
    declaration.replace(/(\$Companion)?\.[\w$<>]+(\(.*)?$/, (_, __, parameters) =>
      parameters ? ' method' : ' field',
    );
  const taken = new Set([...java.keys()].map((declaration) => counterpart(declaration, kotlin)));
  const spare = [...kotlin]
    .filter(([, shape]) => !taken.has(shape))
    .flatMap(([name, { annotations }]) => annotations.map((each) => `${placeOf(name)} ${each}`));
  return [...java].flatMap(([declaration, { annotations }]) => {
    // The names of anonymous and local classes are the compiler's own.
    if (/\$\d/.test(declaration)) return [];
    const after = counterpart(declaration, kotlin);
    const lost = annotations.filter((each) => {
      if (SAID_BY_SYNTAX.test(each)) return false;
      if (after) return !after.annotations.includes(each);
      const index = spare.indexOf(`${placeOf(declaration)} ${each}`);
      return index < 0 || spare.splice(index, 1).length === 0;
    });
    return lost.length > 0 ? `${declaration}: @${lost.join(', @')}` : [];
  });
}

/** Kotlin has a keyword, a `?` or an annotation of its own for these. */
const SAID_BY_SYNTAX =
  /java\.lang\.(Deprecated|FunctionalInterface|SafeVarargs)$|(?<!constraints)\.(Nullable|CheckForNull|No[nt][Nn]ull)$/;

const unboxed = (declaration: string): string =>
  declaration.replace(
    /java\.lang\.(Boolean|Byte|Short|Integer|Long|Float|Double|Character)\b/g,
    (_, box: string) => box.toLowerCase().replace(/eger$|acter$/, ''),
  );

const byUnboxedName = new WeakMap<Shapes, Shapes>();

/** Where boxing is not promised, a parameter may have become a primitive. */
function counterpart(declaration: string, kotlin: Shapes): Shape | undefined {
  const loose =
    byUnboxedName.get(kotlin) ??
    new Map([...kotlin].map(([name, shape]) => [unboxed(name), shape]));
  byUnboxedName.set(kotlin, loose);
  return kotlin.get(declaration) ?? loose.get(unboxed(declaration));
}

function isKept(
  respect: Respect,
  declaration: string,
  before: Shape,
  kotlin: Shapes,
  all: readonly Respect[],
): boolean {
  const after = counterpart(declaration, kotlin);
  // Nothing promises that such a declaration still exists under its name.
  if (!after) return !all.includes('name') && !all.includes('form');
  const has = ({ modifiers }: Shape, modifier: string): boolean => modifiers.includes(modifier);
  switch (respect) {
    case 'form':
      return (
        has(before, 'static') === has(after, 'static') &&
        (has(before, 'private') || !has(after, 'private'))
      );
    case 'boxing':
      return kotlin.has(declaration) && before.erasure === after.erasure;
    case 'signature':
      return before.signature === after.signature;
    case 'throws':
      return before.thrown === after.thrown;
    case 'open':
    case 'writable':
      return !has(after, 'final');
    case 'serialVersion':
      return before.serialVersion === after.serialVersion;
    case 'members':
      return !hasMangledGetter(declaration, kotlin);
    // Its presence shows the name, all annotations are compared, and only a run shows what null does.
    case 'name':
    case 'annotations':
    case 'nulls':
      return true;
  }
}

/** The getter of an `internal` property, unless it is synthetic. */
function hasMangledGetter(owner: string, kotlin: Shapes): boolean {
  return [...kotlin.keys()].some(
    (name) =>
      name.startsWith(`${owner}.`) && /^(get|is)\w+\$\w+\(\)$/.test(name.slice(owner.length + 1)),
  );
}
