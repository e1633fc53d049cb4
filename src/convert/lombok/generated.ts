// Turns the text of generated members into trees, and remembers which members those are.
import type * as J from '../../java/ast.js';
import { parseJava } from '../../java/syntax/parse.js';
import { walk } from '../../java/walk.js';
import { SourceFile } from '../../text/source-file.js';

const generated = new WeakSet<J.Node>();

export const isGenerated = (member: J.Node | undefined): boolean =>
  member !== undefined && generated.has(member);

/** Parses generated members, and places them where `at` ends. */
export function parseMembers(at: J.ClassDecl | J.MethodDecl, texts: readonly string[]): J.Member[] {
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
