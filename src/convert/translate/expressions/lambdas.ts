// Lambdas, and the method references that were expanded into them.
import type * as J from '../../../java/ast.js';
import type { VariableSymbol } from '../../../java/model/symbols.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { containsNode, walk } from '../../../kotlin/walk.js';
import { isClass, isStatic, simpleName, variableOf } from '../../program/java-types.js';
import { expandedReference } from '../../program/method-references.js';
import { isDenotable, type Shape } from '../../infer/shapes/shape.js';
import { isFunctionType, takesLambda } from '../../interop/forms.js';
import { mappedType } from '../../jdk/mapped-types.js';
import { translateReceiver, translateValue } from './coercion.js';
import type { Context } from '../context.js';
import { dropFinalExits } from '../statements/exits.js';
import { hoistLeading, withPrelude } from '../statements/hoisting.js';
import { asProperty } from '../calls/kotlin-members.js';
import { parameterCopies } from '../statements/locals.js';
import { translateEffect, translateStatements } from '../statements/statements.js';
import { carry, carryDangling } from '../trivia.js';
import {
  classReference,
  classType,
  dottedName,
  kotlinType,
  libraryCall,
  libraryMethod,
  typeParameters,
} from '../types/types.js';

/** The translator's own inline calls, whose lambdas would take a `return` with this label. */
const WRAPPERS = new Set(['run', 'use', 'also', 'let', 'synchronized', 'Array', 'assert']);

/** A lambda where nothing converts it: it names its interface. */
export function translateLambda(
  context: Context,
  lambda: J.Lambda,
  alsoImplements: readonly Shape[] = [],
): K.Expr {
  const { shape, expected } = context.inference.valueOf(lambda);
  if (shape.kind !== 'class' && expected?.kind === 'unknown' && expected.name) {
    // Its interface is on no path, but the declaration that it initializes names it.
    const { name, importPath, args } = kotlinType(context, expected, false) as K.NamedType;
    return withReceiver(context, lambda, () => ({
      ...build.call(
        dottedName(name, importPath),
        [],
        functionLiteral(context, lambda, simpleName(name)),
      ),
      typeArgs: args.every(({ typeRef, variance }) => typeRef && !variance) ? args : [],
    }));
  }
  if (shape.kind !== 'class')
    return withReceiver(context, lambda, () => functionLiteral(context, lambda, undefined));
  if (needsObject(lambda) || alsoImplements.length > 0) {
    return withReceiver(context, lambda, () =>
      objectLiteral(context, lambda, [shape, ...alsoImplements]),
    );
  }
  const construct = (literal: K.Expr): K.Expr => {
    if (isFunctionType(shape.symbol)) return withParameterTypes(context, lambda, literal);
    const callee = mappedType(shape.symbol)
      ? build.name(shape.symbol.name)
      : classReference(context, shape.symbol);
    const call =
      literal.kind === 'Lambda' ? build.call(callee, [], literal) : build.call(callee, [literal]);
    if (isDenotable(shape)) call.typeArgs = classType(context, shape, false).args;
    return call;
  };
  const reference = boundReference(context, lambda);
  if (reference) return construct(reference);
  return withReceiver(context, lambda, () =>
    construct(
      functionLiteral(
        context,
        lambda,
        isFunctionType(shape.symbol) ? undefined : shape.symbol.name,
      ),
    ),
  );
}

/** A function type has no constructor that could tell a lambda its parameters. */
function withParameterTypes(context: Context, lambda: J.Lambda, literal: K.Expr): K.Expr {
  const shapes = context.inference.lambdas.get(lambda)?.parameters ?? [];
  if (literal.kind !== 'Lambda') return literal;
  const { implicitParameter: it } = literal;
  const declared = it ? [build.parameter(it.name, undefined, it)] : literal.parameters;
  const parameters = declared.map((each, index) => ({
    ...each,
    typeRef: shapes[index] && kotlinType(context, shapes[index]),
  }));
  return { ...literal, parameters, implicitParameter: undefined };
}

/** Java has to end a lambda with `return Unit.INSTANCE`, even after a call that gives just that. */
function endsInNeedlessUnit({ body }: J.Lambda): boolean {
  const [before, last] = body.kind === 'Block' ? body.statements.slice(-2) : [];
  return (
    last?.kind === 'Return' &&
    isClass(last.value?.type, 'kotlin.Unit') &&
    last.value?.kind !== 'Call' &&
    !last.leading &&
    before?.kind === 'ExprStatement' &&
    before.expr.type?.kind === 'void'
  );
}

/** A lambda as the argument of a function, which converts it. */
export function translateSamValue(
  context: Context,
  lambda: J.Lambda,
  calleeName: string | undefined,
): K.Expr {
  const target = lambda.descriptor?.interfaceType.symbol;
  if (needsObject(lambda) || (target && mappedType(target)))
    return carry(lambda, translateLambda(context, lambda));
  const reference = boundReference(context, lambda);
  if (reference) return carry(lambda, reference);
  if (needsBinding(context, lambda)) return carry(lambda, translateLambda(context, lambda));
  return carry(
    lambda,
    withReceiver(context, lambda, () => functionLiteral(context, lambda, calleeName)),
  );
}

function needsObject({ descriptor }: J.Lambda): boolean {
  if (!descriptor) return false;
  const target = descriptor.interfaceType.symbol;
  const isIterable = target.qualifiedName === 'java.lang.Iterable';

  return (
    descriptor.method.typeParameters.length > 0 ||
    !takesLambda(target) ||
    (!isIterable && mappedType(descriptor.method.owner) !== undefined)
  );
}

/** The receiver of `expr::name` has to be evaluated now, and kept. */
function needsBinding(context: Context, lambda: J.Lambda): boolean {
  const value = expandedReference(lambda)?.bound?.value;
  if (!value) return false;
  return !isFixed(context, value) || context.inference.valueOf(value).isNull.value;
}

function isFixed(context: Context, expr: J.Expr): boolean {
  const variable = variableOf(expr);
  if (!variable) return expr.kind === 'This';
  if (expr.kind === 'FieldAccess')
    return (
      variable.modifiers.has('final') && !isStatic(variable) && isFixed(context, expr.receiver)
    );
  return variable.modifiers.has('final') || context.analysis.usage.writesOf(variable).length === 0;
}

function withReceiver(context: Context, lambda: J.Lambda, translate: () => K.Expr): K.Expr {
  const bound = expandedReference(lambda)?.bound;
  if (!bound) return translate();
  if (!needsBinding(context, lambda)) {
    context.aliases.set(bound.variable, () => translateReceiver(context, bound.value));
    return translate();
  }
  const receiver = translateReceiver(context, bound.value);
  return context.inScope(() => {
    const symbol = context.temporary(bound.variable.name, 'parameter');
    context.locals.set(bound.variable, symbol);
    return libraryMethod(
      receiver,
      'kotlin.let',
      [],
      build.lambda([build.parameter(symbol.name, undefined, symbol)], [translate()]),
    );
  });
}

/** `receiver::name`, where the call needs no conversion and has no rival. */
function boundReference(context: Context, lambda: J.Lambda): K.Expr | undefined {
  const bound = expandedReference(lambda)?.bound;
  if (!bound || !needsBinding(context, lambda) || lambda.body.kind !== 'Call') return undefined;
  // A reference does not capture a wildcard, as a call does.
  if (lambda.body.resolved?.typeArgs.some(({ kind }) => kind === 'captured')) return undefined;
  const call = context.inScope(() => functionLiteral(context, lambda, undefined)).statements[0];
  if (
    call?.kind !== 'Call' ||
    call.callee.kind !== 'MemberAccess' ||
    call.callee.receiver.kind !== 'Name'
  )
    return undefined;
  const isPlain =
    call.typeArgs.length === 0 &&
    !call.trailingLambda &&
    call.args.length === lambda.parameters.length &&
    call.args.every(({ value, isSpread }) => value.kind === 'Name' && !isSpread);
  if (!isPlain || call.callee.name !== lambda.body.name || lambda.body.resolved?.isVarargsCall)
    return undefined;
  return {
    kind: 'CallableReference',
    receiver: translateReceiver(context, bound.value),
    name: call.callee.name,
    symbol: call.callee.symbol,
  };
}

function declareParameters(context: Context, lambda: J.Lambda): K.Parameter[] {
  const isSynthetic = expandedReference(lambda) !== undefined;
  return lambda.parameters.map((parameter) => {
    const variable = parameter.symbol;
    if (!variable) return build.parameter(parameter.name);
    const symbol = isSynthetic
      ? context.temporary(variable.name, 'parameter')
      : context.declare(variable, 'parameter');
    context.locals.set(variable, symbol);
    const typeRef =
      !lambda.descriptor && parameter.typeNode
        ? kotlinType(context, context.inference.shapes.variable(variable))
        : undefined;
    return carry(parameter, build.parameter(symbol.name, typeRef, symbol));
  });
}

const variablesOf = ({ parameters }: J.Lambda): VariableSymbol[] =>
  parameters.flatMap(({ symbol }) => symbol ?? []);

function bodyStatements(
  context: Context,
  lambda: J.Lambda,
  wrap: (value: K.Expr) => K.Statement,
): K.Statement[] {
  const { body } = lambda;
  return context.inScope(() => {
    const copies = parameterCopies(context, variablesOf(lambda));
    if (body.kind === 'Block') return [...copies, ...translateStatements(context, body.statements)];
    const isVoid = lambda.descriptor
      ? lambda.descriptor.returnType.kind === 'void'
      : body.kind === 'Assign';
    const statements = withPrelude(context, () => {
      if (isVoid) return translateEffect(context, body);
      hoistLeading(context, body);
      return [wrap(translateValue(context, body))];
    });
    return [...copies, ...statements];
  });
}

function functionLiteral(
  context: Context,
  lambda: J.Lambda,
  calleeName: string | undefined,
): K.Lambda {
  const isImplicit = calleeName !== undefined && !WRAPPERS.has(calleeName);
  const translate = (label: string): K.Lambda =>
    context.inScope(
      () => {
        const parameters = declareParameters(context, lambda);
        const statements = bodyStatements(context, lambda, (value) => value);
        const givesValue = lambda.descriptor?.returnType.kind !== 'void';
        const isExit = (node: K.Node): boolean => node.kind === 'Return' && node.label === label;
        dropFinalExits(statements, isExit);
        if (endsInNeedlessUnit(lambda)) statements.pop();
        const last = statements.at(-1);
        if (
          givesValue &&
          lambda.descriptor &&
          (last?.kind === 'While' || last?.kind === 'DoWhile')
        ) {
          statements.push(libraryCall(context, 'kotlin.error', [build.string('Unreachable')]));
        }
        const node = build.lambda(parameters, statements);
        if (!isImplicit && containsNode(node, isExit)) node.label = label;
        if (expandedReference(lambda)) useIt(node, context);
        return lambda.body.kind === 'Block' ? carryDangling(lambda.body, node) : node;
      },
      { returnLabel: label, loop: undefined },
    );
  return isImplicit ? translate(calleeName) : context.withLabel('lambda', translate);
}

/** The one parameter of an expanded reference has no name of the author's. */
function useIt(lambda: K.Lambda, context: Context): void {
  const [only, ...others] = lambda.parameters;
  if (only?.kind !== 'Parameter' || !only.symbol || others.length > 0 || context.isLocalName('it'))
    return;
  const { symbol } = only;
  symbol.name = 'it';
  walk(lambda, (node) => {
    if (node.kind === 'Name' && node.symbol === symbol) node.name = 'it';
  });
  lambda.parameters = [];
  lambda.implicitParameter = symbol;
}

function objectLiteral(context: Context, lambda: J.Lambda, supertypes: readonly Shape[]): K.Expr {
  const method = lambda.descriptor?.method;
  const signature = context.inference.lambdas.get(lambda);
  if (!method || !signature) return functionLiteral(context, lambda, undefined);
  const declaration = context.inScope(
    (): K.Function => {
      const parameters = declareParameters(context, lambda);
      parameters.forEach((parameter, index) => {
        const shape = signature.parameters[index];
        parameter.typeRef = shape && kotlinType(context, shape);
      });
      return {
        kind: 'Function',
        modifiers: ['override'],
        annotations: [],
        name: context.symbols.of(method).name,
        symbol: {
          kind: 'function',
          name: method.name,
          origin: 'project',
          supers: [context.symbols.of(method)],
        },
        typeParameters: typeParameters(context, method.typeParameters),
        parameters,
        returnType:
          signature.result.kind === 'void' ? undefined : kotlinType(context, signature.result),
        body: build.block(bodyStatements(context, lambda, (value) => build.returnExpr(value))),
      };
    },
    { returnLabel: undefined, loop: undefined, isThisHidden: true },
  );
  const isProperty = context.symbols.of(method).kind === 'property';
  return {
    kind: 'ObjectExpression',
    declaration: build.objectDeclaration([isProperty ? asProperty(declaration) : declaration], {
      supertypes: supertypes.map((shape) => ({
        kind: 'Supertype',
        typeRef: kotlinType(context, shape, false),
      })),
    }),
  };
}
