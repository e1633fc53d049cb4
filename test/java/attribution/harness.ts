import { expect } from 'vitest';
import type * as J from '../../../src/java/ast.js';
import { attributeProgram } from '../../../src/java/attribution/attribute.js';
import { jdkClasses } from '../../../src/java/classfile/jdk.js';
import { typeText } from '../../../src/java/model/type-text.js';
import { parseJava } from '../../../src/java/syntax/parse.js';
import { isExpr, walk } from '../../../src/java/walk.js';
import { SourceFile } from '../../../src/text/source-file.js';

export const IMPORTS =
  'import java.util.*; import java.util.function.*; import java.util.stream.*; import java.io.*;';

/** Attributes the sources. Nodes are found by their text, and the last match wins. */
export function attribute(...sources: string[]) {
  const units = sources.map((text, index) => parseJava(new SourceFile(`U${index}.java`, text)));
  const program = attributeProgram(units, jdkClasses());
  expect([...program.failures.values()]).toEqual([]);

  function find<T extends J.Node>(text: string, accepts: (node: J.Node) => node is T): T {
    let found: T | undefined;
    for (const unit of units) {
      walk(unit, (node) => {
        const isAsLong = node.end - node.start === text.length;
        if (isAsLong && accepts(node) && unit.source.text.startsWith(text, node.start))
          found = node;
      });
    }
    if (!found) throw new Error(`No node reads ${text}`);
    return found;
  }

  const node = <K extends J.Node['kind']>(kind: K, text: string) =>
    find(text, (each): each is J.Node & { kind: K } => each.kind === kind);
  const expr = (text: string) => find(text, isExpr);

  return {
    program,
    node,
    expr,
    type: (text: string) => typeText(expr(text).type!),
    /** The declaration that a call resolved to, such as `List.add(E)`. */
    callee(text: string) {
      const call = expr(text);
      const method = 'resolved' in call ? call.resolved?.method : undefined;
      const parameters = method?.parameters.map(({ type }) => typeText(type)).join(', ');
      return method && `${method.owner.name}.${method.name}(${parameters})`;
    },
  };
}

export function inMethod(statements: string, members = '') {
  return attribute(
    `${IMPORTS} class A { ${members} void run() throws Exception { ${statements} } }`,
  );
}
