// How Kotlin sees the signature of a library method.
import type { JavaProgram } from '../../../java/model/program.js';
import type { MethodSymbol } from '../../../java/model/symbols.js';
import type { JavaType } from '../../../java/model/types.js';
import {
  classOf,
  isString,
  methodName,
  primitiveOfBox,
  unboxed,
} from '../../program/java-types.js';
import { isMarkedLibrary } from '../../analysis/nulls/null-marking.js';
import { strictnessOf, type Strictness } from '../../analysis/nulls/strict-types.js';
import { REPOSITORY_CLASSES } from '../../frameworks/tables/spring.js';
import { isGenericPlace, mappedMember } from '../../jdk/mapped-members.js';
import {
  absorbsNull,
  annotatedNullness,
  isEnhancedNullable,
  takesExactArguments,
} from '../../jdk/null-contracts.js';
import { ALWAYS } from './flags.js';
import type { Origin } from './shape-maker.js';
import { definite, withNullable, type Shape } from './shape.js';
import type { Shapes, Signature } from './shapes.js';
import { strictResult, strictShape } from './strict-shapes.js';

const unboxedOrString = (type: JavaType): boolean => isString(type) || unboxed(type) !== undefined;

export function librarySignature(
  shapes: Shapes,
  program: JavaProgram,
  method: MethodSymbol,
): Signature {
  const mapped = mappedMember(program, method);
  const strictness = mapped ? undefined : strictnessOf(program, method);
  if (strictness) return strictSignature(shapes, method, strictness);
  const isStrict = mapped !== undefined && method.name !== 'sort';
  // Where a library's own collection has fixed a type argument, Kotlin sees a platform type.
  const originAt = (type: JavaType, index: number): Origin =>
    !isStrict ||
    (type.kind !== 'variable' &&
      method.name !== 'compareTo' &&
      isGenericPlace(program, method, index))
      ? 'library'
      : 'strict';
  const parameters = method.parameters.map(({ type, annotations }, index) => {
    if (isStrict && (method.name === 'equals' || mapped.narrows?.[index] !== undefined)) {
      if (classOf(type)?.name === 'Object') return shapes.top;
    }
    const shape = shapes.annotated(
      shapes.make(type, originAt(type, index)),
      annotations,
      'library',
    );
    if (methodName(method) === 'java.util.Optional.of') return definite(shape);
    if (takesExactArguments(method)) return { ...shape, flexible: false };
    const mayBeNullable =
      type.kind === 'variable' && !REPOSITORY_CLASSES.includes(method.owner.qualifiedName);
    const isUnannotated =
      !mayBeNullable && type.kind !== 'primitive' && !annotatedNullness(annotations);
    if (isUnannotated && isMarkedLibrary(program, method.owner))
      return { ...shape, rejectsNull: true };
    return absorbsNull(method) ? nullableOutput(shape, method) : shape;
  });
  // Most of these become calls of Kotlin's own functions, whose results are no platform types.
  const isValueClass =
    method.owner.qualifiedName === 'java.lang.String' || primitiveOfBox(method.owner) !== undefined;
  const isPlain = isValueClass && !method.mayReturnNull && unboxedOrString(method.returnType);
  const result = shapes.annotated(
    shapes.make(method.returnType, isPlain ? 'strict' : originAt(method.returnType, -1)),
    method.annotations,
    'library',
  );
  const isNullable = mapped?.returnsNullable === true || isEnhancedNullable(method);
  return { parameters, result: isNullable ? withNullable(result, ALWAYS) : result };
}

function strictSignature(shapes: Shapes, method: MethodSymbol, strictness: Strictness): Signature {
  const marked = (shape: Shape, { annotations }: Pick<MethodSymbol, 'annotations'>): Shape =>
    annotatedNullness(annotations) === 'nullable' && shape.kind !== 'void'
      ? withNullable(shape, ALWAYS)
      : shape;
  const parameters = method.parameters.map((parameter, index) =>
    marked(
      strictShape(shapes.make(parameter.type, 'library'), strictness, method.marks, `p${index}`),
      parameter,
    ),
  );
  const result = strictResult(shapes.make(method.returnType, 'library'), strictness, method.marks);
  return { parameters, result: marked(result, method) };
}

/** Lets a value, or the result of a function, be null without making its type variable nullable. */
function nullableOutput(shape: Shape, method: MethodSymbol): Shape {
  const isRemapping = method.name.startsWith('compute') || method.name === 'merge';
  const isMapValue = (each: Shape): boolean =>
    each.kind === 'variable' && each.symbol === method.owner.typeParameters[1];
  if (shape.kind === 'variable') {
    if (!isRemapping) return withNullable(shape, ALWAYS);
    return isMapValue(shape) ? definite(shape) : shape;
  }
  if (shape.kind !== 'class') return shape;
  // `compute` also hands its function a null for an absent key.
  const first = shape.args.length - (method.name === 'compute' ? 2 : 1);
  const args = shape.args.map((arg, index) => {
    if (arg.kind !== 'wildcard' || !arg.bound) return arg;
    if (index >= first) return { ...arg, bound: withNullable(arg.bound, ALWAYS) };
    return isRemapping && isMapValue(arg.bound) ? { ...arg, bound: definite(arg.bound) } : arg;
  });
  return { ...shape, args };
}
