// Makes shapes from Java types.
import type * as J from '../../../java/ast.js';
import type { ClassSymbol, TypeParameterSymbol } from '../../../java/model/symbols.js';
import type { ClassType, JavaType, PrimitiveName } from '../../../java/model/types.js';
import type { Analysis } from '../../analysis/analysis.js';
import {
  BOX_NAMES,
  cached,
  classOf,
  isObject,
  lacksTypeArguments,
} from '../../program/java-types.js';
import { mappedType } from '../../jdk/mapped-types.js';
import { annotatedNullness } from '../../jdk/null-contracts.js';
import { ALWAYS, Flag, NEVER, type Solver } from './flags.js';
import { hasGenericBound, isSelfBounded, pinVariable, SelfTypes } from './self-bounds.js';
import {
  type ClassShape,
  isConsumer,
  NULL_SHAPE,
  primitiveShape,
  type Shape,
  star,
  VOID_SHAPE,
  withNullable,
} from './shape.js';
import { signalsNoValue, takesNonNullArguments } from '../../frameworks/type-arguments.js';

/**
 * `free`: the flags are to be inferred. `context`: inferred too, but the declaration stays Java.
 * `library`: unannotated Java. `strict`: non-null and read-only.
 */
export type Origin = 'free' | 'context' | 'library' | 'strict';

export class ShapeMaker {
  private readonly bounds = new Map<TypeParameterSymbol, readonly Shape[]>();
  private readonly selves = new Map<ClassSymbol, ClassShape>();
  private readonly convertedTypeParameters = new Set<TypeParameterSymbol>();
  /** A Kotlin constructor has no type parameters of its own, so these become wildcards. */
  private readonly constructorTypeParameters = new Set<TypeParameterSymbol>();
  protected readonly selfTypes: SelfTypes;
  /** Shapes whose arguments have yet to be checked against their parameters' bounds. */
  readonly bounded: ClassShape[] = [];
  /** `Any?` */
  readonly top: Shape;

  constructor(
    protected readonly analysis: Analysis,
    protected readonly solver: Solver,
  ) {
    const object = analysis.program.findClass('java.lang.Object');
    if (!object) throw new Error('The JDK index has no java.lang.Object.');
    this.top = withNullable(this.self(object), ALWAYS);
    for (const symbol of analysis.usage.classes) {
      if (!analysis.boundary.isConverted(symbol)) continue;
      for (const parameter of symbol.constructors.flatMap((each) => each.typeParameters)) {
        this.constructorTypeParameters.add(parameter);
      }
      for (const { typeParameters } of [symbol, ...symbol.methods, ...symbol.constructors]) {
        for (const parameter of typeParameters) this.convertedTypeParameters.add(parameter);
      }
    }
    this.selfTypes = new SelfTypes(analysis, this.convertedTypeParameters);
  }

  /** `written` is the type's syntax, for the nullness annotations on its arguments. */
  make(type: JavaType, origin: Origin, written?: J.TypeNode): Shape {
    const isInferred = origin === 'free' || origin === 'context';
    const flag = (): Flag => (isInferred ? new Flag() : NEVER);
    const flexible = origin === 'library' || origin === 'context';
    const nullable = (): Flag => (isAnnotatedNullable(written) ? ALWAYS : flag());
    switch (type.kind) {
      case 'primitive':
        return primitiveShape(type.name);
      case 'null':
        return NULL_SHAPE;
      case 'void':
        return VOID_SHAPE;
      case 'class': {
        const shape: ClassShape = {
          kind: 'class',
          symbol: type.symbol,
          args: this.makeArguments(type, origin, written),
          outer:
            type.outer &&
            (this.make(type.outer, isOwnInstance(type.outer) ? 'strict' : origin) as ClassShape),
          mutable: mappedType(type.symbol)?.mutableName ? flag() : NEVER,
          nullable:
            isInferred && type.symbol.qualifiedName === 'java.lang.Void' ? ALWAYS : nullable(),
          flexible,
        };
        if (flexible && isConsumer(shape)) return { ...shape, mutable: ALWAYS };
        if (origin !== 'free') return shape;
        // Only the mutable interfaces can take an `in` projection.
        if (shape.args.some((arg) => arg.kind === 'wildcard' && arg.variance === 'super'))
          this.solver.set(shape.mutable);
        if (type.symbol.typeParameters.some(({ bounds }) => bounds.length > 0))
          this.bounded.push(shape);
        return shape;
      }
      case 'array': {
        const node = written?.kind === 'ArrayTypeNode' ? written.element : undefined;
        const element = this.make(type.element, origin, node);
        const flags = { mutable: flag(), covariant: flag(), nullable: nullable() };
        return { kind: 'array', element, flexible, ...flags };
      }
      case 'variable':
        if (this.isErased(type)) return this.make(this.analysis.program.erasure(type), origin);
        return { kind: 'variable', symbol: type.symbol, nullable: nullable(), flexible };
      case 'wildcard': {
        const node = written?.kind === 'WildcardTypeNode' ? written.bound : undefined;
        const bound = type.bound && this.make(type.bound, origin, node);
        return { kind: 'wildcard', variance: type.variance, bound, nullable: NEVER };
      }
      case 'captured':
        return this.make(type.wildcard, origin);
      case 'intersection': {
        const parts = type.parts.map((part) => withNullable(this.make(part, origin), NEVER));
        return { kind: 'intersection', parts, nullable: flag() };
      }
      case 'unknown': {
        const { name, qualifiedName } = type;
        const args = type.args.map((arg) => this.make(arg, origin));
        return { kind: 'unknown', name, qualifiedName, args, nullable: nullable(), flexible };
      }
    }
  }

  private makeArguments(type: ClassType, origin: Origin, written?: J.TypeNode): Shape[] {
    const nodes = written?.kind === 'NamedTypeNode' ? written.args : undefined;
    return type.symbol.typeParameters.map((parameter, index) => {
      const isNonNull =
        takesNonNullArguments(type.symbol.qualifiedName) ||
        this.analysis.nonNullParameters.has(parameter);
      const argument = this.withoutErased(type.args[index]);
      if (!argument) return star(parameter);
      const shape = this.make(argument, origin, nodes?.[index]);
      // No type satisfies `T : Enum<T>` as a raw `Enum` does, but a capture can.
      if (
        type.symbol.name === 'Class' &&
        lacksTypeArguments(argument) &&
        classOf(argument)?.qualifiedName === 'java.lang.Enum'
      )
        return { ...star(parameter), variance: 'extends', bound: withNullable(shape, NEVER) };
      if (shape.kind === 'wildcard') {
        // An `Iterable<out T>` has no `in` projection.
        if (shape.variance === 'super' && mappedType(type.symbol)?.mutableVariance?.[index])
          return star(parameter);
        if (this.isStarInKotlin(argument, parameter)) return star(parameter);
        const bound = shape.bound && isNonNull ? withNullable(shape.bound, NEVER) : shape.bound;
        if (bound && origin === 'free') this.constrainArgument(bound, parameter);
        return { ...shape, bound, parameter };
      }
      if (isNonNull || signalsNoValue(type, argument)) return withNullable(shape, NEVER);
      if (origin !== 'free') return shape;
      // A `T?` is no `Comparable<T?>`.
      const fitted = isSelfBounded(parameter) ? withNullable(shape, NEVER) : shape;
      this.constrainArgument(fitted, parameter);
      return fitted;
    });
  }

  private isErased(type: JavaType | undefined): boolean {
    return type?.kind === 'variable' && this.constructorTypeParameters.has(type.symbol);
  }

  /** Absent for a star. */
  private withoutErased(argument: JavaType | undefined): JavaType | undefined {
    const named = argument?.kind === 'wildcard' ? argument.bound : argument;
    if (!named || !this.isErased(named)) return argument;
    const bound = this.analysis.program.erasure(named);
    const isLower = argument?.kind === 'wildcard' && argument.variance === 'super';
    return isLower || isObject(bound)
      ? undefined
      : { kind: 'wildcard', variance: 'extends', bound };
  }

  /** `? extends X` where X says no more than the parameter's own bound, or lies outside it. */
  private isStarInKotlin(argument: JavaType, parameter: TypeParameterSymbol): boolean {
    const { program } = this.analysis;
    const wildcard = argument.kind === 'captured' ? argument.wildcard : argument;
    if (wildcard.kind !== 'wildcard' || wildcard.variance !== 'extends' || !wildcard.bound)
      return false;
    const { bound } = wildcard;
    const isOwnBound =
      isSelfBounded(parameter) &&
      bound.kind === 'class' &&
      bound.symbol === classOf(parameter.bounds[0]) &&
      bound.args.every((arg) => arg.kind === 'wildcard');
    if (isOwnBound) return true;
    return parameter.bounds.some((limit) => !program.isSubtype(bound, program.erasure(limit)));
  }

  /** A nullable type argument needs a nullable bound. */
  constrainArgument(argument: Shape, parameter: TypeParameterSymbol): void {
    if (parameter.bounds.length === 0 || !this.convertedTypeParameters.has(parameter)) return;
    this.solver.imply(this.admitsNull(argument), this.boundNullable(parameter));
  }

  /** The type's own `?`, or a type variable's nullable bound. */
  admitsNull(shape: Shape): Flag {
    if (shape.kind === 'wildcard') {
      const upper =
        shape.variance === 'extends' && shape.bound ? this.admitsNull(shape.bound) : NEVER;
      return this.solver.anyOf(shape.nullable, upper);
    }
    if (shape.kind !== 'variable') return shape.nullable;
    return this.solver.anyOf(shape.nullable, this.boundNullable(shape.symbol));
  }

  private readonly nullableBounds = new Map<TypeParameterSymbol, Flag>();

  boundNullable(parameter: TypeParameterSymbol): Flag {
    return cached(this.nullableBounds, parameter, () => {
      const [first] = parameter.bounds;
      if (this.analysis.nonNullParameters.has(parameter)) return NEVER;
      if (!first) return ALWAYS;
      if (first.kind === 'variable') {
        const own = this.boundsOf(parameter)[0]?.nullable ?? NEVER;
        return this.solver.either(this.boundNullable(first.symbol), own);
      }
      const isEnum = classOf(first)?.qualifiedName === 'java.lang.Enum';
      return this.convertedTypeParameters.has(parameter) && !isEnum ? new Flag() : NEVER;
    });
  }

  /** Empty for `Any?`. */
  boundsOf(parameter: TypeParameterSymbol): readonly Shape[] {
    return cached(this.bounds, parameter, () => {
      const origin = this.convertedTypeParameters.has(parameter) ? 'free' : 'library';
      return parameter.bounds.map((bound) => {
        const shape = this.make(bound, origin);
        if (bound.kind === 'variable') return shape;
        const nullable = this.boundNullable(parameter);
        // A self-referring bound such as `T : Comparable<T>` must name T itself.
        return withNullable(
          shape.kind === 'class' ? pinVariable(shape, parameter) : shape,
          nullable,
        );
      });
    });
  }

  /** The shape of `this`. */
  self(symbol: ClassSymbol): ClassShape {
    return cached(this.selves, symbol, () => this.make(symbol.thisType, 'strict') as ClassShape);
  }

  boxed(name: PrimitiveName): Shape {
    const box = this.analysis.program.findClass(BOX_NAMES[name]);
    return box ? this.self(box) : primitiveShape(name);
  }

  /** A raw type as Java treats it: every argument is its parameter's erasure. */
  erasedArguments(shape: ClassShape): ClassShape {
    const args = shape.symbol.typeParameters.map((each) => {
      const unchecked = this.unchecked(each);
      return unchecked.kind === 'wildcard' ? this.erased(each) : unchecked;
    });
    return { ...shape, args };
  }

  erased(parameter: TypeParameterSymbol): Shape {
    const [bound] = parameter.bounds;
    if (!bound) return withNullable(this.top, this.boundNullable(parameter));
    const shape = this.make(this.analysis.program.erasure(bound), 'strict');
    const breaksBound = hasGenericBound(parameter);
    return { ...shape, nullable: this.boundNullable(parameter), breaksBound };
  }

  /** The type argument of an unchecked call. No erasure satisfies `E : Enum<E>`, but a capture does. */
  unchecked(parameter: TypeParameterSymbol): Shape {
    const bound = this.erased(parameter);
    // Comparable is contravariant, so `Comparable<Any?>` is comparable to itself.
    if (bound.kind === 'class' && bound.symbol.qualifiedName === 'java.lang.Comparable')
      return { ...this.erasedArguments(bound), breaksBound: parameter.bounds.length > 1 };
    return isSelfBounded(parameter) ? { ...star(parameter), variance: 'extends', bound } : bound;
  }
}

/** The enclosing instance of an inner class that is named from inside, where Kotlin writes no arguments. */
function isOwnInstance({ symbol, args }: ClassType): boolean {
  return (
    args.length > 0 &&
    args.every(
      (arg, index) => arg.kind === 'variable' && arg.symbol === symbol.typeParameters[index],
    )
  );
}

function isAnnotatedNullable(written: J.TypeNode | undefined): boolean {
  if (!written || written.annotations.length === 0) return false;
  return annotatedNullness(written.annotations.map(({ typeNode }) => typeNode)) === 'nullable';
}
