// Small constructors for Kotlin nodes. They set the `type` fact where the form alone decides it.
// The commonest list the fields that are filled in later, so that V8 gives each kind one layout.
import type * as K from './ast.js';
import type { KotlinSymbol } from './symbols.js';

type ArgumentLike = K.Expr | K.Argument;

// Types

export function namedType(
  typeName: string,
  args: readonly (K.Type | K.TypeArgument)[] = [],
  nullable = false,
): K.NamedType {
  return { kind: 'NamedType', name: typeName, args: args.map(typeArgument), nullable };
}

/** With no type, the star projection. */
export function typeArgument(typeRef?: K.Type | K.TypeArgument): K.TypeArgument {
  return typeRef?.kind === 'TypeArgument' ? typeRef : { kind: 'TypeArgument', typeRef };
}

const librarySymbols = new Map<string, KotlinSymbol[]>();

/** A top-level declaration of the standard library, such as `kotlin.collections.listOf`. */
export function librarySymbol(kind: KotlinSymbol['kind'], qualifiedName: string): KotlinSymbol {
  const namesakes = librarySymbols.get(qualifiedName) ?? [];
  for (const known of namesakes) if (known.kind === kind) return known;
  const simpleName = qualifiedName.slice(qualifiedName.lastIndexOf('.') + 1);
  const symbol: KotlinSymbol = { kind, name: simpleName, origin: 'kotlin', qualifiedName };
  librarySymbols.set(qualifiedName, [...namesakes, symbol]);
  return symbol;
}

/** A class of the standard library that needs no import, such as `kotlin.Int`. */
export function libraryType(
  qualifiedName: string,
  args: readonly (K.Type | K.TypeArgument)[] = [],
  nullable = false,
): K.NamedType {
  const symbol = librarySymbol('class', qualifiedName);
  return { kind: 'NamedType', name: symbol.name, args: args.map(typeArgument), nullable, symbol };
}

const booleanType = (): K.NamedType => libraryType('kotlin.Boolean');

// Literals

export function literal(literalKind: K.Literal['literalKind'], text: string): K.Literal {
  return { kind: 'Literal', literalKind, text, type: undefined, start: undefined, end: undefined };
}

export function intLiteral(value: number): K.Expr {
  const type = libraryType('kotlin.Int');
  const digits = { ...literal('int', String(Math.abs(value))), type };
  return value < 0 ? { ...prefix('-', digits), type } : digits;
}

export function booleanLiteral(value: boolean): K.Literal {
  return { ...literal('boolean', String(value)), type: booleanType() };
}

export function nullLiteral(): K.Literal {
  return { ...literal('null', 'null'), type: libraryType('kotlin.Nothing', [], true) };
}

/** A string of decoded text and interpolated expressions. */
export function string(...parts: readonly (string | K.StringText | K.Expr)[]): K.StringTemplate {
  return {
    kind: 'StringTemplate',
    parts: parts
      .filter((part) => part !== '')
      .map((part) => (typeof part === 'string' ? { kind: 'StringText', value: part } : part)),
    type: libraryType('kotlin.String'),
  };
}

// References and calls

export function name(text: string, symbol?: KotlinSymbol, type?: K.Type): K.Name {
  return { kind: 'Name', name: text, symbol, type, start: undefined, end: undefined };
}

export function thisExpr(label?: string, symbol?: KotlinSymbol): K.This {
  return { kind: 'This', label, symbol };
}

export function member(
  receiver: K.Expr,
  memberName: string,
  symbol?: KotlinSymbol,
): K.MemberAccess {
  return {
    kind: 'MemberAccess',
    receiver,
    name: memberName,
    symbol,
    onNewLine: undefined,
    type: undefined,
    start: undefined,
    end: undefined,
  };
}

export function safeMember(
  receiver: K.Expr,
  memberName: string,
  symbol?: KotlinSymbol,
): K.MemberAccess {
  return { ...member(receiver, memberName, symbol), isSafe: true };
}

export function argument(value: K.Expr, parameterName?: string): K.Argument {
  return { kind: 'Argument', name: parameterName, value, start: undefined, end: undefined };
}

export function call(
  callee: K.Expr | string,
  args: readonly ArgumentLike[] = [],
  trailingLambda?: K.Lambda,
): K.Call {
  return {
    kind: 'Call',
    callee: typeof callee === 'string' ? name(callee) : callee,
    typeArgs: [],
    args: args.map((arg) => (arg.kind === 'Argument' ? arg : argument(arg))),
    trailingLambda,
    type: undefined,
    start: undefined,
    end: undefined,
  };
}

export function methodCall(
  receiver: K.Expr,
  methodName: string,
  args: readonly ArgumentLike[] = [],
  trailingLambda?: K.Lambda,
): K.Call {
  return call(member(receiver, methodName), args, trailingLambda);
}

export function index(receiver: K.Expr, ...indices: K.Expr[]): K.Index {
  return { kind: 'Index', receiver, indices };
}

// Operators

const BOOLEAN_OPERATORS: ReadonlySet<K.BinaryOperator> = new Set<K.BinaryOperator>([
  'in',
  '!in',
  '<',
  '>',
  '<=',
  '>=',
  '==',
  '!=',
  '===',
  '!==',
  '&&',
  '||',
]);

export function binary(left: K.Expr, operator: K.BinaryOperator, right: K.Expr): K.Binary {
  const type = BOOLEAN_OPERATORS.has(operator) ? booleanType() : undefined;
  return { kind: 'Binary', operator, left, right, type, start: undefined, end: undefined };
}

export function infix(left: K.Expr, functionName: string, right: K.Expr): K.Infix {
  return { kind: 'Infix', name: functionName, left, right };
}

export function prefix(operator: K.Prefix['operator'], operand: K.Expr): K.Prefix {
  return { kind: 'Prefix', operator, operand, type: operand.type };
}

// `<` and its kin are absent: with NaN, `!(a < b)` is not `a >= b`.
const OPPOSITE_OPERATORS: Partial<Record<K.BinaryOperator, K.BinaryOperator>> = {
  '==': '!=',
  '!=': '==',
  '===': '!==',
  '!==': '===',
  in: '!in',
  '!in': 'in',
};

/** The negation of a condition in its simplest form. The condition itself is not changed. */
export function not(condition: K.Expr): K.Expr {
  const negation = simplifiedNegation(condition);
  return negation ?? { ...prefix('!', condition), type: booleanType() };
}

function simplifiedNegation(condition: K.Expr): K.Expr | undefined {
  const hasComments = Boolean(condition.leading?.length || condition.trailing?.length);
  // A changed copy has no position: the source text there says the opposite.
  const unplaced = { start: undefined, end: undefined };
  switch (condition.kind) {
    case 'Parenthesized':
      return hasComments ? undefined : simplifiedNegation(condition.operand);
    case 'Prefix':
      return condition.operator === '!' && !hasComments ? condition.operand : undefined;
    case 'Is':
      return { ...condition, ...unplaced, negated: !condition.negated };
    case 'Binary': {
      const operator = OPPOSITE_OPERATORS[condition.operator];
      return operator && { ...condition, ...unplaced, operator };
    }
    case 'Literal':
      if (condition.literalKind !== 'boolean') return undefined;
      return { ...condition, ...unplaced, text: String(condition.text !== 'true') };
    default:
      return undefined;
  }
}

export function notNull(operand: K.Expr): K.NotNull {
  const type = operand.type && { ...operand.type, nullable: false };
  if (type?.kind === 'NamedType' && type.platform) type.platform = undefined;
  return { kind: 'NotNull', operand, type };
}

export function cast(operand: K.Expr, typeRef: K.Type, isSafe = false): K.As {
  const type = isSafe ? { ...typeRef, nullable: true } : typeRef;
  return { kind: 'As', isSafe, operand, typeRef, type };
}

export function isInstance(operand: K.Expr, typeRef: K.Type, negated = false): K.Is {
  return { kind: 'Is', negated, operand, typeRef, type: booleanType() };
}

// Statements and declarations

export function block(statements: K.Statement[] = []): K.Block {
  return { kind: 'Block', statements, start: undefined, end: undefined };
}

export function lambda(
  parameters: (K.Parameter | K.Destructuring)[],
  statements: K.Statement[],
): K.Lambda {
  return { kind: 'Lambda', parameters, statements };
}

export function assignment(
  target: K.Expr,
  value: K.Expr,
  operator: K.Assignment['operator'] = '=',
): K.Assignment {
  return { kind: 'Assignment', operator, target, value };
}

export function ifElse(condition: K.Expr, then: K.Body, otherwise?: K.Body): K.If {
  return { kind: 'If', condition, then, otherwise, start: undefined, end: undefined };
}

export function returnExpr(value?: K.Expr, label?: string): K.Return {
  return { kind: 'Return', value, label, start: undefined, end: undefined };
}

export function throwExpr(value: K.Expr): K.Throw {
  return { kind: 'Throw', value };
}

export function parameter(
  parameterName: string,
  typeRef?: K.Type,
  symbol?: KotlinSymbol,
): K.Parameter {
  return {
    kind: 'Parameter',
    modifiers: [],
    annotations: [],
    name: parameterName,
    typeRef,
    symbol,
  };
}

export function property(
  binding: K.Property['binding'],
  propertyName: string,
  rest: Partial<K.Property> = {},
): K.Property {
  return { kind: 'Property', modifiers: [], annotations: [], binding, name: propertyName, ...rest };
}

/** With no name, a companion or the class of an object expression. */
export function objectDeclaration(members: K.Member[], rest: Partial<K.Class> = {}): K.Class {
  return {
    kind: 'Class',
    keyword: 'object',
    name: '',
    modifiers: [],
    annotations: [],
    typeParameters: [],
    supertypes: [],
    entries: [],
    members,
    ...rest,
  };
}

export function accessor(keyword: 'get' | 'set', rest: Partial<K.Accessor>): K.Accessor {
  return { kind: 'Accessor', keyword, modifiers: [], annotations: [], ...rest };
}

export function annotation(
  typeRef: K.NamedType | string,
  args: readonly ArgumentLike[] = [],
  target?: string,
): K.Annotation {
  return {
    kind: 'Annotation',
    target,
    typeRef: typeof typeRef === 'string' ? namedType(typeRef) : typeRef,
    args: args.map((arg) => (arg.kind === 'Argument' ? arg : argument(arg))),
  };
}
