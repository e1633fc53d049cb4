// A primary is a prefix and a flat run of suffixes: `a.b`, `(…)`, `[i]`, `.class`, `::m`.
import type * as J from '../ast.js';
import { isTypeNode } from '../walk.js';
import { annotationsOf } from './annotations.js';
import {
  all,
  choice,
  chosenRule,
  type Cst,
  find,
  firstToken,
  get,
  isToken,
  reject,
  span,
  type Token,
} from './cst.js';
import { argumentsOf, arrayElements, expression, lambda, unary } from './expressions.js';
import { literal } from './literals.js';
import { switchCases } from './switches.js';
import {
  additionalBounds,
  arrayOf,
  compoundType,
  dimensionsOf,
  namedType,
  primitiveType,
  qualify,
  typeArguments,
  typeNode,
  withDims,
} from './types.js';
import { classBody } from './declarations.js';

/** What has been read so far. A type is valid only before `.class` or `::`. */
interface Chain {
  node: J.Expr | J.TypeNode;
  readonly start: number;
  /** Of the last name, should it turn out to be a call. */
  typeArgs?: Cst;
  onNewLine?: true;
}

export function primary(cst: Cst): J.Expr {
  const first = choice(get(cst, 'primaryPrefix'));
  const chain: Chain =
    !isToken(first) && first.name === 'fqnOrRefType'
      ? dottedName(first)
      : { node: prefix(first), start: first.startOffset };
  for (const suffix of all(cst, 'primarySuffix')) chain.node = applySuffix(chain, suffix);
  return asExpr(chain.node, cst);
}

function prefix(cst: Cst | Token): J.Expr | J.TypeNode {
  if (isToken(cst))
    return cst.image === 'this' ? { kind: 'This', ...span(cst) } : primitiveType(cst);
  switch (cst.name) {
    case 'literal':
      return literal(cst);
    case 'parenthesisExpression': {
      const inner = expression(get(cst, 'expression'));
      inner.parenthesized = true;
      return inner;
    }
    case 'castExpression':
      return cast(chosenRule(cst));
    case 'newExpression': {
      const creation = chosenRule(cst);
      return creation.name === 'arrayCreationExpression' ? newArray(creation) : newObject(creation);
    }
    case 'switchStatement':
      return {
        kind: 'SwitchExpr',
        selector: expression(get(cst, 'expression')),
        cases: switchCases(get(cst, 'switchBlock'), true),
        ...span(cst),
      };
    default:
      return typeNode(cst);
  }
}

function dottedName(cst: Cst): Chain {
  const head = get(cst, 'fqnOrRefTypePartFirst');
  const token = firstToken(get(head, 'fqnOrRefTypePartCommon'));
  const node: J.Expr =
    token.image === 'super'
      ? { kind: 'Super', ...span(token) }
      : { kind: 'Name', name: token.image, ...span(token) };
  const chain: Chain = { node, start: cst.startOffset };
  applyTypeArguments(chain, head);
  const dots = all(cst, 'Dot');
  all(cst, 'fqnOrRefTypePartRest').forEach((part, index) => {
    const name = firstToken(get(part, 'fqnOrRefTypePartCommon'));
    chain.node = select(chain, dots[index] ?? name, name, find(part, 'typeArguments'));
    applyTypeArguments(chain, part);
  });
  const dims = find(cst, 'dims');
  if (dims) chain.node = withDims(asType(chain.node, cst), dims);
  return chain;
}

/** The `<T>` of `List<T>::new` makes the name before it a type. */
function applyTypeArguments(chain: Chain, part: Cst): void {
  const args = find(get(part, 'fqnOrRefTypePartCommon'), 'typeArguments');
  if (!args) return;
  chain.node = { ...asNamedType(chain.node, part), args: typeArguments(args), end: args.end };
}

function select(chain: Chain, dot: Token, token: Token, typeArgs?: Cst): J.Expr | J.TypeNode {
  const { node, start } = chain;
  const end = token.end;
  chain.typeArgs = typeArgs;
  chain.onNewLine = dot.startsLine || token.startsLine || undefined;
  if (token.name === 'This' || token.name === 'Super') {
    return { kind: token.name, qualifier: asNamedType(node, dot), start, end };
  }
  if (node.kind === 'NamedTypeNode') return qualify(node, token.image, [], start, end);
  return { kind: 'FieldAccess', receiver: asExpr(node, dot), name: token.image, start, end };
}

function applySuffix(chain: Chain, suffix: Cst): J.Expr | J.TypeNode {
  const { node } = chain;
  const range = { start: chain.start, end: suffix.end };
  const cst = choice(suffix);
  if (isToken(cst)) {
    const creation = find(suffix, 'unqualifiedClassInstanceCreationExpression');
    if (creation) return { ...newObject(creation), outer: asExpr(node, cst), ...range };
    const name = find(suffix, 'Identifier') ?? find(suffix, 'This');
    if (!name) reject(suffix, 'Java has no string templates');
    return select(chain, cst, name, find(suffix, 'typeArguments'));
  }
  switch (cst.name) {
    case 'methodInvocationSuffix':
      return call(chain, cst);
    case 'arrayAccessSuffix': {
      const index = expression(get(cst, 'expression'));
      return { kind: 'ArrayAccess', array: asExpr(node, cst), index, ...range };
    }
    case 'classLiteralSuffix': {
      const dimensions = all(cst, 'RSquare').map(() => []);
      const type = arrayOf(asType(node, cst), dimensions, get(cst, 'Dot').startOffset);
      return { kind: 'ClassLiteral', typeNode: type, ...range };
    }
    default:
      return {
        kind: 'MethodRef',
        qualifier: node,
        name: find(cst, 'Identifier')?.image ?? 'new',
        typeArgs: typeArguments(find(cst, 'typeArguments')),
        ...range,
      };
  }
}

/** `this(…)` and `super(…)` come out as calls of those names; their statement converts them. */
function call(chain: Chain, cst: Cst): J.Call {
  const { node } = chain;
  const isQualified = node.kind === 'FieldAccess';
  let name: string;
  if (node.kind === 'This' || node.kind === 'Super') name = node.kind.toLowerCase();
  else if (isQualified || node.kind === 'Name') name = node.name;
  else reject(cst, 'Only a method can be called');
  return {
    kind: 'Call',
    receiver: isQualified ? node.receiver : undefined,
    name,
    typeArgs: typeArguments(chain.typeArgs),
    args: argumentsOf(cst),
    onNewLine: chain.onNewLine,
    start: chain.start,
    end: cst.end,
  };
}

function asExpr(node: J.Expr | J.TypeNode, place: Cst | Token): J.Expr {
  return isTypeNode(node) ? reject(place, 'Expected an expression but found a type') : node;
}

function asType(node: J.Expr | J.TypeNode, place: Cst | Token): J.TypeNode {
  return isTypeNode(node) ? node : asNamedType(node, place);
}

function asNamedType(node: J.Expr | J.TypeNode, place: Cst | Token): J.NamedTypeNode {
  if (node.kind === 'NamedTypeNode') return node;
  if (node.kind !== 'Name' && node.kind !== 'FieldAccess') reject(place, 'Expected a type name');
  const qualifier = node.kind === 'Name' ? undefined : asNamedType(node.receiver, place);
  return qualify(qualifier, node.name, [], node.start, node.end);
}

function cast(cst: Cst): J.Cast {
  const type = find(cst, 'primitiveType') ?? get(cst, 'referenceType');
  const operand = find(cst, 'unaryExpression') ?? find(cst, 'unaryExpressionNotPlusMinus');
  return {
    kind: 'Cast',
    typeNode: compoundType('IntersectionTypeNode', type, additionalBounds(cst)),
    operand: operand ? unary(operand) : lambda(get(cst, 'lambdaExpression')),
    ...span(cst),
  };
}

function newObject(cst: Cst): J.New {
  const body = find(cst, 'classBody');
  return {
    kind: 'New',
    typeNode: namedType(get(cst, 'classOrInterfaceTypeToInstantiate')),
    typeArgs: typeArguments(find(cst, 'typeArguments')),
    args: argumentsOf(cst),
    body: body && classBody(body),
    ...span(cst),
  };
}

function newArray(cst: Cst): J.NewArray {
  const element = typeNode(find(cst, 'primitiveType') ?? get(cst, 'classOrInterfaceType'));
  const suffix =
    find(cst, 'arrayCreationWithInitializerSuffix') ??
    get(cst, 'arrayCreationExpressionWithoutInitializerSuffix');
  const sized = all(find(suffix, 'dimExprs'), 'dimExpr');
  const dims = find(suffix, 'dims');
  const initializer = find(suffix, 'arrayInitializer');
  const dimensions = [...sized.map(annotationsOf), ...dimensionsOf(dims)];
  return {
    kind: 'NewArray',
    typeNode: arrayOf(element, dimensions, (dims ?? suffix).end),
    dimensions: sized.map((dimension) => expression(get(dimension, 'expression'))),
    elements: initializer && arrayElements(initializer),
    ...span(cst),
  };
}
