// Fields, locals, parameters and patterns: everything that declares a variable.
import type * as J from '../ast.js';
import { annotationsOf, modifiersOf } from './annotations.js';
import {
  all,
  chosenRule,
  type Cst,
  find,
  firstToken,
  get,
  reject,
  span,
  type Token,
} from './cst.js';
import { variableInitializer } from './expressions.js';
import { arrayOf, compoundType, typeNode, withDims } from './types.js';

/** Undefined for `var`. */
function declaredType(cst: Cst | undefined): J.TypeNode | undefined {
  const type = cst && typeNode(cst);
  return type?.kind === 'NamedTypeNode' && type.name === 'var' && !type.qualifier
    ? undefined
    : type;
}

export function declarators(owner: Cst, type: Cst | undefined): J.Declarator[] {
  return all(get(owner, 'variableDeclaratorList'), 'variableDeclarator').map((cst) => {
    const id = get(cst, 'variableDeclaratorId');
    const base = declaredType(type);
    const initializer = find(cst, 'variableInitializer');
    return {
      kind: 'Declarator',
      name: firstToken(id).image,
      typeNode: base && withDims(base, find(id, 'dims')),
      initializer: initializer && variableInitializer(initializer),
      ...span(cst),
    };
  });
}

export function localDecl(cst: Cst): J.LocalDecl {
  return {
    kind: 'LocalDecl',
    ...modifiersOf(cst, 'variableModifier'),
    declarators: declarators(cst, find(get(cst, 'localVariableType'), 'unannType')),
    ...span(cst),
  };
}

/** The variable of an enhanced `for` or a pattern, which the grammar reads as a local. */
export function singleVariable(cst: Cst): J.Parameter {
  const { modifiers, annotations, declarators, start, end } = localDecl(cst);
  const [first] = declarators;
  if (!first || first.initializer || declarators.length > 1) {
    reject(cst, 'Expected one variable with no initializer');
  }
  const { name, typeNode } = first;
  return {
    kind: 'Parameter',
    modifiers,
    annotations,
    name,
    typeNode,
    isVarargs: false,
    start,
    end,
  };
}

export function untypedParameter(token: Token): J.Parameter {
  return {
    kind: 'Parameter',
    modifiers: [],
    annotations: [],
    name: token.image,
    isVarargs: false,
    ...span(token),
  };
}

/** A parameter of a method or lambda, or a record component. */
export function parameter(cst: Cst): J.Parameter {
  const base = declaredType(find(find(cst, 'lambdaParameterType') ?? cst, 'unannType'));
  return parameterOfType(cst, base);
}

export function catchParameter(cst: Cst): J.Parameter {
  const types = get(cst, 'catchType');
  const type = compoundType('UnionTypeNode', get(types, 'unannClassType'), all(types, 'classType'));
  return parameterOfType(cst, type);
}

function parameterOfType(cst: Cst, base: J.TypeNode | undefined): J.Parameter {
  const id = find(cst, 'variableDeclaratorId');
  const tail = find(cst, 'variableArityRecordComponent') ?? cst;
  const ellipsis = find(tail, 'DotDotDot');
  const isComponent = cst.name === 'recordComponent';
  let type = base && withDims(base, find(id, 'dims'));
  if (type && ellipsis) type = arrayOf(type, [annotationsOf(tail)], ellipsis.end);
  return {
    kind: 'Parameter',
    ...modifiersOf(cst, isComponent ? 'recordComponentModifier' : 'variableModifier'),
    name: (id ? firstToken(id) : get(tail, 'Identifier')).image,
    typeNode: type,
    isVarargs: ellipsis !== undefined,
    ...span(cst),
  };
}

/** Reads a pattern, or a rule that wraps one. */
export function pattern(cst: Cst): J.Pattern {
  switch (cst.name) {
    case 'typePattern':
      return { kind: 'TypePattern', variable: singleVariable(chosenRule(cst)), ...span(cst) };
    case 'matchAllPattern':
      return { kind: 'TypePattern', variable: untypedParameter(firstToken(cst)), ...span(cst) };
    case 'recordPattern':
      return {
        kind: 'RecordPattern',
        typeNode: typeNode(get(cst, 'referenceType')),
        components: all(find(cst, 'componentPatternList'), 'componentPattern').map(pattern),
        ...span(cst),
      };
    default:
      return pattern(chosenRule(cst));
  }
}
