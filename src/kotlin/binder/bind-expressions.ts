import type * as K from '../ast.js';
import { isExpr } from '../walk.js';
import { bindCall, bindOperand, bindOperator } from './bind-calls.js';
import { bindLocalClass } from './bind-classes.js';
import { bindAnnotations, bindAnonymousFunction } from './bind-declarations.js';
import { bindMemberAccess, bindName, bindReference, bindSuper, bindThis } from './bind-names.js';
import { bindIf, bindLambda, bindStatement, bindTry, bindWhen } from './bind-statements.js';
import type { Context } from './context.js';
import { builtin } from './library.js';
import type { Scope } from './model.js';
import { resolveType } from './resolve-type.js';
import { isNamed, isTooLarge, isUnknown, join, UNKNOWN, withNullability } from './types.js';

/** Fills the symbols and types of an expression. `expected` matters to a lambda alone. */
export function bindExpression(
  root: K.Expr,
  scope: Scope,
  context: Context,
  expected?: K.Type,
): K.Type {
  if (root.kind === 'Lambda') {
    bindLambda(root, expected ?? UNKNOWN, undefined, scope, context);
    return root.type ?? UNKNOWN;
  }
  // Chains of calls and operators can be thousands long, so their left side takes no recursion.
  const chain: K.Expr[] = [root];
  for (let inner = leftOperand(root); inner; inner = leftOperand(inner)) chain.push(inner);
  for (const expr of chain.reverse()) setType(expr, bindOwnPart(expr, scope, context));
  return root.type ?? UNKNOWN;
}

export function setType(expr: K.Expr, type: K.Type): void {
  expr.type = isUnknown(type) || isTooLarge(type) ? undefined : type;
}

/** The operand that is evaluated first. */
function leftOperand(expr: K.Expr): K.Expr | undefined {
  switch (expr.kind) {
    case 'Call':
      if (expr.callee.kind === 'Name') return undefined;
      return expr.callee.kind === 'MemberAccess' ? expr.callee.receiver : expr.callee;
    case 'MemberAccess':
    case 'Index':
      return expr.receiver;
    case 'CallableReference':
      return expr.receiver && isExpr(expr.receiver) ? expr.receiver : undefined;
    case 'Binary':
    case 'Infix':
      return expr.left;
    case 'Prefix':
    case 'Postfix':
    case 'NotNull':
    case 'Is':
    case 'As':
    case 'Parenthesized':
      return expr.operand;
    default:
      return undefined;
  }
}

const LITERAL_TYPES = {
  int: 'Int',
  long: 'Long',
  float: 'Float',
  double: 'Double',
  char: 'Char',
  boolean: 'Boolean',
};

/** Binds all but the left operand, and returns the type. */
function bindOwnPart(expr: K.Expr, scope: Scope, context: Context): K.Type {
  switch (expr.kind) {
    case 'Literal':
      if (expr.literalKind === 'null') return withNullability(builtin('Nothing'), true);
      return expr.literalKind === 'unsigned' ? UNKNOWN : builtin(LITERAL_TYPES[expr.literalKind]);
    case 'StringTemplate':
      for (const part of expr.parts)
        if (part.kind !== 'StringText') bindExpression(part, scope, context);
      return builtin('String');
    case 'Name':
      return bindName(expr, scope, context);
    case 'MemberAccess':
      return bindMemberAccess(expr, scope, context);
    case 'Call':
      return bindCall(expr, scope, context);
    case 'Index':
      return bindIndex(expr, scope, context);
    case 'This':
      return bindThis(expr, scope, context);
    case 'Super':
      return bindSuper(expr, scope);
    case 'Prefix':
    case 'Postfix':
      return bindUnary(expr, scope, context);
    case 'NotNull':
      return withNullability(expr.operand.type ?? UNKNOWN, false);
    case 'Parenthesized':
      return expr.operand.type ?? UNKNOWN;
    case 'Binary':
      return bindBinary(expr, scope, context);
    case 'Infix': {
      const operands = [bindOperand(expr.right, scope, context)];
      const { symbol, type } = bindOperator(
        context.typesOf(expr.left),
        expr.name,
        operands,
        scope,
        context,
      );
      expr.symbol = symbol;
      if (!symbol) context.noteUnresolved(expr.name, scope.file);
      return type;
    }
    case 'Is':
    case 'As': {
      const type = resolveType(expr.typeRef, scope);
      context.noteCast(expr.operand, type);
      if (expr.kind === 'Is') return builtin('Boolean');
      return expr.isSafe ? withNullability(type, true) : type;
    }
    case 'CallableReference':
      return bindReference(expr, scope, context);
    case 'Lambda':
      return bindExpression(expr, scope, context);
    case 'AnonymousFunction':
      return bindAnonymousFunction(expr.declaration, scope, context);
    case 'ObjectExpression':
      return bindLocalClass(expr.declaration, scope, context);
    case 'If':
      return bindIf(expr, scope, context);
    case 'When':
      return bindWhen(expr, scope, context);
    case 'Try':
      return bindTry(expr, scope, context);
    case 'Return':
    case 'Throw':
      if (expr.value) bindExpression(expr.value, scope, context);
      if (expr.kind === 'Return' && expr.label !== undefined) context.labelledReturns++;
      return builtin('Nothing');
    case 'Break':
    case 'Continue':
      return builtin('Nothing');
    case 'CollectionLiteral':
      for (const element of expr.elements) bindExpression(element, scope, context);
      return UNKNOWN;
    case 'Annotated':
      bindAnnotations(expr.annotations, scope, context);
      return bindStatement(expr.operand, scope, context);
  }
}

/** `value` is what is assigned to the element. */
export function bindIndex(index: K.Index, scope: Scope, context: Context, value?: K.Expr): K.Type {
  const operands = [...index.indices, ...(value ? [value] : [])].map((operand) =>
    bindOperand(operand, scope, context),
  );
  const types = context.typesOf(index.receiver);
  const { symbol, type } = bindOperator(types, value ? 'set' : 'get', operands, scope, context);
  const isArray = /^kotlin\.\w*Array$/.test(symbol?.owner?.qualifiedName ?? '');
  index.symbol = isArray ? undefined : symbol;
  return value ? UNKNOWN : type;
}

const UNARY_FUNCTIONS = {
  '+': 'unaryPlus',
  '-': 'unaryMinus',
  '!': 'not',
  '++': 'inc',
  '--': 'dec',
};

function bindUnary(expr: K.Prefix | K.Postfix, scope: Scope, context: Context): K.Type {
  // The least `Int` is the negation of a literal that would be a `Long` alone.
  const { operand } = expr;
  if (
    expr.operator === '-' &&
    operand.kind === 'Literal' &&
    operand.literalKind === 'long' &&
    Number(operand.text.replaceAll('_', '')) === 2 ** 31
  )
    return builtin('Int');
  if (expr.operator === '++' || expr.operator === '--') noteWrite(expr.operand, scope, context);
  return bindOperator(
    context.typesOf(expr.operand),
    UNARY_FUNCTIONS[expr.operator],
    [],
    scope,
    context,
  ).type;
}

/** An assignment to a name that did not resolve may be one to any variable of that name. */
export function noteWrite(target: K.Expr, from: Scope, context: Context): void {
  if ((target.kind !== 'Name' && target.kind !== 'MemberAccess') || target.symbol) return;
  context.noteUnresolved(target.name, from.file, true);
  if (target.name !== 'field') return;
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const property = scope.fieldOf?.symbol;
    if (property) property.outside = { ...property.outside, written: true };
  }
}

const BINARY_FUNCTIONS: Partial<Record<K.BinaryOperator, string>> = {
  '+': 'plus',
  '-': 'minus',
  '*': 'times',
  '/': 'div',
  '%': 'rem',
  '..': 'rangeTo',
  '..<': 'rangeUntil',
};

function bindBinary({ operator, left, right }: K.Binary, scope: Scope, context: Context): K.Type {
  const name = BINARY_FUNCTIONS[operator];
  if (name) {
    const operands = [bindOperand(right, scope, context)];
    return bindOperator(context.typesOf(left), name, operands, scope, context).type;
  }
  bindExpression(right, scope, context);
  if (operator !== '?:') return builtin('Boolean');
  const present = withNullability(context.valueTypeOf(left), false);
  return isNamed(present, 'kotlin.Nothing')
    ? context.valueTypeOf(right)
    : join(present, context.valueTypeOf(right));
}
