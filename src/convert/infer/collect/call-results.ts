// What a call gives back, and what a library method does to its arguments.
import type * as J from '../../../java/ast.js';
import type { MethodSymbol } from '../../../java/model/symbols.js';
import { isStatic, methodName, typeOf } from '../../program/java-types.js';
import { isTrustedResult } from '../../frameworks/frameworks.js';
import { mappedMember } from '../../jdk/mapped-members.js';
import { mutatedArgument, resultContract } from '../../jdk/null-contracts.js';
import { Body } from './body.js';
import { nonNull, read } from './expressions.js';
import { ALWAYS, Flag, NEVER } from '../shapes/flags.js';
import type { Inference, Value } from '../inference.js';
import { CHECKED } from '../nulls/null-facts.js';
import { nullTransferOf, transferredNullness } from '../nulls/null-transfer.js';
import { type Shape } from '../shapes/shape.js';
import { mayGiveNull } from '../nulls/unseen-results.js';

export function resultOf(
  body: Body,
  call: J.Call,
  method: MethodSymbol,
  receiver: Value,
  result: Shape,
): Value {
  const { inference } = body;
  const { shapes, algebra, solver } = inference;
  if (method.owner.declaration) {
    const transfer = nullTransferOf(inference, method);
    const declared = read(body, call, result);
    if (!transfer) return declared;
    const isNull = new Flag();
    solver.imply(transferredNullness(body, call, transfer), isNull, declared.shape.nullable);
    return { ...declared, isNull };
  }
  const array = algebra.asArray(receiver.shape);
  if (array && method.name === 'clone') {
    return nonNull(array);
  }
  if (
    methodName(method) === 'java.util.Arrays.asList' &&
    !call.resolved?.isVarargsCall &&
    result.kind === 'class'
  ) {
    return nonNull({ ...result, mutable: new Flag(), flexible: false });
  }
  if (method.name === 'getClass' && call.args.length === 0) {
    return nonNull(shapes.make(typeOf(call), 'library'));
  }
  if (method.name === 'toArray' && result.kind === 'array') {
    const collection = inference.analysis.program.findClass('java.util.Collection');
    const element = collection && algebra.asSuper(receiver.shape, collection)?.args[0];
    if (element) inference.constraints.flow(element, result.element);
    if (element && call.args.length === 0)
      return nonNull({ ...result, element: shapes.top, flexible: false });
    if (element)
      return nonNull({
        ...result,
        element: { ...result.element, acceptsNull: false },
        flexible: false,
      });
  }
  const value = read(body, call, result);
  const contract = resultContract(method);
  if (value.isNull === CHECKED) return value;
  if (contract?.kind === 'never') return nonNull(value.shape);
  if (contract) {
    const argument = call.args[contract.index];
    const given = argument ? inference.valueOf(argument).isNull : NEVER;
    const isNull =
      method.name === 'toString' ? solver.anyOf(given, someToStringIsNull(inference)) : given;
    const shape = {
      ...value.shape,
      nullable: NEVER,
      flexible: value.shape.flexible,
      acceptsNull: true,
    };
    return { shape, isNull };
  }
  const isMapped = mappedMember(inference.analysis.program, method) !== undefined;
  if (isMapped) return value;
  const mayBeNull = method.mayReturnNull || mayGiveNull(inference.analysis, call, method);
  if (mayBeNull && !isTrustedResult(method)) return { ...value, isNull: ALWAYS };
  // The JDK documents the null of its static methods, so a test elsewhere says nothing new.
  if (
    isStatic(method) &&
    method.owner.packageName.startsWith('java.') &&
    method.typeParameters.length === 0
  )
    return { ...value, isOpaque: false };
  // The project's own overrides show what the library's method can return.
  const overriders =
    method.returnType.kind === 'class' ? inference.analysis.usage.overridersOf(method) : [];
  const flags = overriders.map((each) => shapes.signature(each).result.nullable);
  return { ...value, isNull: flags.reduce((a, b) => solver.anyOf(a, b), value.isNull) };
}

export function applyLibraryEffects(
  body: Body,
  method: MethodSymbol,
  values: readonly Value[],
): void {
  const { solver, constraints, algebra } = body.inference;
  const mutated = values[mutatedArgument(method) ?? -1]?.shape;
  const target = mutated && algebra.upper(mutated);
  // Java writes to an array whatever its Kotlin type, so only collections need the mutable type.
  if (target?.kind === 'class') solver.set(target.mutable);
  if (target?.kind !== 'array') return;
  if (target.isVararg) solver.set(target.mutable);
  const source = values[0]?.shape;
  if (methodName(method) === 'java.lang.System.arraycopy' && source?.kind === 'array') {
    constraints.flow(source.element, target.element);
  } else if (method.name === 'fill') {
    solver.imply(values.at(-1)?.isNull ?? NEVER, target.element.nullable);
  }
}

/** Java that stays may have a `toString` that returns null. */
function someToStringIsNull(inference: Inference): Flag {
  const { analysis, shapes, solver } = inference;
  const root = analysis.program
    .findClass('java.lang.Object')
    ?.methods.find(({ name }) => name === 'toString');
  const overriders = root ? analysis.usage.overridersOf(root) : [];
  return (inference.nullFromToString ??= overriders.reduce(
    (any, each) => solver.anyOf(any, shapes.signature(each).result.nullable),
    NEVER,
  ));
}
