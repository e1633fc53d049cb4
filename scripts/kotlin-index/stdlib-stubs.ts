import { ZipArchive } from '../../src/java/classfile/zip.js';
import type * as K from '../../src/kotlin/ast.js';
import { parseKotlin } from '../../src/kotlin/parser/parse.js';
import { isDeclaration } from '../../src/kotlin/walk.js';
import { SourceFile } from '../../src/text/source-file.js';
import { isVisible, StubWriter } from './stub-writer.js';

const SOURCES = 'node_modules/kotlin-compiler/lib/kotlin-stdlib-sources.jar';
const MAX_SOURCE_SIZE = 16 * 1024 * 1024;

/** The stubs of the top-level declarations, by qualified name. */
export function stdlibStubs(): Map<string, string> {
  const jar = ZipArchive.open(SOURCES);
  // Common code comes first, so the JVM's classes replace the ones that it expects.
  const paths = [...jar.names()].filter((path) => path.endsWith('.kt')).sort();
  const stubs = new Map<string, Map<string, string>>();
  for (const path of paths) {
    const text = jar.read(path, MAX_SOURCE_SIZE)?.toString().replaceAll('\r\n', '\n') ?? '';
    const file = parseKotlin(new SourceFile(path, text));
    const packageName = file.package?.name ?? '';
    if (!packageName.startsWith('kotlin') || packageName.includes('.internal')) continue;
    const writer = new StubWriter(file);
    for (const declaration of file.statements.filter(isDeclaration).filter(isVisible)) {
      const name = `${packageName}.${declaration.name}`;
      const overloads = stubs.get(name) ?? new Map<string, string>();
      const key = overloadKey(declaration, writer);
      // Only the expected function has the default values.
      if (key === 'type' || !overloads.has(key)) overloads.set(key, writer.member(declaration));
      stubs.set(name, overloads);
    }
  }
  return new Map([...stubs].map(([name, overloads]) => [name, [...overloads.values()].join(';')]));
}

function overloadKey(declaration: K.Declaration, writer: StubWriter): string {
  if (declaration.kind === 'Class' || declaration.kind === 'TypeAlias') return 'type';
  const parameters = declaration.kind === 'Function' ? declaration.parameters : [];
  const bounds = declaration.typeParameters?.flatMap((parameter) => parameter.bounds) ?? [];
  const types = [declaration.receiver, ...parameters.map(({ typeRef }) => typeRef), ...bounds];
  const varargs = parameters.map(({ modifiers }) => modifiers.includes('vararg'));
  const spelled = types.map((type) => type && writer.type(type));
  return `${declaration.kind} ${spelled.join()} ${varargs.join()}`.replace(/java\.\w+\./g, '');
}
