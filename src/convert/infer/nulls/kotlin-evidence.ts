// What the Kotlin that stays requires of the members that it calls and overrides.
import type { MethodSymbol, VariableSymbol } from '../../../java/model/symbols.js';
import type * as K from '../../../kotlin/ast.js';
import type { KotlinUse } from '../../interop/kotlin-uses.js';
import { mappedMember } from '../../jdk/mapped-members.js';
import { mappedType } from '../../jdk/mapped-types.js';
import { ALWAYS, NEVER } from '../shapes/flags.js';
import type { Inference } from '../inference.js';
import { withNullable, type Shape } from '../shapes/shape.js';
import { unifyTwins } from '../inheritance/twins.js';

/** An override repeats its method's parameters, so those that Kotlin has written are fixed. */
export function declareOverriddenByKotlin({ analysis, shapes }: Inference): void {
  const { program, usage, boundary } = analysis;
  for (const [method, uses] of boundary.kotlin.resolved) {
    const override = uses.find((each) => each.override)?.override;
    if (!override || method.kind !== 'method' || mappedMember(program, method)) continue;
    // With a nullable type argument, its `T?` may stand for a plain `T`.
    const hasNullableArgument = override.owner?.supertypes.some(
      ({ typeRef }) =>
        typeRef.kind === 'NamedType' && typeRef.args.some((arg) => arg.typeRef?.nullable),
    );
    for (const member of [method, ...usage.overridersOf(method)].filter((each) =>
      boundary.isConverted(each),
    )) {
      const own = shapes.signature(member);
      const parameters = own.parameters.map((shape, index) => {
        const { typeRef, modifiers } = override.node.parameters[index] ?? {};
        const isGeneric = method.parameters[index]?.type.kind === 'variable';
        if (
          modifiers?.includes('vararg') ||
          (isGeneric && (member !== method || (hasNullableArgument && typeRef?.nullable)))
        )
          return shape;
        return asWritten(shape, typeRef);
      });
      shapes.declareSignature(member, { ...own, parameters });
    }
  }
}

function asWritten(shape: Shape, type: K.Type | undefined): Shape {
  if (shape.kind === 'wildcard')
    return { ...shape, bound: shape.bound && asWritten(shape.bound, type) };
  if (type?.kind !== 'NamedType' || shape.kind === 'primitive') return shape;
  const pinned = withNullable(shape, type.nullable ? ALWAYS : NEVER);
  const [first] = type.args;
  if (pinned.kind === 'array') {
    const isOut = first?.variance === 'out';
    return {
      ...pinned,
      element: asWritten(pinned.element, first?.typeRef),
      covariant: isOut ? ALWAYS : NEVER,
      mutable: isOut ? NEVER : pinned.mutable,
    };
  }
  if (pinned.kind !== 'class') return pinned;
  const isMutable =
    mappedType(pinned.symbol)?.mutableName !== undefined && type.name.includes('Mutable');
  const args = pinned.args.map((arg, index) =>
    arg.kind === 'variable' ? arg : asWritten(arg, type.args[index]?.typeRef),
  );
  return { ...pinned, args, mutable: isMutable ? ALWAYS : NEVER };
}

export function collectKotlinEvidence(inference: Inference): void {
  // The callers of one flavor's class must compile against its twins too.
  for (const twins of inference.analysis.usage.twins) unifyTwins(inference, twins);
  const { boundary } = inference.analysis;
  for (const [member, uses] of boundary.kotlin.resolved) {
    if (member.kind !== 'class') for (const use of uses) noteUse(inference, member, use);
  }
}

export function resultShapeOf({ shapes }: Inference, member: MethodSymbol | VariableSymbol): Shape {
  return member.kind === 'method' ? shapes.signature(member).result : shapes.variable(member);
}

function noteUse(
  inference: Inference,
  member: MethodSymbol | VariableSymbol,
  use: KotlinUse,
): void {
  const { shapes, solver, analysis } = inference;
  const result = resultShapeOf(inference, member);
  const parameters = member.kind === 'method' ? shapes.signature(member).parameters : [];
  if (use.override?.node.returnType?.nullable) solver.set(result.nullable);
  if (use.mutatesResult && (result.kind === 'class' || result.kind === 'array'))
    solver.set(result.mutable);
  const last = member.kind === 'method' && member.isVarargs ? parameters.at(-1) : undefined;
  use.args?.forEach((arg, index) => {
    const isListed = last?.kind === 'array' && index >= parameters.length - 1;
    const place = isListed ? last.element : (parameters[index] ?? result);
    // Kotlin chooses the argument of a type parameter itself.
    if (place.kind === 'variable') return;
    if (use.nulls?.includes(index)) solver.set(place.nullable);
    for (const source of analysis.boundary.kotlin.sources.get(arg) ?? [])
      solver.imply(resultShapeOf(inference, source).nullable, place.nullable);
  });
}
