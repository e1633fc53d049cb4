// Method calls.
import type * as J from '../../../java/ast.js';
import type { MethodSymbol } from '../../../java/model/symbols.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import {
  isClass,
  isObject,
  isStatic,
  methodName,
  primitiveOfBox,
  unboxed,
  variableOf,
} from '../../program/java-types.js';
import { accessedComponent } from '../../analysis/members/member-names.js';
import { asKotlinSeesIt } from '../../analysis/members/mirrors.js';
import { isSameShape } from '../../infer/shapes/assignability.js';
import { isAny, isDenotable } from '../../infer/shapes/shape.js';
import { HIDDEN_MEMBERS } from '../../jdk/collection-templates.js';
import { mappedMember } from '../../jdk/mapped-members.js';
import { isGenerated } from '../../lombok/generated.js';
import { rawResultOf } from '../declarations/raw-fields.js';
import { translateArguments } from './arguments.js';
import {
  assertNotNull,
  isNullable,
  notNull,
  translateReceiver,
  translateValue,
} from '../expressions/coercion.js';
import type { Context } from '../context.js';
import { translateExpr } from '../expressions/expressions.js';
import { translateKotlinCall } from './kotlin-members.js';
import { memberReference, thisOf } from '../expressions/references.js';
import { translateByTemplate } from './templates.js';
import { carryDangling } from '../trivia.js';
import { builtInType, kotlinType, libraryMethod, libraryProperty } from '../types/types.js';
import { translateUnresolved } from './unresolved-calls.js';
import { translateLookup } from './caller-sensitive.js';
import { translateEnumLookup } from './enum-lookup.js';

export function translateCall(context: Context, call: J.Call): K.Expr {
  if (!call.resolved) return translateUnresolved(context, call);
  const method = asKotlinSeesIt(context.analysis.program, call, call.resolved.method);
  if (isGenerated(method.declaration) && !context.analysis.boundary.isConverted(method)) {
    const message = `Lombok generates members of ${method.owner.name}, which kotlinc sees only with its Lombok plugin while that class is Java in the same module.`;
    context.note(context.unit.types[0] ?? call, message);
  }
  const special =
    translateSpecial(context, call, method) ??
    translateLookup(context, call, method) ??
    translateEnumLookup(context, call, method) ??
    translateByTemplate(context, call);
  if (special) return withMutability(context, call, special);

  const mapped = mappedMember(context.analysis.program, method);
  const declared = mapped ? undefined : translateKotlinCall(context, call, method);
  if (declared) return declared;
  const field = accessedComponent(method);
  const isProperty =
    field &&
    context.analysis.boundary.isConverted(method) &&
    !context.analysis.names.isAccessorFunction(method);
  const callee = isHidden(method, mapped !== undefined, call)
    ? build.member(asJavaClass(context, call, method), method.name, context.symbols.of(method))
    : memberReference(context, isProperty ? field : method, call.receiver, call.foundIn);
  if (callee.kind === 'MemberAccess') callee.onNewLine = call.onNewLine;
  if (isProperty || mapped?.form === 'property') return callee;
  if (method.owner.classKind === 'annotation' && !isStatic(method))
    return annotationElement(context, callee, method);

  const node = carryDangling(call, {
    ...build.call(callee),
    ...translateArguments(context, call, callee.name),
  });
  const [index] = node.args;
  if (
    mapped?.name === 'get' &&
    method.name === 'charAt' &&
    index &&
    callee.kind === 'MemberAccess' &&
    callee.receiver.kind !== 'Super'
  ) {
    return { ...build.index(callee.receiver, index.value), symbol: callee.symbol };
  }
  const rawType = rawResultOf(context, method);
  if (!rawType) return node;
  // A member of type `Nothing` would end the program.
  const starred = kotlinType(context, context.inference.valueOf(call).shape);
  return { ...build.cast({ ...node, type: rawType }, starred), isUpcast: true };
}

/** Reads a record's component. */
export function accessorCall(context: Context, receiver: K.Expr, accessor: MethodSymbol): K.Expr {
  const { boundary, names } = context.analysis;
  const field = accessedComponent(accessor);
  const isProperty = field && boundary.isConverted(accessor) && !names.isAccessorFunction(accessor);
  const symbol = context.symbols.of(isProperty ? field : accessor);
  const member = build.member(receiver, symbol.name, symbol);
  return symbol.kind === 'property' ? member : build.call(member);
}

/** Kotlin's version of the class has no such member. */
function isHidden(method: MethodSymbol, isMapped: boolean, call: J.Call): boolean {
  if (isStatic(method) || isMapped || call.receiver?.kind === 'Super') return false;
  const { owner } = method;
  return (
    owner.qualifiedName === 'java.lang.String' ||
    primitiveOfBox(owner) !== undefined ||
    HIDDEN_MEMBERS.has(methodName(method))
  );
}

function receiverOf(context: Context, call: J.Call, translate = translateReceiver): K.Expr {
  if (call.receiver && call.receiver.kind !== 'Super') return translate(context, call.receiver);
  const holder = call.foundIn ?? context.at.owner;
  return holder ? thisOf(context, holder) : build.thisExpr();
}

function asJavaClass(context: Context, call: J.Call, { owner }: MethodSymbol): K.Expr {
  const typeRef = build.namedType(
    owner.qualifiedName,
    owner.typeParameters.map(() => build.typeArgument()),
  );
  return build.cast(receiverOf(context, call, translateExpr), typeRef);
}

function annotationElement(context: Context, access: K.Expr, element: MethodSymbol): K.Expr {
  const { returnType } = element;
  if (isClass(returnType, 'java.lang.Class')) return libraryProperty(access, 'kotlin.jvm.java');
  if (returnType.kind !== 'array' || !isClass(returnType.element, 'java.lang.Class')) return access;
  const it = { kind: 'parameter', name: 'it', origin: 'project' } as const;
  const toJava = {
    ...build.lambda([], [libraryProperty(build.name('it', it), 'kotlin.jvm.java')]),
    implicitParameter: it,
  };
  return libraryMethod(
    libraryMethod(access, 'kotlin.collections.map', [], toJava),
    'kotlin.collections.toTypedArray',
  );
}

function translateSpecial(
  context: Context,
  call: J.Call,
  method: MethodSymbol,
): K.Expr | undefined {
  if (methodName(method) === 'java.util.Objects.requireNonNull')
    return translateRequireNonNull(context, call);
  if (
    methodName(method) === 'java.util.Objects.hashCode' &&
    isGenerated(context.at.method?.declaration)
  )
    return translateLombokHash(context, call);
  if (methodName(method) === 'java.lang.Object.getClass') return translateGetClass(context, call);
  return method.name === 'toArray' && !method.owner.declaration
    ? translateToArray(context, call)
    : undefined;
}

/** Lombok hashes null to 43. Written as a test in the Java, that would make the field nullable. */
function translateLombokHash(context: Context, { args: [subject] }: J.Call): K.Expr | undefined {
  if (!subject) return undefined;
  const isSafe = isNullable(context, context.inference.valueOf(subject));
  const symbol = build.librarySymbol('function', 'kotlin.Any.hashCode');
  const hash = build.call({
    ...build.member(translateExpr(context, subject), 'hashCode', symbol),
    isSafe,
  });
  return isSafe ? build.binary(hash, '?:', build.intLiteral(43)) : hash;
}

function translateGetClass(context: Context, call: J.Call): K.Expr {
  const symbol = build.librarySymbol('property', 'kotlin.jvm.javaClass');
  const isOwn = (call.foundIn ?? context.at.owner) === context.at.owner && !context.at.isThisHidden;
  if (!call.receiver && isOwn) return build.name('javaClass', symbol);
  const receiver = receiverOf(context, call);
  if (!unboxed(call.receiver?.type)) return build.member(receiver, 'javaClass', symbol);
  // On a primitive it would give the primitive's class.
  return build.member(
    { ...build.cast(receiver, builtInType(context, 'kotlin.Any')), isUpcast: true },
    'javaClass',
    symbol,
  );
}

/** Kotlin has checked it already, or knows it. */
export function isProvenNonNull(context: Context, expr: J.Expr): boolean {
  const value = context.inference.valueOf(expr);
  const isPlatform = value.shape.flexible === true || value.shape.acceptsNull === true;
  return !isPlatform && !isNullable(context, value);
}

function translateRequireNonNull(
  context: Context,
  { args: [subject, message] }: J.Call,
): K.Expr | undefined {
  if (!subject || subject.kind === 'Lambda') return undefined;
  if (
    message &&
    (!context.analysis.effects.isPure(message) || !isClass(message.type, 'java.lang.String'))
  )
    return undefined;
  const operand = translateExpr(context, subject);
  // The cast of a library's result is the first to see its null.
  const isOpenCast =
    operand.kind === 'As' &&
    subject.kind === 'Cast' &&
    context.inference.valueOf(subject.operand).isOpaque === true;
  const node = isOpenCast
    ? build.cast(operand.operand, { ...operand.typeRef, nullable: true })
    : operand;
  // Kotlin checks a parameter itself. Any other non-null value could still come from unseen Java.
  if (!isOpenCast && isProvenNonNull(context, subject))
    return isCheckedParameter(context, subject) ? node : undefined;
  if (!message) return notNull(node);
  const exception = build.call(
    build.name(
      'NullPointerException',
      build.librarySymbol('constructor', 'java.lang.NullPointerException.<init>'),
    ),
    [translateValue(context, message)],
  );
  return build.binary(node, '?:', build.throwExpr(exception));
}

/** `toTypedArray()` makes an array of the static element type, so that must be the one that Java asked for. */
function translateToArray(context: Context, call: J.Call): K.Expr | undefined {
  const { algebra } = context.inference;
  const collection = context.analysis.program.findClass('java.util.Collection');
  const [sample] = call.args;
  if (!call.receiver || call.receiver.kind === 'Super' || !collection) return undefined;
  const source = context.inference.valueOf(call.receiver);
  const held = algebra.asSuper(source.shape, collection)?.args[0];
  const { shape } = context.inference.valueOf(call);
  if (
    !held ||
    shape.kind !== 'array' ||
    !isDenotable(shape.element) ||
    shape.element.kind === 'variable'
  )
    return undefined;
  if (sample && !isFreshSample(context, sample)) return undefined;
  const asked = sample?.type?.kind === 'array' ? sample.type.element : undefined;
  // On a raw collection the result is an `Object[]` only to the compiler.
  if (asked && isAny(shape.element) && !isObject(asked)) return undefined;
  const result = libraryMethod(
    assertNotNull(context, translateExpr(context, call.receiver), source),
    'kotlin.collections.toTypedArray',
  );
  const element = algebra.upper(held);
  if (element.flexible || !isSameShape(element, shape.element))
    result.typeArgs = [build.typeArgument(kotlinType(context, shape.element))];
  return context.inference.assignability.isSubtype(element, shape.element) ? result : undefined;
}

/** An array that is empty or exactly large enough, and that nothing else looks at. */
function isFreshSample(context: Context, sample: J.Expr): boolean {
  if (sample.kind === 'Lambda') return sample.body.kind === 'NewArray';
  if (sample.kind === 'Name' || sample.kind === 'FieldAccess') {
    const declaration =
      sample.referent?.kind === 'variable' && sample.referent.symbol.modifiers.has('final')
        ? sample.referent.symbol.declaration
        : undefined;
    const initializer = declaration?.kind === 'Declarator' ? declaration.initializer : undefined;
    return initializer?.kind === 'NewArray' && isEmptyArray(initializer);
  }
  if (sample.kind !== 'NewArray') return false;
  return isEmptyArray(sample) || context.analysis.arrays.isFilled(sample);
}

function isEmptyArray({ dimensions, elements }: J.NewArray): boolean {
  return elements ? elements.length === 0 : dimensions[0]?.constant === 0;
}

/** `asList()` gives the very list that `Arrays.asList` does, but as a read-only type. */
function withMutability(context: Context, call: J.Call, node: K.Expr): K.Expr {
  const { shape } = context.inference.valueOf(call);
  const isMutated = call.name === 'asList' && shape.kind === 'class' && shape.mutable.value;
  return isMutated ? build.cast(node, kotlinType(context, shape)) : node;
}

export function isCheckedParameter(context: Context, expr: J.Expr): boolean {
  const variable = variableOf(expr);
  const isOwn = variable !== undefined && context.at.method?.parameters.includes(variable) === true;
  return isOwn && isProvenNonNull(context, expr);
}
