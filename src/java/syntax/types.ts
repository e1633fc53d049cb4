import type * as J from '../ast.js';
import { annotation, annotationsOf, modifiersOf } from './annotations.js';
import {
  all,
  choice,
  chosenRule,
  type Cst,
  find,
  firstToken,
  get,
  isToken,
  span,
  type Token,
} from './cst.js';
import { PRIMITIVES } from './skip.js';

/** Reads any of the grammar's rules for a type. */
export function typeNode(cst: Cst): J.TypeNode {
  switch (cst.name) {
    case 'unannPrimitiveTypeWithOptionalDimsSuffix':
      return withDims(primitiveType(firstToken(cst)), find(cst, 'dims'));
    case 'primitiveType': {
      const numeric = find(cst, 'numericType');
      const type = primitiveType(numeric ? firstToken(numeric) : get(cst, 'Boolean'));
      return { ...type, annotations: annotationsOf(cst) };
    }
    case 'unannReferenceType':
      return withDims(namedType(chosenRule(cst)), find(cst, 'dims'));
    case 'referenceType': {
      const element = typeNode(find(cst, 'primitiveType') ?? get(cst, 'classOrInterfaceType'));
      annotateLeadingName(element, annotationsOf(cst));
      return withDims(element, find(cst, 'dims'));
    }
    case 'wildcard':
      return wildcard(cst);
    case 'result':
      return find(cst, 'Void') ? primitiveType(get(cst, 'Void')) : typeNode(chosenRule(cst));
    case 'unannType': {
      const child = choice(cst);
      if (!isToken(child)) return typeNode(child);
      if (PRIMITIVES.has(child.image)) return primitiveType(child);
      return qualify(undefined, child.image, [], child.startOffset, child.end);
    }
    case 'typeArgument':
      return typeNode(chosenRule(cst));
    default:
      return namedType(cst);
  }
}

export function primitiveType(token: Token): J.PrimitiveTypeNode {
  const name = token.image as J.PrimitiveTypeNode['name'];
  return { kind: 'PrimitiveTypeNode', name, annotations: [], ...span(token) };
}

/** `@A Outer.Inner` annotates `Outer`. */
function annotateLeadingName(type: J.TypeNode, annotations: J.Annotation[]): void {
  let leading = type;
  while (leading.kind === 'NamedTypeNode' && leading.qualifier) leading = leading.qualifier;
  leading.annotations.unshift(...annotations);
}

/** Reads a dotted name with its annotations and type arguments, or a rule that wraps one. */
export function namedType(cst: Cst): J.NamedTypeNode {
  if (!find(cst, 'Identifier')) return namedType(chosenRule(cst));
  let type: J.NamedTypeNode | undefined;
  let annotations: J.Annotation[] = [];
  for (const part of cst.children) {
    if (isToken(part)) {
      if (part.image === '.') continue;
      type = qualify(type, part.image, annotations, type?.start ?? part.startOffset, part.end);
      annotations = [];
    } else if (part.name === 'annotation') {
      annotations.push(annotation(part));
    } else if (type) {
      type.args = typeArguments(part.name === 'typeArguments' ? part : find(part, 'typeArguments'));
      type.end = part.end;
    }
  }
  if (!type) throw new Error(`${cst.name} has no name`);
  return type;
}

export function qualify(
  qualifier: J.NamedTypeNode | undefined,
  name: string,
  annotations: J.Annotation[],
  start: number,
  end: number,
): J.NamedTypeNode {
  return { kind: 'NamedTypeNode', qualifier, name, annotations, start, end };
}

export function typeArguments(cst: Cst | undefined): J.TypeNode[] {
  return all(find(cst, 'typeArgumentList'), 'typeArgument').map(typeNode);
}

function wildcard(cst: Cst): J.WildcardTypeNode {
  const bounds = find(cst, 'wildcardBounds');
  return {
    kind: 'WildcardTypeNode',
    variance: !bounds ? 'none' : find(bounds, 'Super') ? 'super' : 'extends',
    bound: bounds && typeNode(get(bounds, 'referenceType')),
    annotations: annotationsOf(cst),
    ...span(cst),
  };
}

/** The annotations of each pair of brackets, outermost array first. */
export function dimensionsOf(dims: Cst | undefined): J.Annotation[][] {
  const dimensions: J.Annotation[][] = [];
  let annotations: J.Annotation[] = [];
  for (const part of dims?.children ?? []) {
    if (!isToken(part)) annotations.push(annotation(part));
    else if (part.image === ']') {
      dimensions.push(annotations);
      annotations = [];
    }
  }
  return dimensions;
}

export function arrayOf(base: J.TypeNode, dimensions: J.Annotation[][], end: number): J.TypeNode {
  return dimensions.reduceRight<J.TypeNode>(
    (element, annotations) => ({
      kind: 'ArrayTypeNode',
      element,
      annotations,
      start: base.start,
      end,
    }),
    base,
  );
}

export function withDims(element: J.TypeNode, dims: Cst | undefined): J.TypeNode {
  return dims ? arrayOf(element, dimensionsOf(dims), dims.end) : element;
}

export function compoundType(
  kind: J.CompoundTypeNode['kind'],
  first: Cst,
  rest: readonly Cst[],
): J.TypeNode {
  if (rest.length === 0) return typeNode(first);
  const parts = [first, ...rest].map(typeNode);
  return { kind, parts, annotations: [], ...span(first, rest.at(-1)) };
}

export function additionalBounds(cst: Cst | undefined): Cst[] {
  return all(cst, 'additionalBound').map((bound) => get(bound, 'interfaceType'));
}

export function typeParameters(cst: Cst | undefined): J.TypeParameter[] {
  return all(find(cst, 'typeParameterList'), 'typeParameter').map((parameter) => {
    const bound = find(parameter, 'typeBound');
    const bounds = bound ? [get(bound, 'classOrInterfaceType'), ...additionalBounds(bound)] : [];
    return {
      kind: 'TypeParameter',
      name: firstToken(get(parameter, 'typeIdentifier')).image,
      annotations: modifiersOf(parameter, 'typeParameterModifier').annotations,
      bounds: bounds.map(typeNode),
      ...span(parameter),
    };
  });
}
