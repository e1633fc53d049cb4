// What Java passes as a functional interface, seen as an argument of a Kotlin function.
import type * as K from '../../kotlin/ast.js';
import { call, lambda, member, name } from '../../kotlin/build.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import { cloneTree, containsNode, isExpr, walk } from '../../kotlin/walk.js';
import { className, unparenthesized, type Facts } from '../engine/index.js';
import { mentions, refersTo, resistsLambda } from './bodies.js';
import { calleeName } from './calls.js';

export interface FunctionalInterface {
  readonly method: string;
  /** A number is the index of a type argument, and a string the name of a built-in class. */
  readonly parameters: readonly (number | string)[];
  readonly result: number | string;
}

const face = (
  method: string,
  parameters: FunctionalInterface['parameters'],
  result: FunctionalInterface['result'],
): FunctionalInterface => ({ method, parameters, result });

const FUNCTIONS: Readonly<Record<string, FunctionalInterface>> = {
  Supplier: face('get', [], 0),
  Consumer: face('accept', [0], 'Unit'),
  BiConsumer: face('accept', [0, 1], 'Unit'),
  Function: face('apply', [0], 1),
  BiFunction: face('apply', [0, 1], 2),
  UnaryOperator: face('apply', [0], 0),
  BinaryOperator: face('apply', [0, 0], 0),
  Predicate: face('test', [0], 'Boolean'),
  BiPredicate: face('test', [0, 1], 'Boolean'),
  BooleanSupplier: face('getAsBoolean', [], 'Boolean'),
  ...Object.fromEntries(
    ['Int', 'Long', 'Double'].flatMap((type) => [
      [`${type}Supplier`, face(`getAs${type}`, [], type)],
      [`${type}Consumer`, face('accept', [type], 'Unit')],
      [`${type}Predicate`, face('test', [type], 'Boolean')],
      [`${type}Function`, face('apply', [type], 0)],
      [`To${type}Function`, face(`applyAs${type}`, [0], type)],
      [`${type}UnaryOperator`, face(`applyAs${type}`, [type], type)],
      [`${type}BinaryOperator`, face(`applyAs${type}`, [type, type], type)],
    ]),
  ),
};

const INTERFACES: ReadonlyMap<string, FunctionalInterface> = new Map([
  ['java.lang.Runnable', face('run', [], 'Unit')],
  ...Object.entries(FUNCTIONS).map(([key, each]) => [`java.util.function.${key}`, each] as const),
]);

/** For `Runnable` and the interfaces of `java.util.function`. */
export function functionalInterfaceOf(type: K.Type | undefined): FunctionalInterface | undefined {
  return INTERFACES.get(className(type) ?? '');
}

/** The lambda of `{ … }` or of `Predicate { … }`. */
export function lambdaIn(outer: K.Expr | undefined, facts: Facts): K.Lambda | undefined {
  const expr = outer && unparenthesized(outer);
  if (expr?.kind === 'Lambda') return expr;
  if (expr?.kind !== 'Call' || expr.args.length > 0) return undefined;
  const named = facts.symbolOf(expr)?.qualifiedName?.replace(/\.<init>$/, '');
  return INTERFACES.has(named ?? '') ? expr.trailingLambda : undefined;
}

/** `{ body(it) }` */
export function lambdaWithIt(body: (it: K.Name) => K.Statement, type?: K.Type): K.Lambda {
  const it: KotlinSymbol = { kind: 'parameter', name: 'it', origin: 'project' };
  return { ...lambda([], [body(name('it', it, type))]), implicitParameter: it };
}

/** A function of one parameter as a lambda, if reading it again for each call changes nothing. */
export function asAction(expr: K.Expr | undefined, facts: Facts): K.Lambda | undefined {
  const literal = lambdaIn(expr, facts);
  if (literal || !expr) return literal;
  if (expr.kind === 'Call' && /\.function\.\w+\.identity$/.test(qualifiedNameOf(expr, facts)))
    return lambdaWithIt((it) => it);
  if (expr.kind === 'CallableReference') {
    const { receiver, symbol } = expr;
    if (!receiver || !isExpr(receiver) || facts.symbolOf(receiver)?.kind === 'class')
      return undefined;
    if (symbol?.kind !== 'function' || !isSteady(receiver, facts)) return undefined;
    return lambdaWithIt((it) => call(member(receiver, expr.name, symbol), [it]));
  }
  if (!isSteady(expr, facts)) return undefined;
  const type = facts.typeOf(expr);
  const method = type?.kind === 'FunctionType' ? 'invoke' : functionalInterfaceOf(type)?.method;
  if (!method) return undefined;
  const isBare = method === 'invoke' && facts.symbolOf(expr)?.kind !== 'property';
  return lambdaWithIt((it) => call(isBare ? expr : member(expr, method), [it]));
}

function isSteady(expr: K.Expr, facts: Facts): boolean {
  return facts.isInvariant(expr) && facts.isNonNull(expr) && !resistsLambda(expr, '', facts);
}

export function qualifiedNameOf(node: K.Node | undefined, facts: Facts): string {
  return (node && facts.symbolOf(node)?.qualifiedName) ?? '';
}

/** The symbol of its only parameter. */
export function subjectOf({ parameters, implicitParameter }: K.Lambda): KotlinSymbol | undefined {
  const [only, ...others] = parameters;
  if (!only) return implicitParameter;
  return only.kind === 'Parameter' && others.length === 0 ? only.symbol : undefined;
}

/** All that it holds, if that is one expression with no `return`. */
export function soleValue(action: K.Lambda | undefined): K.Expr | undefined {
  const [only, ...others] = action?.statements ?? [];
  const isPlain = only && others.length === 0 && isExpr(only);
  return isPlain && !containsNode(only, ({ kind }) => kind === 'Return') ? only : undefined;
}

export function isIdentity(action: K.Lambda): boolean {
  return refersTo(soleValue(action), subjectOf(action));
}

export function usesSubject(action: K.Lambda): boolean {
  const subject = subjectOf(action);
  if (!subject) return action.parameters.length > 0;
  return action.statements.some((each) => mentions(each, subject));
}

/** The `return`s that leave the lambda, which is in the tree. */
export function exitsOf(action: K.Lambda, facts: Facts): K.Return[] {
  const parent = facts.parent(action);
  const owner = parent?.kind === 'Argument' ? facts.parent(parent) : parent;
  return returnsTo(
    action,
    action.label ?? (owner?.kind === 'Call' ? calleeName(owner) : undefined),
  );
}

function returnsTo(action: K.Lambda, label: string | undefined): K.Return[] {
  const exits: K.Return[] = [];
  walk(action, (node) => {
    if (node.kind === 'Return' && label !== undefined && node.label === label) exits.push(node);
  });
  return exits;
}

/** The lambda as an argument of the function `callee`, unless a label would then mean another. */
export function passedTo(callee: string, action: K.Lambda, facts: Facts): K.Lambda | undefined {
  const exits = exitsOf(action, facts);
  if (exits.length === 0 || action.label !== undefined) return action;
  const old = exits[0]?.label;
  const isRival = (node: K.Node): boolean =>
    node.kind === 'Call' && [old, callee].includes(calleeName(node));
  if (containsNode(action, isRival)) return undefined;
  if (old === callee) return action;
  const copy = cloneTree(action);
  for (const exit of returnsTo(copy, old)) exit.label = callee;
  return copy;
}
