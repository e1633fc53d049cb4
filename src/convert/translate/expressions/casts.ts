// Casts and class literals.
import type * as J from '../../../java/ast.js';
import type { JavaType } from '../../../java/model/types.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { SourceError } from '../../../text/diagnostic.js';
import { classOf, typeOf, unboxed } from '../../program/java-types.js';
import { finderBound } from '../../frameworks/unresolved.js';
import { isSameShape } from '../../infer/shapes/assignability.js';
import { primitiveOf, type Shape } from '../../infer/shapes/shape.js';
import { mappedType } from '../../jdk/mapped-types.js';
import { packed } from './arrays.js';
import { assertNotNull, translatePrimitive, withoutUpcast } from './coercion.js';
import type { Context } from '../context.js';
import { translateExpr } from './expressions.js';
import { translateLambda } from './lambdas.js';
import { convertPrimitive, primitiveType, promote } from './numbers.js';
import { operandOf } from './operators.js';
import {
  classReference,
  kotlinType,
  libraryMethod,
  libraryProperty,
  spellAsExpression,
  withOuter,
} from '../types/types.js';

export function translateCast(context: Context, cast: J.Cast): K.Expr {
  const { operand } = cast;
  const target = typeOf(cast);
  if (target.kind === 'primitive') {
    if (!unboxed(operand.type)) {
      const node = translateExpr(context, operand);
      // An unresolved operand of a numeric cast is far more often a number than a box in an Object.
      const isUnresolved = operand.type?.kind === 'unknown' && target.name !== 'boolean';
      return isUnresolved
        ? convertPrimitive(node, target.name === 'long' ? 'int' : 'long', target.name)
        : build.cast(node, primitiveType(target.name));
    }
    return shiftedChar(context, cast) ?? translatePrimitive(context, operand, target.name);
  }
  const { inference, analysis } = context;
  const { shape } = inference.valueOf(cast);
  if (operand.kind === 'Lambda') {
    const implemented = operand.descriptor?.interfaceType.symbol;
    const parts = shape.kind === 'intersection' ? shape.parts : [];
    return translateLambda(
      context,
      operand,
      parts.filter((part) => part.kind === 'class' && part.symbol !== implemented),
    );
  }
  const node = translateExpr(context, operand);
  if (shape.kind === 'intersection') return castToAll(context, cast, node, shape.parts);
  const from = inference.valueOf(operand);
  const isResolved = from.shape.kind !== 'unknown' && shape.kind !== 'unknown';
  // Without the cast, Kotlin would join the branches of a conditional to a wider type.
  const isProjected =
    operand.kind === 'Conditional' &&
    shape.kind === 'class' &&
    shape.args.some(({ kind }) => kind === 'wildcard');
  const isSame =
    !isProjected &&
    isResolved &&
    from.shape.kind !== 'primitive' &&
    isSameShape({ ...from.shape, nullable: shape.nullable }, shape);
  if (
    isSame ||
    (primitiveOf(from.shape) &&
      primitiveOf(from.shape) === primitiveOf(shape) &&
      !shape.nullable.value)
  ) {
    return shape.nullable.value || shape.kind === 'variable'
      ? node
      : assertNotNull(context, node, from);
  }
  const { owner } = context.at;
  const isFinder = operand.kind === 'Call' && owner && finderBound(operand, owner);
  if (
    isFinder &&
    node.kind === 'Call' &&
    !shape.nullable.value &&
    classOf(target)?.classKind !== 'interface'
  )
    return { ...node, typeArgs: [build.typeArgument(kotlinType(context, shape))], type: undefined };
  const isUpcast =
    operand.type?.kind === 'primitive' ||
    (isResolved && analysis.program.isSubtype(typeOf(operand), target));
  const result = build.cast(withoutUpcast(node), withOuter(context, shape));
  if (isUpcast && inference.assignability.fits(from.shape, shape)) result.isUpcast = true;
  return result;
}

/** Only a smart cast gives an intersection: `x.let { it as A; it as B; it }`. */
function castToAll(context: Context, cast: J.Cast, node: K.Expr, parts: readonly Shape[]): K.Expr {
  const { inference } = context;
  const given = inference.valueOf(cast.operand);
  const { nullable } = inference.valueOf(cast).shape;
  // javac checks the first type last.
  const checked = [...parts.slice(1), ...parts.slice(0, 1)].filter(
    (part) => given.shape.kind === 'unknown' || !inference.assignability.fits(given.shape, part),
  );
  const operand = nullable.value ? node : assertNotNull(context, node, given);
  if (checked.length === 0) return operand;
  const it = { kind: 'parameter', name: 'it', origin: 'project' } as const;
  const checks = checked.map((part) =>
    build.cast(build.name('it', it), kotlinType(context, part, nullable.value)),
  );
  return libraryMethod(operand, 'kotlin.let', [], {
    ...build.lambda([], [...checks, build.name('it', it)]),
    implicitParameter: it,
  });
}

/** `(char) (c + n)` is Kotlin's own `c + n`. */
function shiftedChar(context: Context, { operand, type }: J.Cast): K.Expr | undefined {
  if (unboxed(type) !== 'char' || operand.kind !== 'Binary') return undefined;
  const { left, operator, right } = operand;
  if ((operator !== '+' && operator !== '-') || unboxed(left.type) !== 'char') return undefined;
  if (unboxed(right.type) === 'char' || promote(unboxed(right.type)) !== 'int') return undefined;
  return build.binary(
    operandOf(context, left).node,
    operator,
    translatePrimitive(context, right, 'int'),
  );
}

/** `X::class`, without `.java`. */
export function kotlinClassLiteral(context: Context, type: JavaType, offset: number): K.Expr {
  const receiver = kotlinType(context, context.inference.shapes.make(type, 'strict'), false);
  if (receiver.kind !== 'NamedType')
    throw new SourceError('This type has no class literal in Kotlin.', offset);
  const isNamed = type.kind === 'class' && !mappedType(type.symbol);
  const spelling = isNamed
    ? { importPath: undefined, ...spellAsExpression(context, type.symbol) }
    : {};
  return {
    kind: 'CallableReference',
    receiver: { ...withoutStars(receiver), ...spelling },
    name: 'class',
  };
}

/** A class literal has no type arguments, except for those of arrays. */
function withoutStars(type: K.NamedType): K.NamedType {
  if (type.symbol?.qualifiedName === 'kotlin.Array') return type;
  const name = type.outer ? `${withoutStars(type.outer).name}.${type.name}` : type.name;
  return {
    ...type,
    name,
    outer: undefined,
    args: [],
    importPath: type.importPath ?? type.outer?.importPath,
  };
}

export function translateClassLiteral(context: Context, literal: J.ClassLiteral): K.Expr {
  const type = typeOf(literal.typeNode);
  const boxedVoid =
    type.kind === 'void' ? context.analysis.program.findClass('java.lang.Void') : undefined;
  if (boxedVoid) return build.member(classReference(context, boxedVoid), 'TYPE');
  if (holdsGeneric(type)) return arrayClass(context, type);
  const isBox = type.kind === 'class' && unboxed(type) !== undefined;
  return libraryProperty(
    kotlinClassLiteral(context, type, literal.start),
    isBox ? 'kotlin.jvm.javaObjectType' : 'kotlin.jvm.java',
  );
}

function holdsGeneric(type: JavaType): boolean {
  return (
    type.kind === 'array' &&
    (holdsGeneric(type.element) || Boolean(classOf(type.element)?.typeParameters.length))
  );
}

/** The `Class` of an array. Kotlin has no literal for `Array<List<*>>`. */
export function arrayClass(context: Context, type: JavaType): K.Expr {
  if (type.kind !== 'array' || !holdsGeneric(type))
    return libraryProperty(kotlinClassLiteral(context, type, context.offset), 'kotlin.jvm.java');
  const element = context.inference.shapes.make(type.element, 'strict');
  return libraryProperty(packed(context, element, []), 'kotlin.jvm.javaClass');
}
