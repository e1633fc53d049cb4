// Walks the bodies of a class.
import type * as J from '../../../java/ast.js';
import type { ClassSymbol, MethodSymbol } from '../../../java/model/symbols.js';
import { hasAnnotation } from '../../program/java-types.js';
import { isMarkedLibrary } from '../../analysis/nulls/null-marking.js';
import { platformNullness } from '../../frameworks/frameworks.js';
import { mappedMember } from '../../jdk/mapped-members.js';
import { annotatedNullness, forbidsNullArgument } from '../../jdk/null-contracts.js';
import { Body } from './body.js';
import { collectArguments } from './calls.js';
import { collectDeclarator, collectStatement, enterParameter } from './statements.js';
import { assumeEntryFacts } from '../nulls/entry-facts.js';
import type { Inference } from '../inference.js';
import {
  refuseErasedTypeParameters,
  refuseLateOverrides,
  refuseMirrors,
  refuseSealedParent,
} from '../inheritance/limits.js';
import { CHECKED, NO_FACTS, type Facts } from '../nulls/null-facts.js';
import { alignSetter } from '../nulls/setters.js';
import { primitiveOf } from '../shapes/shape.js';

/** `captured` is what is known of the locals that a local or anonymous class can see. */
export function collectClass(
  inference: Inference,
  declaration: J.ClassDecl,
  captured: Facts = NO_FACTS,
): void {
  const owner = declaration.symbol;
  if (!owner) return;
  if (inference.analysis.boundary.isConverted(owner)) {
    refuseMirrors(inference, owner);
    refuseLateOverrides(inference, owner);
    refuseSealedParent(inference, owner);
  }
  const newBody = (): Body => new Body(inference, owner, undefined, captured);
  if (declaration.implicitSuperCall) collectStatement(newBody(), declaration.implicitSuperCall);
  for (const constant of declaration.enumConstants) {
    collectArguments(newBody(), constant, inference.shapes.self(owner));
    if (constant.body) collectClass(inference, constant.body);
  }
  for (const member of declaration.members) {
    switch (member.kind) {
      case 'ClassDecl':
        collectClass(inference, member, captured);
        break;
      case 'FieldDecl':
        for (const declarator of member.declarators) {
          const isInitialized =
            declarator.symbol && inference.analysis.fields.of(declarator.symbol) === 'initializer';
          if (isInitialized) collectDeclarator(newBody(), declarator);
        }
        break;
      case 'Initializer':
        collectStatement(newBody(), member.body);
        break;
      case 'MethodDecl':
        if (member.symbol) collectMethod(inference, owner, member.symbol, member.body, captured);
        break;
    }
  }
}

function collectMethod(
  inference: Inference,
  owner: ClassSymbol,
  method: MethodSymbol,
  code: J.Block | undefined,
  captured: Facts,
): void {
  const { parameters, result } = inference.shapes.signature(method);
  const body = new Body(inference, owner, result.kind === 'void' ? undefined : result, captured);
  body.method = method;
  if (method.isConstructor) assumeEntryFacts(body, method);
  for (const parameter of method.parameters) enterParameter(body, parameter);
  if (code) collectStatement(body, code);
  if (method.declaration?.isCompactConstructor) {
    method.parameters.forEach((parameter, index) => {
      const field = owner.recordComponents[index];
      if (!field) return;
      const shape = inference.shapes.variable(field);
      inference.constraints.flow(inference.localShape(parameter), shape);
      if (!inference.copies.has(parameter))
        inference.constraints.flow(shape, inference.localShape(parameter));
    });
  }
  if (!inference.analysis.boundary.isConverted(owner)) return;
  refuseErasedTypeParameters(inference, method);
  alignSetter(inference, method);

  // A library may pass null to an override, unless the override shows that it never does.
  const exit = code && body.join(body.returned, body.facts);
  method.parameters.forEach((parameter, index) => {
    if (!isCalledByLibrary(inference, method, index)) return;
    const shape = parameters[index];
    const isKnownNullable = platformNullness(method, parameter);
    if (shape && isKnownNullable) inference.solver.set(shape.nullable);
    if (isKnownNullable !== undefined) return;
    const isUsed = exit?.get(inference.paths.ofVariable(parameter).key)?.isNull === CHECKED;
    const isTrusted = isUsed && !body.tested.has(parameter) && !inference.copies.has(parameter);
    if (shape && !isTrusted && !inference.requiredParameters.has(parameter)) {
      if (primitiveOf(shape)) inference.solver.set(shape.nullable);
      else inference.gates.admit(shape.nullable, owner);
    }
  });
}

function isCalledByLibrary({ analysis }: Inference, method: MethodSymbol, index: number): boolean {
  const { program } = analysis;
  const parameter = method.parameters[index];
  if (!parameter || mappedMember(program, method)) return false;
  if (annotatedNullness(parameter.annotations) === 'nonNull') return false;
  if (method.isVarargs && index === method.parameters.length - 1) return false;
  const overridden = program.overriddenMethods(method);
  if (overridden.length === 0) {
    return hasAnnotation(method, 'Override') && program.hasUnknownAncestor(method.owner);
  }
  if (
    overridden.some(
      (each) =>
        each.form || isMarkedLibrary(program, each.owner) || forbidsNullArgument(each, index),
    )
  )
    return false;
  const inherited = overridden.flatMap((each) =>
    each.owner.declaration ? [] : (each.parameters[index] ?? []),
  );
  return (
    inherited.length > 0 &&
    inherited.every(
      ({ type, annotations }) => type.kind !== 'variable' && !annotatedNullness(annotations),
    )
  );
}
