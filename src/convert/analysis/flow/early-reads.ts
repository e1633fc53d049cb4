// A superclass's constructor can call an override before the subclass's fields are initialized.
import type * as J from '../../../java/ast.js';
import type { ClassSymbol, MethodSymbol, VariableSymbol } from '../../../java/model/symbols.js';
import type { Analysis } from '../analysis.js';
import { isStatic, ownVariableOf } from '../../program/java-types.js';
import { forEachOperand } from '../../program/method-references.js';

/** The fields whose null such an override passes on. One that it dereferences throws in Java too. */
export function fieldsReadEarly({ program }: Analysis, symbol: ClassSymbol): Set<VariableSymbol> {
  const read = new Set<VariableSymbol>();
  const written = new Set<VariableSymbol | undefined>();
  const visited = new Set<MethodSymbol>();
  const follow = (method: MethodSymbol): void => {
    if (visited.has(method) || !method.declaration?.body) return;
    visited.add(method);
    visit(method.declaration.body);
  };
  const visit = (node: J.Node): void => {
    if (node.kind === 'Lambda' || node.kind === 'ClassDecl') return;
    if (node.kind === 'Assign') written.add(ownVariableOf(node.target));
    const field =
      node.kind === 'Name' || node.kind === 'FieldAccess' ? ownVariableOf(node) : undefined;
    if (
      field?.owner === symbol &&
      field.role === 'field' &&
      !isStatic(field) &&
      !written.has(field) &&
      field.constant === undefined
    )
      read.add(field);
    const receiver =
      node.kind === 'Call' || node.kind === 'FieldAccess' ? node.receiver : undefined;
    forEachOperand(node, (child) =>
      child === receiver && ownVariableOf(receiver) ? undefined : visit(child),
    );
    const called =
      node.kind === 'Call' && (!receiver || receiver.kind === 'This')
        ? node.resolved?.method
        : undefined;
    if (called)
      follow(
        symbol.methods.find((own) => program.overriddenMethods(own).includes(called)) ?? called,
      );
  };
  if (symbol.fields.length > 0)
    for (const ancestor of program.ancestors(symbol)) ancestor.constructors.forEach(follow);
  return read;
}
