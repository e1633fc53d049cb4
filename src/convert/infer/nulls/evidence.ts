// What declarations say of null before any body is read.
import type { ClassSymbol, MethodSymbol, VariableSymbol } from '../../../java/model/symbols.js';
import type { Analysis } from '../../analysis/analysis.js';
import { fieldsReadEarly } from '../../analysis/flow/early-reads.js';
import { classOf, unboxed } from '../../program/java-types.js';
import { isMarkedNonNull, isPromisedNonNull } from '../../analysis/nulls/null-marking.js';
import {
  givesManagedCollection,
  holdsManagedCollection,
  isAlwaysSupplied,
  isInjected,
  isRepository,
} from '../../frameworks/frameworks.js';
import { annotatedNullness } from '../../jdk/null-contracts.js';
import type { Inference } from '../inference.js';
import { isAny, type Shape } from '../shapes/shape.js';
import { isPlainValue } from './unseen-results.js';
import { isOptionalSetting, isSetByRealConstructors } from '../fail-fast/handling.js';

export function findRequiredParameters(inference: Inference, symbol: ClassSymbol): void {
  for (const method of [...symbol.methods, ...symbol.constructors]) {
    method.parameters.forEach((parameter, index) => {
      const { type } = parameter;
      if (type.kind === 'primitive' || annotatedNullness(parameter.annotations) === 'nullable')
        return;
      const { analysis } = inference;
      if (
        analysis.required.isRequired(method, index) ||
        isAlwaysSupplied(analysis, method, parameter)
      )
        inference.requiredParameters.add(parameter);
    });
  }
}

export function collectEvidence(inference: Inference, symbol: ClassSymbol): void {
  for (const field of symbol.fields) if (field.role === 'field') fieldEvidence(inference, field);
  for (const field of fieldsReadEarly(inference.analysis, symbol))
    inference.solver.set(inference.shapes.variable(field).nullable);
  if (!inference.analysis.boundary.isConverted(symbol))
    return symbol.methods.forEach((method) => callerEvidence(inference, method));
  for (const method of [...symbol.methods, ...symbol.constructors])
    methodEvidence(inference, method);
}

const isBox = (shape: Shape): boolean =>
  shape.kind === 'class' && unboxed(shape.symbol.thisType) !== undefined;

function fieldEvidence(
  { analysis, shapes, solver, gates }: Inference,
  field: VariableSymbol,
): void {
  const { boundary, exposure, fields } = analysis;
  const shape = shapes.variable(field);
  const initialization = fields.of(field);
  // `lateinit` takes neither a primitive nor a type that may be nullable.
  const canBeLate =
    !isBox(shape) && shape.kind !== 'variable' && !analysis.names.hasAccessorClash(field);
  const isLate =
    initialization === 'helper' ||
    (initialization === 'default' &&
      (isInjected(analysis, field) || isPromisedNonNull(analysis, field)));
  const startsNull = isLate ? !canBeLate : initialization === 'default';
  const isOpenToNull =
    (exposure.keeps(field, 'nulls') && !(canBeLate && isInjected(analysis, field))) ||
    (boundary.isKeptApi(field) && !field.modifiers.has('final'));
  const keepsBox = isBox(shape) && boundary.keeps(field, 'boxing');
  const isUnset = initialization === 'default' && canBeLate && boundary.isConverted(field);
  const isConstructed = isUnset && isSetByRealConstructors(analysis, field);
  const mayBeAsserted =
    initialization === 'default'
      ? isUnset && analysis.usage.writesOf(field).length > 0
      : boundary.isConverted(field) && !keepsBox && shape.kind !== 'variable' && !startsNull;
  if (startsNull && isOptionalSetting(field)) {
    gates.intend(shape.nullable);
    solver.set(shape.nullable);
  } else if ((startsNull || isOpenToNull) && mayBeAsserted && !boundary.isKeptApi(field))
    gates.admit(shape.nullable, field.owner, isConstructed);
  else if (startsNull || isOpenToNull || keepsBox) solver.set(shape.nullable);
  if (shape.kind === 'class' && holdsManagedCollection(field)) solver.set(shape.mutable);
}

/** Unseen code gives its result, and no annotation or type says that it gives no null. */
function mayReturnNull(analysis: Analysis, method: MethodSymbol): boolean {
  const { returnType } = method;
  return (
    analysis.exposure.keeps(method, 'nulls') &&
    returnType.kind !== 'variable' &&
    !/^java\.util\.Optional/.test(classOf(returnType)?.qualifiedName ?? '') &&
    !isMarkedNonNull(analysis, method)
  );
}

function methodEvidence(inference: Inference, method: MethodSymbol): void {
  const { analysis, shapes, solver } = inference;
  const { boundary } = analysis;
  const { parameters, result } = shapes.signature(method);
  const keepsBoxes = boundary.keeps(method, 'boxing');
  const isCalledFreely = boundary.isKeptApi(method) || boundary.hasUnseenKotlinCallers(method);
  if ((keepsBoxes && isBox(result)) || mayReturnNull(analysis, method)) solver.set(result.nullable);
  // A list of the values in a column has a null for each row that has none.
  for (const element of mayReturnNull(analysis, method) && result.kind === 'class'
    ? result.args
    : [])
    if (element.kind === 'class' && isPlainValue(element.symbol.thisType))
      solver.set(element.nullable);
  // The code in sight proves nothing of what a proxy or a mock returns, so a test of it counts.
  if (mayBeReplaced(analysis, method) && result.kind !== 'variable')
    solver.imply(inference.suspicion(result.nullable), result.nullable);
  if (result.kind === 'class' && givesManagedCollection(method)) solver.set(result.mutable);
  parameters.forEach((shape, index) => {
    const parameter = method.parameters[index];
    if (!parameter || shape.kind === 'primitive') return;
    const hasUnseenCallers = isCalledFreely || analysis.exposure.keeps(parameter, 'nulls');
    const isPromised =
      inference.requiredParameters.has(parameter) ||
      annotatedNullness(parameter.annotations) === 'nonNull';
    if (hasUnseenCallers && shape.kind === 'array' && isAny(shape.element))
      solver.set(shape.element.nullable);
    const takesNull =
      hasUnseenCallers &&
      !isPromised &&
      shape.kind !== 'variable' &&
      !(shape.kind === 'array' && shape.isVararg);
    const overridesGeneric = analysis.program
      .overriddenMethods(method)
      .some((each) => each.parameters[index]?.type.kind === 'variable');
    // The type arguments of a repository have non-null bounds.
    if (overridesGeneric && isRepository(analysis, method.owner)) return;
    const keepsBox = isBox(shape) && (keepsBoxes || hasPrimitiveTwin(inference, method, index));
    const mayBeNull = takesNull && !(overridesGeneric && method.name === 'compareTo');
    if (keepsBox || (mayBeNull && (isCalledFreely || isBox(shape)))) solver.set(shape.nullable);
    else if (mayBeNull) inference.gates.admit(shape.nullable, method.owner);
  });
}

/** `f(Integer)` and `f(int)` are one function to Kotlin unless the first is nullable. */
function hasPrimitiveTwin({ analysis }: Inference, method: MethodSymbol, index: number): boolean {
  const siblings = method.isConstructor
    ? method.owner.constructors
    : analysis.program.methodsNamed(method.owner, method.name);
  const primitive = unboxed(method.parameters[index]?.type);
  return siblings.some(({ parameters }) => {
    const type = parameters[index]?.type;
    return (
      parameters.length === method.parameters.length &&
      type?.kind === 'primitive' &&
      type.name === primitive
    );
  });
}

/** A framework's null can pass through Java that stays, such as a parameterized test. */
function callerEvidence({ analysis, shapes, solver }: Inference, method: MethodSymbol): void {
  for (const parameter of method.parameters) {
    if (analysis.exposure.keeps(parameter, 'nulls'))
      solver.set(shapes.variable(parameter).nullable);
  }
}

/** Code out of sight may answer in its place. */
export function mayBeReplaced({ exposure }: Analysis, method: MethodSymbol): boolean {
  return method.modifiers.has('abstract') || exposure.keeps(method, 'open');
}
