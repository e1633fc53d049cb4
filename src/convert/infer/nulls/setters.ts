// A property has one type, so a setter that takes less than its getter gives could not be part of one.
import type { MethodSymbol } from '../../../java/model/symbols.js';
import { ownVariableOf, variableOf } from '../../program/java-types.js';
import { containsNode } from '../../program/method-references.js';
import type { Inference } from '../inference.js';

/** Lets a setter take null when its field can hold it, and all it does with the value is store it. */
export function alignSetter({ analysis, shapes, solver }: Inference, method: MethodSymbol): void {
  const [parameter, ...others] = method.parameters;
  const code = method.declaration?.body;
  if (!parameter || others.length > 0 || !code || !/^set[A-Z]/.test(method.name)) return;
  if (method.returnType.kind !== 'void' || parameter.annotations.length > 0) return;
  const getter = `g${method.name.slice(1)}`;
  if (
    !method.owner.methods.some(({ name, parameters }) => name === getter && parameters.length === 0)
  )
    return;
  const [store] = code.statements.flatMap((each) =>
    each.kind === 'ExprStatement' &&
    each.expr.kind === 'Assign' &&
    variableOf(each.expr.value) === parameter
      ? each.expr
      : [],
  );
  const field = store && !store.operator ? ownVariableOf(store.target) : undefined;
  if (!store || field?.role !== 'field') return;
  if (
    containsNode(
      code,
      (node) => node.kind === 'Name' && node !== store.value && variableOf(node) === parameter,
    )
  )
    return;
  // A write from another method would bypass the setter, which then stays a function anyway.
  const isBypassed = analysis.usage
    .writesOf(field)
    .some(
      ({ node, member }) =>
        node !== store && !(member?.kind === 'MethodDecl' && member.symbol?.isConstructor),
    );
  if (code.statements.length > 1 && !isBypassed)
    solver.imply(shapes.variable(field).nullable, shapes.variable(parameter).nullable);
}
