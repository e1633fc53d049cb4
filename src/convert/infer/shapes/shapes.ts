// Holds the one shape of each declaration.
import type {
  AnnotationUse,
  ClassSymbol,
  MethodSymbol,
  VariableSymbol,
} from '../../../java/model/symbols.js';
import { mappedType } from '../../jdk/mapped-types.js';
import { cached, isField, isStatic, lacksTypeArguments } from '../../program/java-types.js';
import { strictnessOf } from '../../analysis/nulls/strict-types.js';
import {
  isVarargElement,
  mustStayVarargs,
  showsVarargsArray,
} from '../../analysis/members/varargs.js';
import { annotatedNullness } from '../../jdk/null-contracts.js';
import { ALWAYS, NEVER } from './flags.js';
import { librarySignature } from './library-signatures.js';
import { primitiveOf, type Shape, VOID_SHAPE, withNullable } from './shape.js';
import { strictResult, strictShape } from './strict-shapes.js';
import { ShapeMaker, type Origin } from './shape-maker.js';

export interface Signature {
  readonly parameters: readonly Shape[];
  readonly result: Shape;
}

export class Shapes extends ShapeMaker {
  private readonly variables = new Map<VariableSymbol, Shape>();
  private readonly signatures = new Map<MethodSymbol, Signature>();
  private readonly supertypes = new Map<ClassSymbol, readonly Shape[]>();

  originOf(owner: ClassSymbol): Origin {
    if (this.analysis.boundary.isConverted(owner)) return 'free';
    return owner.declaration ? 'context' : 'library';
  }

  supertypesOf(symbol: ClassSymbol): readonly Shape[] {
    return cached(this.supertypes, symbol, () => {
      const origin = this.originOf(symbol);
      const types = symbol.superclass
        ? [symbol.superclass, ...symbol.interfaces]
        : symbol.interfaces;
      return types.map((type) => {
        const shape = withNullable(this.make(type, origin), NEVER);
        if (shape.kind !== 'class') return shape;
        const strictness = strictnessOf(this.analysis.program, symbol);
        if (strictness)
          return {
            ...strictShape(shape, strictness, symbol.marks, `s:${shape.symbol.name}`),
            flexible: true,
          };
        // Kotlin's own `Double` is a `Comparable` of exactly `Double`.
        if (mappedType(symbol) && symbol.modifiers.has('final')) return this.make(type, 'strict');
        if (origin !== 'free') return { ...shape, args: shape.args.map(firmVariable) };
        return lacksTypeArguments(type)
          ? this.erasedArguments(shape)
          : this.selfTypes.pinnedIn(shape, symbol);
      });
    });
  }

  variable(symbol: VariableSymbol): Shape {
    return cached(this.variables, symbol, () => {
      const origin =
        isField(symbol) || symbol.role === 'parameter' ? this.originOf(symbol.owner) : 'free';
      if (symbol.role === 'enumConstant' || symbol.role === 'catch') {
        return this.make(symbol.type, 'strict');
      }
      const { declaration } = symbol;
      const written = declaration?.kind === 'EnumConstant' ? undefined : declaration?.typeNode;
      let shape = this.make(symbol.type, origin, written);
      const initializer = declaration?.kind === 'Declarator' ? declaration.initializer : undefined;
      // `List items = new ArrayList()` is a list of anything, and stars would forbid adding to it.
      const isRawCreation = initializer?.kind === 'New' && lacksTypeArguments(initializer.type);
      if (shape.kind === 'class' && isRawCreation && lacksTypeArguments(symbol.type)) {
        if (shape.symbol.typeParameters.every(({ bounds }) => bounds.length === 0)) {
          shape = this.erasedArguments(shape);
        }
      }
      const annotated = this.annotated(shape, symbol.annotations, origin);
      if (origin === 'context' && isField(symbol)) return this.asReadFrom(symbol.owner, annotated);
      return origin === 'library' && isField(symbol)
        ? strictResult(annotated, strictnessOf(this.analysis.program, symbol), symbol.marks)
        : annotated;
    });
  }

  /** For a variable that takes its shape from its value: a lambda's parameter, or `var`. */
  declare(symbol: VariableSymbol, shape: Shape): void {
    this.variables.set(symbol, shape);
  }

  /** For an override whose Kotlin form is dictated by what it overrides. */
  declareSignature(method: MethodSymbol, signature: Signature): void {
    this.signatures.set(method, signature);
    method.parameters.forEach((parameter, index) => {
      const shape = signature.parameters[index];
      if (shape) this.declare(parameter, shape);
    });
  }

  signature(method: MethodSymbol): Signature {
    return cached(this.signatures, method, () => {
      const origin = this.originOf(method.owner);
      if (origin === 'library') return librarySignature(this, this.analysis.program, method);
      const component = method.declaration ? undefined : this.implicitSignature(method);
      if (component) return component;
      const parameters = method.parameters.map((parameter, index) => {
        const shape = this.variable(parameter);
        const isLast = index === method.parameters.length - 1;
        if (!method.isVarargs || !isLast || shape.kind !== 'array') return shape;
        const nullable =
          origin === 'free' && mustStayVarargs(this.analysis, method) ? NEVER : shape.nullable;
        const staysBoxed =
          origin === 'free' &&
          shape.element.kind === 'class' &&
          primitiveOf(shape.element) &&
          showsVarargsArray(this.analysis, method);
        const element = staysBoxed ? withNullable(shape.element, ALWAYS) : shape.element;
        const vararg = { ...shape, element, nullable, isVararg: true };
        this.declare(parameter, vararg);
        return vararg;
      });
      const isFixed = method.owner.classKind === 'annotation' || !method.declaration;
      const result = this.make(
        method.returnType,
        isFixed ? 'strict' : origin,
        method.declaration?.returnType,
      );
      if (result.kind === 'array' && isVarargElement(method) && origin === 'free')
        return { parameters, result: { ...result, isVararg: true } };
      const annotated = this.annotated(result, method.annotations, origin);
      const { program, boundary } = this.analysis;
      const overridesKotlin =
        origin === 'context' &&
        !isStatic(method) &&
        program.overriddenMethods(method).some((each) => boundary.isConverted(each));
      return {
        parameters,
        result: overridesKotlin ? annotated : this.asReadFrom(method.owner, annotated),
      };
    });
  }

  private asReadFrom({ unit }: ClassSymbol, shape: Shape): Shape {
    const isRefused = unit !== undefined && this.analysis.refused.has(unit);
    return isRefused && shape.nullable !== ALWAYS ? { ...shape, isRefused } : shape;
  }

  /** A record's accessors and canonical constructor share the shapes of its fields. */
  private implicitSignature(method: MethodSymbol): Signature | undefined {
    const components = method.owner.recordComponents;
    if (method.isConstructor && method.owner.classKind === 'record') {
      const parameters = components.map((each) => this.variable(each));
      const last = method.isVarargs ? parameters.at(-1) : undefined;
      if (last?.kind === 'array' && last.element.kind === 'class') {
        this.solver.set(last.covariant);
        if (primitiveOf(last.element)) this.solver.set(last.element.nullable);
      }
      return { parameters, result: VOID_SHAPE };
    }
    if (method.owner.classKind === 'enum') {
      const result = this.make(method.returnType, 'strict');
      return { parameters: method.parameters.map(({ type }) => this.make(type, 'strict')), result };
    }
    const component = components.find(({ name }) => name === method.name);
    return component && { parameters: [], result: this.variable(component) };
  }

  annotated(shape: Shape, annotations: readonly AnnotationUse[], origin: Origin): Shape {
    if (annotations.length === 0 || shape.kind === 'primitive' || shape.kind === 'void')
      return shape;
    const nullness = annotatedNullness(annotations);
    if (!nullness) return shape;
    if (nullness === 'nullable')
      return { ...shape, nullable: ALWAYS, flexible: origin !== 'free' && shape.kind === 'array' };
    // In converted code the annotation is a promise that nothing enforced, so the evidence decides.
    return origin === 'free' ? shape : { ...shape, nullable: NEVER, rejectsNull: true };
  }
}

/** `ArrayList<E>` is a list of exactly E, though Java declares it so. */
function firmVariable(shape: Shape): Shape {
  return shape.kind === 'variable' ? { ...shape, flexible: false, nullable: NEVER } : shape;
}
