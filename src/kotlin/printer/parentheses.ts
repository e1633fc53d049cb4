// Where an expression or a type needs parentheses: for the parser, or in a few cases for the reader.
import type * as K from '../ast.js';
import { isExpr, isType } from '../walk.js';
import { firstPart, lastPart } from './edges.js';

enum Precedence {
  /** It takes in everything to its right: `if`, `return`, `throw`. */
  Open,
  Disjunction,
  Conjunction,
  Equality,
  Comparison,
  Check,
  Elvis,
  Infix,
  Range,
  Additive,
  Multiplicative,
  Cast,
  Prefix,
  Postfix,
}

const BINARY_PRECEDENCE: Record<K.BinaryOperator, Precedence> = {
  '*': Precedence.Multiplicative,
  '/': Precedence.Multiplicative,
  '%': Precedence.Multiplicative,
  '+': Precedence.Additive,
  '-': Precedence.Additive,
  '..': Precedence.Range,
  '..<': Precedence.Range,
  '?:': Precedence.Elvis,
  in: Precedence.Check,
  '!in': Precedence.Check,
  '<': Precedence.Comparison,
  '>': Precedence.Comparison,
  '<=': Precedence.Comparison,
  '>=': Precedence.Comparison,
  '==': Precedence.Equality,
  '!=': Precedence.Equality,
  '===': Precedence.Equality,
  '!==': Precedence.Equality,
  '&&': Precedence.Conjunction,
  '||': Precedence.Disjunction,
};

const BIT_OPERATORS: ReadonlySet<string> = new Set(['and', 'or', 'xor', 'shl', 'shr', 'ushr']);
const ASSOCIATIVE_OPERATORS: ReadonlySet<string> = new Set(['&&', '||', '?:']);

function precedenceOf(node: K.Node): Precedence {
  switch (node.kind) {
    case 'Binary':
      return BINARY_PRECEDENCE[node.operator];
    case 'Infix':
      return Precedence.Infix;
    case 'Is':
      return Precedence.Check;
    case 'As':
      return Precedence.Cast;
    case 'Prefix':
      return Precedence.Prefix;
    case 'If':
    case 'Return':
    case 'Throw':
    case 'Annotated':
    case 'AnonymousFunction':
      return Precedence.Open;
    default:
      return Precedence.Postfix;
  }
}

export function haveSamePrecedence(a: K.Expr, b: K.Expr): boolean {
  return precedenceOf(a) === precedenceOf(b);
}

/** Whether the printer puts `node`, a child of `parent`, in parentheses. */
export function needsParentheses(node: K.Node, parent: K.Node | undefined): boolean {
  if (!parent) return false;
  if (isType(node)) return typeNeedsParentheses(node, parent);
  if (!isExpr(node)) return false;
  return isRequired(node, parent) || isClarifying(node, parent);
}

/** Whether `node`, a child of `parent`, would parse differently without parentheses. */
export function isRequired(node: K.Expr, parent: K.Node): boolean {
  switch (parent.kind) {
    case 'MemberAccess':
    case 'CallableReference':
    case 'Postfix':
    case 'NotNull':
      return precedenceOf(node) < Precedence.Postfix;
    case 'Index':
      return node === parent.receiver && precedenceOf(node) < Precedence.Postfix;
    case 'Call':
      return node === parent.callee && calleeNeedsParentheses(node, parent);
    case 'Prefix':
      if (node.kind === 'Prefix') return node.operator[0] === parent.operator[0];
      return precedenceOf(node) < Precedence.Prefix;
    case 'Is':
    case 'As':
      return precedenceOf(node) < precedenceOf(parent) || endsOpen(node);
    case 'Binary':
    case 'Infix':
      return node === parent.left ? leftIsAmbiguous(node, parent) : rightIsAmbiguous(node, parent);
    case 'Assignment':
      return node === parent.target && precedenceOf(node) < Precedence.Prefix;
    case 'Supertype':
      // A lambda there would be taken for the body of the class.
      return lastPart(node)?.kind === 'Lambda';
    case 'If':
      return node !== parent.condition && looksLikeBlock(node);
    case 'For':
    case 'While':
    case 'DoWhile':
    case 'WhenBranch':
      return node === parent.body && looksLikeBlock(node);
    default:
      return false;
  }
}

function looksLikeBlock(node: K.Expr): boolean {
  return node.kind === 'Lambda' && node.parameters.length === 0 && node.label === undefined;
}

function calleeNeedsParentheses(callee: K.Expr, call: K.Call): boolean {
  if (callee.kind === 'CallableReference') return true;
  // `f() { }` would hand the lambda to `f`.
  if (callee.kind === 'Call') return call.args.length === 0 && call.trailingLambda !== undefined;
  return precedenceOf(callee) < Precedence.Postfix;
}

function leftIsAmbiguous(left: K.Expr, parent: K.Binary | K.Infix): boolean {
  if (precedenceOf(left) < precedenceOf(parent) || endsOpen(left)) return true;
  if (parent.kind !== 'Binary') return false;
  // `x as T < y` and `a < b > (c)` both begin a list of type arguments.
  if (parent.operator === '<') return endsWith(left, isType);
  return parent.operator === '>' && left.kind === 'Binary' && left.operator === '<';
}

function rightIsAmbiguous(right: K.Expr, parent: K.Binary | K.Infix): boolean {
  const isAssociative = parent.kind === 'Binary' && ASSOCIATIVE_OPERATORS.has(parent.operator);
  if (!isAssociative) return precedenceOf(right) <= precedenceOf(parent);
  if (right.kind === 'Return' || right.kind === 'Throw') return false;
  if (right.kind === 'If') return parent.operator !== '?:';
  return precedenceOf(right) < precedenceOf(parent);
}

function endsOpen(node: K.Expr): boolean {
  return endsWith(node, (part) => precedenceOf(part) === Precedence.Open);
}

function endsWith(node: K.Node, test: (part: K.Node) => boolean): boolean {
  let part: K.Node | undefined = node;
  while (part && !test(part)) {
    const next = lastPart(part);
    part = next && !needsParentheses(next, part) ? next : undefined;
  }
  return part !== undefined;
}

function isBitOperation(node: K.Node): node is K.Infix {
  return node.kind === 'Infix' && BIT_OPERATORS.has(node.name);
}

/** Few readers know how these rank against each other. */
function isClarifying(node: K.Expr, parent: K.Node): boolean {
  if (node.kind === 'When' || node.kind === 'Try') {
    return isExpr(parent) && precedenceOf(parent) > Precedence.Open && firstPart(parent) === node;
  }
  const inner = precedenceOf(node);
  if (inner >= Precedence.Prefix) return false;
  if (parent.kind === 'Argument') return parent.isSpread === true;
  if (parent.kind !== 'Binary' && parent.kind !== 'Infix') return false;
  if (isBitOperation(parent)) return !(node.kind === 'Infix' && node.name === parent.name);

  const outer = precedenceOf(parent);
  switch (outer) {
    case Precedence.Disjunction:
      return inner === Precedence.Conjunction || inner === Precedence.Elvis;
    case Precedence.Conjunction:
      return inner === Precedence.Elvis;
    case Precedence.Equality:
    case Precedence.Comparison:
      return inner <= Precedence.Elvis || isBitOperation(node);
    default:
      return (inner === Precedence.Cast && outer > Precedence.Elvis) || isBitOperation(node);
  }
}

function typeNeedsParentheses(type: K.Type, parent: K.Node): boolean {
  if (type.kind === 'NamedType' || type.nullable) return false;
  return 'receiver' in parent && parent.receiver === type;
}

/** In `f(a < b, c > (d))` the parser sees type arguments: the items that need shielding from that. */
export function closesTypeArguments(items: readonly K.Expr[]): Set<K.Expr> {
  const closers = new Set<K.Expr>();
  let isOpen = false;
  for (const item of items) {
    if (item.kind !== 'Binary') continue;
    if (isOpen && beginsWithGreaterThan(item)) closers.add(item);
    isOpen ||= endsWith(item, (part) => part.kind === 'Binary' && part.operator === '<');
  }
  return closers;
}

function beginsWithGreaterThan(item: K.Expr): boolean {
  for (let part = item; part.kind === 'Binary'; part = part.left) {
    if (part.operator === '>') return part.right.kind !== 'Literal' && part.right.kind !== 'Name';
  }
  return false;
}
