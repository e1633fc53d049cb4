// Turns the text of generated members into trees, and remembers which members those are.
import type * as J from '../../java/ast.js';
import { parseJava } from '../../java/syntax/parse.js';
import { walk } from '../../java/walk.js';
import { SourceFile } from '../../text/source-file.js';
import { capitalize } from '../program/java-types.js';

const generated = new WeakSet<J.Node>();

export const isGenerated = (member: J.Node | undefined): boolean =>
  member !== undefined && generated.has(member);

const lazyFields = new WeakSet<J.Declarator>();

/** `@Getter(lazy = true)` is Kotlin's `by lazy`. Such a property has a getter, whose name must not be taken. */
export function makeLazy(field: J.Declarator): void {
  lazyFields.add(field);
  field.name = `lazy${capitalize(field.name)}`;
}

export const isLazy = (field: J.Declarator): boolean => lazyFields.has(field);

/** Parses generated statements, and places them where `at` ends. */
export function parseStatements(at: J.Node, text: string): J.Statement[] {
  const [holder] = parseMembers(at, [`{ ${text} }`]);
  return holder?.kind === 'Initializer' ? holder.body.statements : [];
}

/** Parses generated members, and places them where `at` ends. */
export function parseMembers(at: J.Node, texts: readonly string[]): J.Member[] {
  if (texts.length === 0) return [];
  const name = at.kind === 'ClassDecl' ? at.name : 'Generated';
  const source = new SourceFile('Generated.java', `class ${name} {\n\n${texts.join('\n\n')}\n}`);
  const members = parseJava(source).types[0]?.members ?? [];
  for (const member of members) {
    member.blankLineBefore = true;
    walk(member, (node) => {
      node.start = node.end = at.end - 1;
      if (node.kind === 'MethodDecl') generated.add(node);
    });
  }
  return members;
}

/** Lombok adds to a nested class only what its author left out. */
export function complete(holder: J.ClassDecl, texts: readonly string[]): void {
  const keyOf = (member: J.Member): string | undefined => {
    if (member.kind === 'MethodDecl') return `${member.name}/${member.parameters.length}`;
    return member.kind === 'FieldDecl' ? member.declarators[0]?.name : undefined;
  };
  const written = new Set(holder.members.map(keyOf));
  const missing = parseMembers(holder, texts).filter((member) => !written.has(keyOf(member)));
  const fields = missing.filter(({ kind }) => kind === 'FieldDecl');
  for (const field of fields) field.blankLineBefore = false;
  holder.members = [
    ...fields,
    ...holder.members,
    ...missing.filter((each) => !fields.includes(each)),
  ];
}
