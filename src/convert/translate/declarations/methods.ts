// Methods, and what constructors share with them.
import type * as J from '../../../java/ast.js';
import type { MemberForm } from '../../../java/model/foreign.js';
import type { MethodSymbol } from '../../../java/model/symbols.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { SourceError } from '../../../text/diagnostic.js';
import { typeParametersOf } from '../../analysis/members/dropped-parameters.js';
import { isFileFacade } from '../../analysis/members/facades.js';
import { isChecked, type Site } from '../../analysis/members/generic-throws.js';
import { isInterface, isStatic } from '../../program/java-types.js';
import { isAccessor, kotlinFormOf, partnerOf } from '../../interop/forms.js';
import { mappedMember } from '../../jdk/mapped-members.js';
import { hashCodeBody } from '../../lombok/hashing.js';
import { keepTypeAnnotations, translateAnnotations } from './annotations.js';
import { takesArray } from '../calls/arguments.js';
import { widenedOverride } from './bridges.js';
import { kotlinClassLiteral } from '../expressions/casts.js';
import type { Context } from '../context.js';
import { addedAnnotations } from './added-annotations.js';
import { asProperty, refuseObstacle } from '../calls/kotlin-members.js';
import { parameterCopies } from '../statements/locals.js';
import {
  checkOverriders,
  isIdleRedeclaration,
  kotlinAnnotation,
  methodModifiers,
} from './modifiers.js';
import { translateBlock } from '../statements/statements.js';
import { carry } from '../trivia.js';
import { kotlinType, libraryCall, libraryProperty, typeParameters } from '../types/types.js';
import { rawResultOf } from './raw-fields.js';
import { varargsBridges } from './varargs-bridges.js';
import { keepResultWildcards, keepWildcards } from '../types/wildcards.js';

export function translateMethod(
  context: Context,
  declaration: J.MethodDecl,
  method: MethodSymbol,
): K.Member[] {
  const { program } = context.analysis;
  if (context.analysis.names.repeatsMapped(method) || isIdleRedeclaration(context, method))
    return [];
  checkOverriders(context, declaration, method);
  const form = mappedMember(program, method) ? undefined : kotlinFormOf(program, method);
  if (form) refuseObstacle(form, declaration.start);
  if (form?.isExtension)
    throw new SourceError(
      `${form.name} is an extension in Kotlin, and ktify does not override one.`,
      declaration.start,
      'Convert this class by hand.',
    );
  if (form && isAccessor(form)) return translateAccessor(context, declaration, method, form);
  const node = translateFunction(context, declaration, method);
  if (mappedMember(program, method)?.form === 'property') return [asProperty(node)];
  if (context.inference.widenedOverrides.has(method))
    return widenedOverride(context, declaration, method, node);
  return [node, ...varargsBridges(context, method, node)];
}

function translateFunction(
  context: Context,
  declaration: J.MethodDecl,
  method: MethodSymbol,
): K.Function {
  const symbol = context.symbols.of(method);
  const { result } = context.inference.shapes.signature(method);
  const node = context.inScope(
    (): K.Function => ({
      kind: 'Function',
      name: symbol.name,
      symbol,
      modifiers: methodModifiers(context, method),
      annotations: [
        ...translateAnnotations(context, declaration.annotations, declaration, method),
        ...addedAnnotations(context, method),
        ...jvmAnnotations(context, method),
      ],
      typeParameters: typeParameters(context, typeParametersOf(context.analysis, method)),
      parameters: translateParameters(context, method),
      returnType:
        result.kind === 'void'
          ? undefined
          : (rawResultOf(context, method) ?? kotlinType(context, result)),
      body: declaration.body && translateMethodBody(context, declaration.body, method),
    }),
    { method, returnLabel: undefined, loop: undefined, prelude: undefined, isThisHidden: false },
  );
  keepTypeAnnotations(context, node.returnType, declaration.returnType);
  if (context.analysis.boundary.isOverriddenOutside(method))
    keepResultWildcards(context, node.returnType, result);
  carry(declaration, node);
  return node;
}

/** The override of a Kotlin property stands where its getter stood. */
function translateAccessor(
  context: Context,
  declaration: J.MethodDecl,
  method: MethodSymbol,
  form: MemberForm,
): K.Member[] {
  const partner = partnerOf(context.analysis.program, method);
  if (form.isVariable && !partner) {
    throw new SourceError(
      `Kotlin overrides the property ${form.name} as a whole, and this class has only its ${form.role}.`,
      declaration.start,
      'Override the other accessor too, and call super in it.',
    );
  }
  if (form.role === 'setter') return [];
  const setter = partner?.declaration && translateFunction(context, partner.declaration, partner);
  return [asProperty(translateFunction(context, declaration, method), setter)];
}

function translateMethodBody(context: Context, body: J.Block, method: MethodSymbol): K.Block {
  const block = translateBlock(context, hashCodeBody(context.analysis, method, body), () =>
    parameterCopies(context, method.parameters),
  );
  if (!method.modifiers.has('synchronized') || !isStatic(method)) return block;
  // @Synchronized would lock the companion object, where Java locks the class.
  const lock = libraryProperty(
    kotlinClassLiteral(context, method.owner.thisType, body.start),
    'kotlin.jvm.java',
  );
  return {
    ...block,
    statements: [
      libraryCall(context, 'kotlin.synchronized', [lock], build.lambda([], block.statements)),
    ],
  };
}

export function translateParameters(context: Context, method: MethodSymbol): K.Parameter[] {
  const { parameters } = context.inference.shapes.signature(method);
  const isVarargs = method.isVarargs && !takesArray(context, method);
  return method.parameters.map((variable, index) => {
    const symbol = context.declare(variable, 'parameter');
    const declared = parameters[index] ?? context.inference.shapes.variable(variable);
    const isVararg = isVarargs && index === parameters.length - 1 && declared.kind === 'array';
    const shape = isVararg ? declared.element : declared;
    const typeRef = kotlinType(context, shape);
    const written = method.declaration?.parameters[index];
    if (!isVararg) keepTypeAnnotations(context, typeRef, written?.typeNode);
    const isExact =
      needsExactSignature(context, method) ||
      context.analysis.exposure.keeps(variable, 'signature');
    if (isExact || context.analysis.boundary.isUsedByJava(method))
      keepWildcards(context, typeRef, shape, isExact);
    const parameter = build.parameter(symbol.name, typeRef, symbol);
    if (isVararg) parameter.modifiers.push('vararg');
    if (!written) return parameter;
    parameter.annotations = translateAnnotations(context, written.annotations, undefined, method);
    return carry(written, parameter);
  });
}

/** Java that overrides a method must repeat its generic signature, and so must an injector match it. */
function needsExactSignature({ analysis }: Context, method: MethodSymbol): boolean {
  return (
    analysis.boundary.isOverriddenOutside(method) || analysis.exposure.keeps(method, 'signature')
  );
}

function jvmAnnotations(context: Context, method: MethodSymbol): K.Annotation[] {
  const { boundary, visibilities } = context.analysis;
  const names: string[] = [];
  if (isStatic(method)) {
    const isMain =
      method.name === 'main' && method.parameters.length <= 1 && method.returnType.kind === 'void';
    const isProtected = visibilities.of(method) === 'protected';
    const isAllowed =
      !isFileFacade(context.analysis, method.owner) &&
      (!isInterface(method.owner) || visibilities.of(method) === 'public');
    if (isAllowed && (isMain || isProtected || boundary.isUsedByJava(method)))
      names.push('JvmStatic');
  } else if (method.modifiers.has('synchronized')) {
    names.push('Synchronized');
  }
  if (wouldBeSerialized(context, method)) names.push('JvmSynthetic');
  if (method.modifiers.has('strictfp')) names.push('Strictfp');
  return [
    ...names.map((name) => kotlinAnnotation(context, `kotlin.jvm.${name}`)),
    ...javaName(context, method),
    ...throwsAnnotation(context, method),
  ];
}

/** On the JVM an `internal` getter is public, and a serializer only skips it if it is synthetic. */
function wouldBeSerialized({ analysis }: Context, method: MethodSymbol): boolean {
  return (
    /^(get|is)[A-Z]/.test(method.name) &&
    method.parameters.length === 0 &&
    !isStatic(method) &&
    analysis.visibilities.of(method) === 'internal' &&
    analysis.exposure.keeps(method.owner, 'members')
  );
}

/** Java callers can only catch, and overriders only declare, the checked exceptions in the signature. */
export function throwsAnnotation(context: Context, method: MethodSymbol): K.Annotation[] {
  const { program, boundary } = context.analysis;
  const thrown = method.thrown
    .filter(
      (type) =>
        isChecked(program, type) && (type.kind !== 'variable' || declaresBound(context, method)),
    )
    .map((type) => program.erasure(type));
  if (thrown.length === 0 || !boundary.keeps(method, 'throws')) return [];
  const classes = thrown.map((type) =>
    kotlinClassLiteral(context, type, method.declaration?.start ?? 0),
  );
  return [kotlinAnnotation(context, 'kotlin.jvm.Throws', classes)];
}

/** Keeps the JVM name of a method that had to be renamed. */
function javaName(context: Context, method: MethodSymbol): K.Annotation[] {
  const { names, boundary } = context.analysis;
  if (names.of(method) === method.name || !boundary.keeps(method, 'name')) return [];
  const modifiers = methodModifiers(context, method);
  if (
    names.rivalOfMapped(method) ||
    modifiers.some((each) => each === 'open' || each === 'override' || each === 'abstract')
  ) {
    throw new SourceError(
      `Kotlin would confuse ${method.name} with an inherited function, and Java needs it under that name.`,
      method.declaration?.start ?? 0,
      'Rename the method.',
    );
  }
  return [kotlinAnnotation(context, 'kotlin.jvm.JvmName', [build.string(method.name)])];
}

function declaresBound({ analysis }: Context, method: MethodSymbol): boolean {
  const { wanting, refusing } = analysis.genericThrows.needsOf(method);
  if (!wanting || !refusing)
    return wanting !== undefined || (!refusing && analysis.boundary.isKeptApi(method));
  const place = ({ unit: { source }, offset }: Site): string =>
    `${source.path}:${source.position(offset).line}`;
  throw new SourceError(
    `Kotlin cannot declare that ${method.name} throws a type parameter: ${place(wanting)} needs a checked exception declared, and ${place(refusing)} needs none.`,
    method.declaration?.start ?? 0,
    'Convert either of those files together with this one.',
  );
}
