// Calls every public member of every JDK type that Kotlin maps, and compiles the result.
import { expect, it } from 'vitest';
import { attributeProgram } from '../../../src/java/attribution/attribute.js';
import { jdkClasses } from '../../../src/java/classfile/jdk.js';
import type { ClassSymbol, MethodSymbol } from '../../../src/java/model/symbols.js';
import type { JavaType } from '../../../src/java/model/types.js';
import { describeWithJdk, formatMessages, requireJdk, runCases } from '../../support/jvm.js';
import { convertAll } from '../convert-text.js';

const INDEXED_JDK = 25;

const CLASSES = [
  ...'Object String CharSequence Throwable Number Comparable Iterable Boolean Byte Short Character Integer Long Float Double StringBuilder'
    .split(' ')
    .map((name) => `java.lang.${name}`),
  ...'Collection List Set Map Map.Entry Iterator ListIterator ArrayList LinkedList HashMap TreeMap'
    .split(' ')
    .map((name) => `java.util.${name}`),
  'java.time.DayOfWeek',
];

/** Every type variable stands for String. */
function spell(type: JavaType): string {
  switch (type.kind) {
    case 'primitive':
      return type.name;
    case 'array':
      return `${spell(type.element)}[]`;
    case 'wildcard':
      return type.bound ? `? ${type.variance} ${spell(type.bound)}` : '?';
    case 'class':
      return (
        type.symbol.qualifiedName + (type.args.length ? `<${type.args.map(spell).join()}>` : '')
      );
    default:
      return 'String';
  }
}

function caller(owner: ClassSymbol, method: MethodSymbol, index: number): string {
  const parameters = method.parameters.map(({ type }, at) => `${spell(type)} p${at}`);
  const args = method.parameters.map((_, at) => `p${at}`).join();
  const self = spell(owner.thisType);
  const receiver = method.modifiers.has('static') ? owner.qualifiedName : 'self';
  const call = method.isConstructor
    ? `new ${self}(${args})`
    : `${receiver}.${method.name}(${args})`;
  const isVoid = method.returnType.kind === 'void' && !method.isConstructor;
  const body = isVoid ? `${call}; return null;` : `return ${call};`;
  return `Object m${index}(${[`${self} self`, ...parameters].join()}) throws Exception { ${body} }`;
}

function callersOf(owner: ClassSymbol, methods: readonly MethodSymbol[]): string {
  const constructors = owner.modifiers.has('abstract') ? [] : owner.constructors;
  const members = [...methods, ...constructors].filter(({ modifiers }) => modifiers.has('public'));
  return `class Uses${owner.name} {\n${members.map((each, at) => caller(owner, each, at)).join('\n')}\n}`;
}

describeWithJdk('the members of mapped JDK types', () => {
  it('all convert to Kotlin that compiles', async ({ skip }) => {
    if (requireJdk().version < INDEXED_JDK) skip(`It needs JDK ${INDEXED_JDK}.`);
    const program = attributeProgram([], jdkClasses());
    const sources = CLASSES.map((name) => program.findClass(name)!).map((owner) => {
      const inherited = ['name', 'ordinal', 'getDeclaringClass', 'describeConstable'].flatMap(
        (name) => (owner.classKind === 'enum' ? program.methodsNamed(owner, name) : []),
      );
      return [`Uses${owner.name}.java`, callersOf(owner, [...owner.methods, ...inherited])];
    });
    const { files } = convertAll(Object.fromEntries(sources), { idioms: true });
    expect(files.flatMap((file) => (file.status === 'failed' ? file.errors : []))).toEqual([]);

    const kotlin = files.map((file) => [
      file.source.path.replace('.java', '.kt'),
      file.status === 'converted' ? file.kotlin : '',
    ]);
    const texts: Record<string, string> = Object.fromEntries(kotlin);
    const [{ errors }] = await runCases([{ files: texts }]);
    const shown = errors.map((error) => {
      const line = error.place && texts[error.place.file].split('\n')[error.place.line - 1];
      return `${formatMessages([error]).split('\n')[0]}\n${line}`;
    });
    expect(shown.join('\n')).toBe('');
  });
});
