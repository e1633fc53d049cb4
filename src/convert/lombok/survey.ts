// What the whole program's syntax says of the classes that Lombok completes.
import type * as J from '../../java/ast.js';
import { walk } from '../../java/walk.js';

export interface Survey {
  /** Whether a class has a subclass decides if its `equals` must ask `canEqual`. */
  isExtended(className: string): boolean;
  /** Some code holds its builder as a value, and so could print it. */
  isBuilderSeen(className: string, builderName: string): boolean;
}

/** With `--keep-api`, unseen code may do anything. */
export const UNSEEN_CALLERS: Survey = { isExtended: () => true, isBuilderSeen: () => true };

export function surveyOf(units: readonly J.CompilationUnit[]): Survey {
  const extended = new Set<string>();
  const typeNames = new Set<string>();
  const unfinished = new Set<string>();
  const finished = new Set<J.Node>();
  for (const unit of units) {
    walk(unit, (node) => {
      if (node.kind === 'ClassDecl' && node.superclass) extended.add(node.superclass.name);
      if (node.kind === 'New' && node.body) extended.add(node.typeNode.name);
      if (node.kind === 'NamedTypeNode') typeNames.add(node.name);
      if (node.kind === 'MethodRef' && /^(toB|b)uilder$/.test(node.name)) unfinished.add(ANY_CLASS);
      if (node.kind !== 'Call') return;
      const isFinished = node.name === 'build' || finished.has(node);
      if (isFinished && node.receiver) finished.add(node.receiver);
      else if (!isFinished && /^(toB|b)uilder$/.test(node.name)) unfinished.add(classNamedBy(node));
    });
  }
  return {
    isExtended: (name) => extended.has(name),
    isBuilderSeen: (name, builderName) =>
      typeNames.has(builderName) || unfinished.has(name) || unfinished.has(ANY_CLASS),
  };
}

const ANY_CLASS = '*';

function classNamedBy({ name, receiver }: J.Call): string {
  const isNamed = receiver?.kind === 'Name' || receiver?.kind === 'FieldAccess';
  return name === 'builder' && isNamed ? receiver.name : ANY_CLASS;
}
