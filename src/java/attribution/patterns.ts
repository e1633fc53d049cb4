// Patterns, and the variables that a condition brings into scope (JLS 6.3.1).
import type * as J from '../ast.js';
import { capture, upwardProjection } from '../model/capture.js';
import type { VariableSymbol } from '../model/symbols.js';
import { classType, isRaw, UNBOUNDED, UNKNOWN } from '../model/type-factory.js';
import type { ClassType, JavaType } from '../model/types.js';
import { instantiate, InferenceVariable } from './inference/variable.js';
import type { Scope } from './scope.js';
import { enterParameter } from './symbols/variables.js';
import { resolveType } from './type-nodes.js';

interface Bindings {
  readonly whenTrue: readonly VariableSymbol[];
  readonly whenFalse: readonly VariableSymbol[];
}

const NO_BINDINGS: Bindings = { whenTrue: [], whenFalse: [] };
const bindings = new WeakMap<J.Expr, Bindings>();

export function bindingsOf(condition: J.Expr | undefined): Bindings {
  return (condition && bindings.get(condition)) ?? NO_BINDINGS;
}

export function setBindings(
  condition: J.Expr,
  whenTrue: readonly VariableSymbol[],
  whenFalse: readonly VariableSymbol[],
): void {
  if (whenTrue.length + whenFalse.length > 0) bindings.set(condition, { whenTrue, whenFalse });
}

/** Returns the variables that the pattern declares. */
export function attributePattern(
  pattern: J.Pattern,
  matched: JavaType,
  scope: Scope,
): VariableSymbol[] {
  const { hierarchy, members } = scope.model;
  if (pattern.kind === 'TypePattern') {
    const { typeNode } = pattern.variable;
    const type = typeNode ? resolveType(typeNode, scope) : upwardProjection(matched, hierarchy);
    return [enterParameter(pattern.variable, 'pattern', type, scope)];
  }
  let type = resolveType(pattern.typeNode, scope);
  if (type.kind === 'class' && isRaw(type)) type = inferRecordType(type, matched, scope);
  pattern.typeNode.type = upwardProjection(type, hierarchy);
  const site = capture(type, hierarchy);
  const components = type.kind === 'class' ? type.symbol.recordComponents : [];
  return pattern.components.flatMap((nested, index) => {
    const field = components[index];
    return attributePattern(
      nested,
      field ? members.typeIn(site, field, field.type) : UNKNOWN,
      scope,
    );
  });
}

/** JLS 18.5.5: the arguments of `Box(var x)` follow from the type of what is matched. */
function inferRecordType({ symbol }: ClassType, matched: JavaType, scope: Scope): JavaType {
  const { model } = scope;
  const variables = symbol.typeParameters.map(({ name }) => new InferenceVariable(name, model));
  const known = capture(model.hierarchy.upperBound(matched), model.hierarchy);
  if (known.kind === 'class') {
    const seen = model.hierarchy.asSuper(classType(symbol, variables), known.symbol);
    if (seen) model.relations.areSameTypes(seen.args, known.args);
  }
  const args = variables.map((variable) => (variable.value ? instantiate(variable) : UNBOUNDED));
  return classType(symbol, args);
}
